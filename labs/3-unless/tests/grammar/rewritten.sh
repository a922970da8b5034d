#!/usr/bin/env bash
cd "$SOURCE" || exit 1
echo "Step 7: parser/lr1/tric.grammar should be LR(1) with no declarations, and have the"
echo "same language as labs/3-unless/declared.grammar."
grep -qw unless parser/lr1/tric.grammar &&
    "$BIN/tric-grammar" mark labs/3-unless/declared.grammar parser/lr1/tric.grammar \
        --steps=precedence --max-steps=3000000
