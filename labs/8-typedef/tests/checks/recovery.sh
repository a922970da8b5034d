#!/usr/bin/env bash
# Recovery parses the tokens again, and must know the names of types each time.
# shellcheck source=labs/tool/helpers.bash
source "$HELPERS"

expect_errors_on_lines '2 4' << 'END'
typedef int T;
T f(T a) { T b = a return b; }
T g(T a) { T *p = &a; return (T)*p; }
T h(T a) { T b = (a; return b; }
END
