"""Reads the output of --emit=ast, and prints each statement of each function's body on one line,
with brackets to show the tree: `a - b - c;` gives (- (- a b) c)."""
import re
import sys

LINE = re.compile(r"([| `-]*)(?:\w+: )?(\w+)(?: (.*?))??(?: <[\d:-]+>)?$")
SHOWN_BY_DETAIL = {"NameExpr", "IntegerLiteral", "Binary", "Unary", "Assignment", "Specifier"}


def shape(node):
    kind, detail, children = node
    parts = [shape(child) for child in children]
    if kind in ("ExpressionStatement", "TypeName") and len(parts) == 1:
        return parts[0]
    label = detail if kind in SHOWN_BY_DETAIL else " ".join(filter(None, [kind, detail]))
    return f"({label} {' '.join(parts)})" if parts else label


def main():
    path = []
    for line in sys.stdin:
        branches, kind, detail = LINE.match(line.rstrip("\n")).groups()
        node = (kind, detail, [])
        del path[len(branches) // 2:]
        if path:
            path[-1][2].append(node)
        path.append(node)
    for kind, _, children in path[0][2]:
        if kind == "Function":
            print("\n".join(map(shape, children[-1][2])))


if __name__ == "__main__":
    main()
