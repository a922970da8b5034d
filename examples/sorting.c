// Four sorts on the same numbers, with a count of the comparisons that each makes.
// Shows pointer arithmetic, half-open ranges, a static local, and `switch` in the place of the
// function pointers that Tric lacks.
// Usage: sorting [COUNT]

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SHELL 0
#define HEAP 1
#define MERGE 2
#define QUICK 3

static const char *const sort_names[] = {"shell", "heap", "merge", "quick"};
static long comparisons;

static int next_random(void) {
    static uint32_t state = 2463534242u;
    state ^= state << 13;
    state ^= state >> 17;
    state ^= state << 5;
    return state % 1000000;
}

static bool less(int left, int right) {
    comparisons++;
    return left < right;
}

static void swap(int *left, int *right) {
    int saved = *left;
    *left = *right;
    *right = saved;
}

static void shell_sort(int *values, int count) {
    int gap = 1;
    while (gap < count / 3)
        gap = 3 * gap + 1;
    for (; gap > 0; gap /= 3)
        for (int next = gap; next < count; next++)
            for (int i = next; i >= gap && less(values[i], values[i - gap]); i -= gap)
                swap(&values[i], &values[i - gap]);
}

static void sift_down(int *heap, int parent, int count) {
    while (parent < count / 2) {
        int child = 2 * parent + 1;
        if (child + 1 < count && less(heap[child], heap[child + 1]))
            child++;
        if (!less(heap[parent], heap[child]))
            return;
        swap(heap + parent, heap + child);
        parent = child;
    }
}

static void heap_sort(int *values, int count) {
    for (int parent = count / 2 - 1; parent >= 0; parent--)
        sift_down(values, parent, count);
    while (--count > 0) {
        swap(values, values + count);
        sift_down(values, 0, count);
    }
}

static void merge_sort(int *begin, int *end, int *scratch) {
    if (end - begin < 2)
        return;
    int *middle = begin + (end - begin) / 2;
    merge_sort(begin, middle, scratch);
    merge_sort(middle, end, scratch);
    int *left = begin, *right = middle, *out = scratch;
    while (left < middle)
        *out++ = right < end && less(*right, *left) ? *right++ : *left++;
    // Whatever remains on the right is already in place.
    memcpy(begin, scratch, (out - scratch) * sizeof *out);
}

static void quick_sort(int *begin, int *end) {
    if (end - begin < 2)
        return;
    int *last = end - 1, *boundary = begin;
    swap(begin + (end - begin) / 2, last);
    for (int *item = begin; item < last; item++)
        if (less(*item, *last))
            swap(item, boundary++);
    swap(boundary, last);
    quick_sort(begin, boundary);
    quick_sort(boundary + 1, end);
}

static void sort(int method, int *values, int count, int *scratch) {
    switch (method) {
    case SHELL:
        shell_sort(values, count);
        break;
    case HEAP:
        heap_sort(values, count);
        break;
    case MERGE:
        merge_sort(values, values + count, scratch);
        break;
    case QUICK:
        quick_sort(values, values + count);
        break;
    }
}

static bool is_sorted(const int *values, int count) {
    for (int i = 1; i < count; i++)
        if (values[i] < values[i - 1])
            return false;
    return true;
}

int main(int argc, char **argv) {
    int count = argc > 1 ? atoi(argv[1]) : 20000;
    int *original = count < 1 ? NULL : malloc(3 * sizeof(int) * count);
    if (!original) {
        puts("the count must be at least 1, and fit in memory");
        return 1;
    }
    int *values = original + count, *scratch = values + count;
    for (int i = 0; i < count; i++)
        original[i] = next_random();

    for (int method = SHELL; method <= QUICK; method++) {
        memcpy(values, original, count * sizeof *values);
        comparisons = 0;
        sort(method, values, count, scratch);
        printf("%-5s  %s, median %d, %ld comparisons\n", sort_names[method],
               is_sorted(values, count) ? "sorted" : "NOT SORTED", values[count / 2], comparisons);
    }
    free(original);
    return 0;
}
