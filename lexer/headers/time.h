#include <stddef.h>

#define time_t long
#define clock_t long
#define CLOCKS_PER_SEC 1000000L

time_t time(time_t *);
clock_t clock(void);
double difftime(time_t, time_t);
char *ctime(const time_t *);
