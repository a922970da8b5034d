#!/usr/bin/env bash
# Usage: works.sh BIN EXAMPLES. The programs in BIN compile, run and write their pages.
set -euxo pipefail
"$1/tric" -O2 "$2/queens.c" -o queens
./queens | diff "$2/expected/queens.txt" -
"$1/tric" --run "$2/hello.c" | diff "$2/expected/hello.txt" -
"$1/tric" --compare --format=html "$2/hello.c" -o page.html
grep -c '<script' page.html
"$1/tric-grammar" report "$2/grammars/expr-layered.grammar" -o report.html
grep -c 'FOLLOW' report.html
