#!/usr/bin/env bash
cd "$SOURCE" || exit 1
echo "Step 1: parser/ll1/tric.grammar should be LL(1), with the language of expressions.grammar."
"$BIN/tric-grammar" check parser/ll1/tric.grammar --method=ll1 &&
    "$BIN/tric-grammar" mark "$HERE/../../start/parser/ll1/expressions.grammar" parser/ll1/tric.grammar \
        --max-steps=3000000
