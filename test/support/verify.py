"""Usage: verify.py COMMAND... FILE

Checks that COMMAND reports just what FILE's comments say. `// error: text` or `// warning: text`
asks for such a diagnostic on its line, with `text` in the message. A line `//---` begins a new
file, for the errors that end a run.
"""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

EXPECTATION = re.compile(r"// (error|warning): (.*?)(?= // (?:error|warning): |$)")
REPORT = re.compile(r"^.*case:(\d+):\d+: (error|warning): (.*)$", re.MULTILINE)


def problems(command, text, first_line):
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "case")
        source.write_text("\n" * (first_line - 1) + text)
        done = subprocess.run([*command, source], capture_output=True, text=True, check=False)
    reported = [(int(line), kind, message) for line, kind, message in REPORT.findall(done.stderr)]
    has_errors = any(kind == "error" for _, kind, _ in reported)
    if done.returncode not in ((1, 2) if has_errors else (0,)):
        yield f"line {first_line}: exit status {done.returncode}\n{done.stderr}"
    for number, line in enumerate(text.split("\n"), first_line):
        for kind, part in EXPECTATION.findall(line):
            found = [each for each in reported if each[:2] == (number, kind) and part in each[2]]
            if found:
                reported.remove(found[0])
            else:
                yield f"line {number}: missing {kind}: {part}"
    for number, kind, message in reported:
        yield f"line {number}: unexpected {kind}: {message}"


def main():
    *command, path = sys.argv[1:]
    found, first_line = [], 1
    for text in Path(path).read_text().split("//---\n"):
        found += problems(command, text, first_line)
        first_line += text.count("\n") + 1
    print("\n".join(found))
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
