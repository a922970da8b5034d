// A star and four planets under gravity, by leapfrog integration, which keeps the energy steady.
// Shows two-dimensional arrays with initializers (in the place of structs), array parameters, and
// a call into the maths library. Units are chosen so that the gravitational constant is 1.
// Usage: nbody [STEPS]

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define BODIES 5
#define AXES 3

static const double time_step = 1e-3;
static const double mass[BODIES] = {1, 3e-6, 1e-3, 3e-4, 5e-5};
static double position[BODIES][AXES] = {{0}, {1}, {0, 4, 0.1}, {-9, 0, 0.3}, {0, -16, -0.2}};
static double velocity[BODIES][AXES] = {{0}, {0, 1, 0.02}, {-0.5}, {0, -1.0 / 3}, {0.25}};

static double squared_length(const double vector[AXES]) {
    double sum = 0;
    for (int axis = 0; axis < AXES; axis++)
        sum += vector[axis] * vector[axis];
    return sum;
}

// Gives the distance between two bodies, and stores the vector between them in `offset`.
static double separation(int from, int to, double offset[AXES]) {
    for (int axis = 0; axis < AXES; axis++)
        offset[axis] = position[to][axis] - position[from][axis];
    return sqrt(squared_length(offset));
}

static void drift(double duration) {
    for (int body = 0; body < BODIES; body++)
        for (int axis = 0; axis < AXES; axis++)
            position[body][axis] += velocity[body][axis] * duration;
}

static void kick(double duration) {
    for (int body = 0; body < BODIES; body++)
        for (int other = body + 1; other < BODIES; other++) {
            double offset[AXES];
            double distance = separation(body, other, offset);
            double pull = duration / (distance * distance * distance);
            for (int axis = 0; axis < AXES; axis++) {
                velocity[body][axis] += offset[axis] * mass[other] * pull;
                velocity[other][axis] -= offset[axis] * mass[body] * pull;
            }
        }
}

static double energy(void) {
    double total = 0, offset[AXES];
    for (int body = 0; body < BODIES; body++) {
        total += mass[body] * squared_length(velocity[body]) / 2;
        for (int other = body + 1; other < BODIES; other++)
            total -= mass[body] * mass[other] / separation(body, other, offset);
    }
    return total;
}

int main(int argc, char **argv) {
    int steps = argc > 1 ? atoi(argv[1]) : 50000;
    printf("energy before: %.9e\n", energy());
    for (int step = 0; step < steps; step++) {
        drift(time_step / 2);
        kick(time_step);
        drift(time_step / 2);
    }
    printf("energy after:  %.9e\n", energy());
    for (int body = 0; body < BODIES; body++)
        printf("body %d is at %9.4f %9.4f %9.4f\n", body, position[body][0], position[body][1],
               position[body][2]);
    return 0;
}
