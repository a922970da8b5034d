"""Usage: readme_picture.py. Makes docs/playground.png with the programs in build/bin."""
from pathlib import Path

from playground_page import PlaygroundPage
from playground_server import Server

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = """#include <stdio.h>

int main(void) {
    int a = 9, b = 4, c = 2;
    printf("%d\\n", a - b - c * 3);
}
"""

server = Server(ROOT / "build" / "bin")
page = PlaygroundPage("chromedriver", 1366, 640)
page.visit(server.url, program=PROGRAM, tab="Parsers")
page.click("#editor .cm-number", "3")
page.click("#token-forward")
page.click("#token-forward")
page.save_picture(ROOT / "docs" / "playground.png")
page.close()
server.close()
