#include <stdio.h>
#include <string.h>

struct person { char name[7]; struct { int day, month; } born; };

int main(void) {
    struct person people[2];
    strcpy(people[0].name, "Ada");
    people[0].born.day = 10;
    people[0].born.month = 12;
    people[1] = people[0];
    struct person copy = people[1];
    people[1].name[0] = 'I';
    people[1].born.day += 5;
    copy.born.month--;
    for (struct person *p = people; p < people + 2; p++)
        printf("%s %d %d, ", p->name, p->born.day, p->born.month);
    printf("%s %d\n", copy.name, copy.born.month); // output: Ada 10 12, Ida 15 12, Ada 11
}
