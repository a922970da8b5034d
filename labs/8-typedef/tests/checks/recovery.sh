#!/usr/bin/env bash
# Recovery parses the tokens again, and must know the names of types each time.
cat > program.c << 'END'
typedef int T;
T f(T a) { T b = a return b; }
T g(T a) { T *p = &a; return (T)*p; }
T h(T a) { T b = (a; return b; }
END
"$BIN/tric" --parser="$PARSER" -fsyntax-only program.c 2> said
if [[ $(grep ': error: ' said | cut -d : -f 2 | xargs) != '2 4' ]]; then
    echo "Lines 2 and 4 should each get one error:"
    cat program.c said
    exit 1
fi
