#!/usr/bin/env bash
# What follows a goto is not reached from it, and its label is.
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

compiles 'int f(int a) { again: if (a++ > 9) return a; goto again; }' -Werror || exit 1
compiles 'int f(int a) { goto end; end: return a; }' -Werror || exit 1
needs_return 'int f(int a) { if (a) goto end; return 1; end: a++; }'
needs_return 'int f(int a) { start: a++; }'
