#!/usr/bin/env bash
# After a syntax error in an enumeration, the functions that have none are still checked.
# shellcheck source=labs/tool/helpers.bash
source "$HELPERS"

expect_errors_on_lines '1 2' << 'END'
enum colour { RED GREEN };
int f(void) { return f(1); }
END
