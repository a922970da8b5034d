// How a compiler finds its "did you mean": the keyword that is the fewest edits from a typo.
// Shows dynamic programming in a local table, strings, and arrays of pointers.

#include <stdio.h>
#include <string.h>

#define MAX_LENGTH 15

static const char *const keywords[] = {
    "break", "case", "char",   "const", "continue", "default", "double",   "else",  "float",
    "for",   "int",  "return", "short", "sizeof",   "switch",  "unsigned", "while", NULL,
};

static int min(int left, int right) {
    return left < right ? left : right;
}

// An edit inserts, deletes or replaces a letter, or swaps two neighbours.
static int edit_distance(const char *from, const char *to) {
    int from_length = strlen(from), to_length = strlen(to);
    // cost[i][j] is the distance from the first i letters of `from` to the first j of `to`.
    int cost[MAX_LENGTH + 1][MAX_LENGTH + 1];
    for (int i = 0; i <= from_length; i++)
        for (int j = 0; j <= to_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            int best = cost[i - 1][j - 1] + (from[i - 1] != to[j - 1]);
            best = min(best, min(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                best = min(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    return cost[from_length][to_length];
}

static void suggest(const char *typo) {
    const char *nearest = NULL;
    // Beyond a third of the word, a suggestion is more likely to confuse than to help.
    int distance_to_beat = strlen(typo) / 3 + 1;
    for (const char *const *keyword = keywords; *keyword; keyword++) {
        int distance = edit_distance(typo, *keyword);
        if (distance < distance_to_beat) {
            distance_to_beat = distance;
            nearest = *keyword;
        }
    }
    if (nearest)
        printf("%-8s did you mean '%s'? (distance %d)\n", typo, nearest, distance_to_beat);
    else
        printf("%-8s no keyword is close\n", typo);
}

int main(void) {
    const char typos[][MAX_LENGTH + 1] = {"retrun", "whlie", "contine", "unsinged", "swtich",
                                          "flaot",  "itn",   "dubble",  "banana"};
    for (size_t i = 0; i < sizeof typos / sizeof typos[0]; i++)
        suggest(typos[i]);
    return 0;
}
