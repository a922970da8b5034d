"""Writes a C program that includes all the headers in a folder by name, and then either repeats
their prototypes or prints their constants."""
import re
import sys
from pathlib import Path

mode, folder = sys.argv[1:]
headers = sorted(Path(folder).glob("*.h"))
text = "".join(header.read_text() for header in headers)
print("".join(f"#include <{header.name}>\n" for header in headers))

if mode == "prototypes":
    # The brackets keep a macro of the same name from expanding.
    for result, name, rest in re.findall(r"^(\w[\w ]*[ *])(\w+)(\(.*\);)$", text, re.MULTILINE):
        print(f"{result}({name}){rest}")
else:
    print("int main(void) {")
    for name in re.findall(r"^#define (\w+)", text, re.MULTILINE):
        if name.endswith("_t") or name == "bool":
            print(f'printf("{name} %zu %d\\n", sizeof({name}), ({name})-1 < 0);')
        elif name not in ("FILE", "NULL"):
            print(f'printf("{name} %zu %.0f %d\\n", sizeof({name}), (double){name},'
                  f" {name} * 0 - 1 < 0);")
    print("}")
