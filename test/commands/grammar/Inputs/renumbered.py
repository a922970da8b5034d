"""Usage: renumbered.py GRAMMAR...

Each true table is marked right, however its states are numbered and ordered. With one cell
changed, the mistakes are all on that cell's line.
"""
import json
import random
import re
import subprocess
import sys

chance = random.Random(1)


def tool(*arguments, text=None):
    return subprocess.run(["tric-grammar", *arguments], input=text, capture_output=True, text=True,
                          check=False)


def mistakes(grammar, method, rows):
    sheet = "".join("| " + " | ".join(row) + " |\n" for row in rows)
    done = tool("mark", grammar, "-", f"--method={method}", "--format=json", text=sheet)
    assert done.returncode in (0, 1), (grammar, method, sheet, done.stderr)
    return json.loads(done.stdout)["sections"][0]["mistakes"]


def true_table(grammar, method):
    text = tool("table", grammar, f"--method={method}", "--format=markdown").stdout
    table = re.search(r"(?:^\|.*\n)+", text, re.MULTILINE)
    lines = table[0].splitlines() if table else []
    return [[cell.strip() for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
            for line in lines[:1] + lines[2:]]


def renumbered(rows):
    names = chance.sample(range(100, 1000), len(rows) - 1)
    body = [[re.sub(r"(?<![r\d])\d+", lambda number: str(names[int(number[0])]), cell)
             for cell in row] for row in rows[1:]]
    return rows[:1] + chance.sample(body, len(body))


changed = blamed = 0
for path in sys.argv[1:]:
    for method in ("ll1", "op", "lr0", "slr1", "lalr1", "lr1"):
        if not (rows := true_table(path, method)):
            continue
        rows = rows if method in ("ll1", "op") else renumbered(rows)
        assert mistakes(path, method, rows) == [], (path, method)
        line, column = chance.choice([
            (line, column) for line, row in enumerate(rows) for column, cell in enumerate(row)
            if line and column and cell and "acc" not in cell])
        is_move = re.fullmatch(r"s?\d{3}", rows[line][column])
        others = [row[0] for row in rows[1:] if row[0] not in rows[line][column]]
        rows[line][column] = rows[line][column][:-3] + chance.choice(others) if is_move else ""
        found = mistakes(path, method, rows)
        assert found, (path, method, rows)
        assert len(found) == 1 or not is_move, (path, method, rows, found)
        changed += 1
        blamed += {each["line"] for each in found} == {line + 1}
# Where two states have alike rows, another repair of the table can be as short.
assert changed > 30 and blamed >= 0.95 * changed, (changed, blamed)
