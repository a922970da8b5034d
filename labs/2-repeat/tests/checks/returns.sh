#!/usr/bin/env bash
# A loop that cannot end needs no return after it, and one that can does.
compiles() {
    echo "$1" > program.c
    "$BIN/tric" --parser="$PARSER" -fsyntax-only "$2" program.c
}
needs_return() {
    compiles "$1" -w || exit 1
    if compiles "$1" -Werror 2> said || ! grep -q return said; then
        echo "This can reach its end without a return, but tric does not say so: $1"
        exit 1
    fi
}

compiles 'int f(int a) { repeat a++; until (0); }' -Werror || exit 1
compiles 'int f(int a) { repeat return a; until (a); }' -Werror || exit 1
needs_return 'int f(int a) { repeat a++; until (a); }'
needs_return 'int f(int a) { repeat if (a++) break; until (0); }'
