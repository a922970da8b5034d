#!/usr/bin/env bash
grammar=$SOURCE/labs/3-unless/declared.grammar
if ! grep -qsw unless "$grammar"; then
    echo "Step 6 asks for labs/3-unless/declared.grammar, with the rules for unless."
    exit 1
fi
verdict=$("$BIN/tric-grammar" check "$grammar" --method=lr1)
if [[ $verdict != *"yes."*"declared precedence settles"* ]]; then
    echo "Declarations should settle the conflicts of declared.grammar, but: $verdict"
    exit 1
fi
