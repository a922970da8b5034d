#!/usr/bin/env bash
# The passes must do their work, and still change nothing that a real program prints.
python3 "$HERE/../Inputs/judge.py" "$HERE/../Inputs/settings.c" || exit 1
passes=mem2reg,own-constants,own-branches,own-constants,own-dead-code,verify
for name in life queens sieve sorting; do
    program=$HERE/../../../../examples/$name.c
    "$BIN/tric" -fno-sanitize=all --passes=mem2reg --run "$program" > before
    "$BIN/tric" -fno-sanitize=all --passes=$passes --run "$program" > after
    cmp -s before after || { echo "With --passes=$passes, $name.c prints something else."; exit 1; }
done
