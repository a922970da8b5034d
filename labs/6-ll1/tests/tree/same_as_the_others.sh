#!/usr/bin/env bash
# The same tree as the other three, source ranges included, and from a table.
for program in "$HERE"/../../../../examples/*.c; do
    for other in rd lr1 op; do
        "$BIN/tric" --parser=$other --emit=ast "$program" > theirs &&
            "$BIN/tric" --parser="$PARSER" --emit=ast "$program" > ours || exit 1
        diff theirs ours > difference || { echo "$program, against $other:"; head difference; exit 1; }
    done
done
"$BIN/tric" --compare --format=json -e 'a' |
    python3 -c "import json, sys; sys.exit(json.load(sys.stdin)['parsers']['ll1']['table_bytes'] == 0)" ||
    { echo "--compare should show the size of the table."; exit 1; }
