"""Usage: textbook.py CASES GRAMMAR_FOLDER. Checks tric-grammar against the worked answers."""
import json
import subprocess
import sys
from pathlib import Path


def unordered(value):
    if isinstance(value, dict):
        return {name: sorted(members) for name, members in value.items()}
    return sorted(value)


cases = json.loads(Path(sys.argv[1]).read_text())
for case in cases:
    command, *options = case["args"]
    done = subprocess.run(["tric-grammar", command, Path(sys.argv[2], case["grammar"]), *options,
                           "--format=json"], capture_output=True, text=True, check=False)
    answer = json.loads(done.stdout)
    assert done.returncode == (0 if answer.get("accepted", answer.get("member", True)) else 1), case
    normal = unordered if command == "sets" else lambda value: value
    for field, expected in case["expect"].items():
        assert normal(answer[field]) == normal(expected), (case, answer[field])
print(len(cases), "cases hold")
