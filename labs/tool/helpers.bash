# shellcheck shell=bash
# Checks that the tests of several labs share. A test gets them by `source "$HELPERS"`, and each
# ends the test if it fails.

# Usage: compile PROGRAM [OPTION]. The messages go to the file `said`.
compile() {
    echo "$1" > program.c
    "$BIN/tric" --parser="$PARSER" -fsyntax-only "${@:2}" program.c 2> said
}

# Usage: fail_test REASON
fail_test() {
    echo "$1"
    cat program.c said
    exit 1
}

# Usage: expect_no_warning PROGRAM
expect_no_warning() {
    compile "$1" -Werror || fail_test "This program is correct, and should get no warning:"
}

# Usage: expect_missing_return PROGRAM
expect_missing_return() {
    compile "$1" -w || fail_test "This program should get no error:"
    if compile "$1" -Werror || ! grep -q return said; then
        fail_test "This function can reach its end without a return, but tric does not say so:"
    fi
}

# Usage: expect_errors_on_lines 'LINE...' < PROGRAM
expect_errors_on_lines() {
    compile "$(cat)"
    if [[ $(grep ': error: ' said | cut -d : -f 2 | xargs) != "$1" ]]; then
        fail_test "Lines ${1// / and } should each get one error, and no other line should:"
    fi
}
