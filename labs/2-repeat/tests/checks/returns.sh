#!/usr/bin/env bash
# A loop that cannot end needs no return after it, and one that can does.
echo 'int f(int a) { repeat a++; until (0); }' > endless.c
echo 'int f(int a) { repeat a++; until (a); }' > ends.c
"$BIN/tric" --parser="$PARSER" -fsyntax-only -Werror endless.c || exit 1
if "$BIN/tric" --parser="$PARSER" -fsyntax-only -Werror ends.c; then
    echo "No missing return is reported in: $(cat ends.c)"
    exit 1
fi
