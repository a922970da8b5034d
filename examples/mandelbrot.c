// Draws the Mandelbrot set in characters.
// Shows floating-point arithmetic, implicit conversions from int to double, and `sizeof` an array.
// Usage: mandelbrot [MAX_ITERATIONS]

#include <stdio.h>
#include <stdlib.h>

#define WIDTH 78
#define HEIGHT 31

static const char shades[] = " .,:;-=+*%#";

// Iterates z = z * z + c until z leaves the circle of radius 2, from which it never returns.
static int escape_time(double c_real, double c_imaginary, int max_iterations) {
    double real = 0, imaginary = 0;
    int iterations = 0;
    while (iterations < max_iterations && real * real + imaginary * imaginary <= 4) {
        double next_real = real * real - imaginary * imaginary + c_real;
        imaginary = 2 * real * imaginary + c_imaginary;
        real = next_real;
        iterations++;
    }
    return iterations;
}

static char shade(int iterations) {
    const int darkest = sizeof shades - 2;
    return shades[iterations / 2 < darkest ? iterations / 2 : darkest];
}

int main(int argc, char **argv) {
    int max_iterations = argc > 1 ? atoi(argv[1]) : 1000;
    long total_iterations = 0;
    for (int row = 0; row < HEIGHT; row++) {
        for (int column = 0; column < WIDTH; column++) {
            double x = -2.1 + 2.8 * column / (WIDTH - 1);
            double y = -1.2 + 2.4 * row / (HEIGHT - 1);
            int iterations = escape_time(x, y, max_iterations);
            total_iterations += iterations;
            putchar(iterations == max_iterations ? '@' : shade(iterations));
        }
        puts("|");
    }
    printf("%ld iterations\n", total_iterations);
    return 0;
}
