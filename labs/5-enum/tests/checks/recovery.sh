#!/usr/bin/env bash
# After a syntax error in an enumeration, the functions that have none are still checked.
cat > program.c << 'END'
enum colour { RED GREEN };
int f(void) { return f(1); }
END
"$BIN/tric" --parser="$PARSER" -fsyntax-only program.c 2> said
if [[ $(grep ': error: ' said | cut -d : -f 2 | xargs) != '1 2' ]]; then
    echo "Each of these lines should get one error:"
    cat program.c said
    exit 1
fi
