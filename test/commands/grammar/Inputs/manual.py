"""Usage: manual.py [--update] PAGE...

Runs each `$ command` in the pages' console blocks, in examples/grammars/, and compares its output
with the lines below it. With --update, rewrites those lines instead.
"""
import difflib
import re
import subprocess
import sys
from pathlib import Path

GRAMMARS = Path(__file__).resolve().parents[4] / "examples" / "grammars"


def rerun(block):
    text = "```console\n"
    for command in re.findall(r"^\$ (.*)$", block[0], re.MULTILINE):
        done = subprocess.run(command, shell=True, cwd=GRAMMARS, text=True, check=False,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        text += f"$ {command}\n{done.stdout}"
    return text + "```"


for page in (Path(name) for name in sys.argv[1:] if name != "--update"):
    written = page.read_text()
    actual, count = re.subn(r"^```console\n.*?^```", rerun, written, flags=re.DOTALL | re.MULTILINE)
    assert count > 0, f"{page} has no examples"
    if "--update" in sys.argv:
        page.write_text(actual)
    elif actual != written:
        lines = written.split("\n"), actual.split("\n")
        sys.exit("\n".join(difflib.unified_diff(*lines, str(page))))
