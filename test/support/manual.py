#!/usr/bin/env python3
"""Usage: manual.py [--update]

Keeps the manual true. Each `$ command` in a console block runs in examples/grammars/, and must
print the lines below it; --update rewrites those lines. A code block that names a file must quote
it, and a link must lead somewhere.
"""
import difflib
import os
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PATH = os.pathsep.join([os.environ["PATH"], str(ROOT / "build/bin")])


def rerun(block):
    text = "```console\n"
    for command in re.findall(r"^\$ (.*)$", block[0], re.MULTILINE):
        done = subprocess.run(command, shell=True, cwd=ROOT / "examples/grammars", text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False,
                              env={**os.environ, "PATH": PATH})
        text += f"$ {command}\n{done.stdout}"
    return text + "```"


def problems(page):
    written = page.read_text()
    actual = re.sub(r"^```console\n.*?^```", rerun, written, flags=re.DOTALL | re.MULTILINE)
    if "--update" in sys.argv:
        page.write_text(actual)
    else:
        yield from difflib.unified_diff(written.split("\n"), actual.split("\n"), str(page))

    for name, quoted in re.findall(r"^```\w+ (\S+)\n(.*?)^```", written, re.DOTALL | re.MULTILINE):
        lines = [line.strip() for line in (ROOT / name).read_text().split("\n")]
        yield from (f"{page}: {name} has no line: {line}" for line in quoted.splitlines()
                    if line.strip() not in lines)
    for link in re.findall(r"\]\(([^)#:]+)[)#]", re.sub(r"(?s)```.*?```|`.*?`", "", written)):
        if not (page.parent / link).exists():
            yield f"{page}: {link} is not there"


pages = [ROOT / "README.md", *ROOT.glob("docs/*.md"), *ROOT.glob("labs/**/*.md")]
sys.exit("\n".join(problem for page in pages for problem in problems(page)) or None)
