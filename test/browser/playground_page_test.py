"""Usage: playground_page_test.py BIN_FOLDER CHROMEDRIVER. Uses the page as a student would."""
import subprocess
import sys
import unittest
from pathlib import Path

from playground_page import PlaygroundPage
from playground_server import Server, refuse_seccomp

BIN, CHROMEDRIVER = Path(sys.argv[1]).resolve(), sys.argv[2]
RIGHT, CONTROL, ENTER, ESCAPE = "\ue014", "\ue009", "\ue007", "\ue00c"
PROGRAM = """#include <stdio.h>
int twice(int größe) { return größe * 21; }
int main(void) {
    int n;
    scanf("%d", &n);
    printf("<img src=x> %d\\n", twice(n));
}
"""
MARKUP = "<img/src=x>"


class Playground(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.server = Server(BIN)
        cls.addClassCleanup(cls.server.close)
        cls.page = PlaygroundPage(CHROMEDRIVER)
        cls.addClassCleanup(cls.page.close)

    def visit(self, fragment="", **state):
        self.page.visit(self.server.url, fragment, **state)
        return self.page

    def tearDown(self):
        # A request to anywhere else would be refused, and reported here.
        self.assertEqual(self.page.console(), [])
        self.assertEqual(self.page.texts("img"), [])

    def test_the_first_page_has_run_hello(self):
        page = self.visit()
        self.assertIn("Hello", page.shown())
        page.choose("Example", "calculator.c")
        expected = Path(__file__).resolve().parents[2] / "examples/expected/calculator.txt"
        self.assertEqual(page.texts(".output")[0], expected.read_text())

    def test_errors_appear_in_place_and_can_be_corrected(self):
        page = self.visit(program="", tab="IR")
        page.type_in_editor("int größe = 1, b = 2 + c;")
        self.assertEqual(page.texts(".CodeMirror-lint-mark-error"), ["c"])
        self.assertIn("undeclared name 'c'", page.texts("#problems li")[0])
        self.assertIn("Correct the errors", page.notice())
        page.type_in_editor("int f(void) { int unused; return 1 }")
        page.press_button("Correct it")
        self.assertIn("ret i32 1", page.shown())
        self.assertEqual(page.texts(".CodeMirror-lint-mark-warning"), ["unused"])

    def test_running_with_input_and_reports(self):
        page = self.visit(program=PROGRAM)
        page.type_in("[name=stdin]", "2")
        page.press(CONTROL, ENTER)
        page.settle()
        self.assertEqual(page.texts(".output")[0], "<img src=x> 42\n")
        page.type_in("[name=stdin]", "000000000")
        page.press_button("Run", "#tab-controls")
        self.assertIn("program.c:2:", page.texts(".errors")[0])
        self.assertIn("runtime error", page.texts(".errors")[0])

    def test_each_view_is_linked_to_the_source(self):
        page = self.visit(program=PROGRAM)
        for tab, words, lit in (("Tokens", " 21", "21"), ("AST", "Binary", "größe * 21"),
                                ("Typed AST", "Binary", "größe * 21"),
                                ("IR", " mul ", "größe * 21"),
                                ("Assembly at -O0", "$21", PROGRAM.splitlines()[1]),
                                ("Assembly", "ret", PROGRAM.splitlines()[1])):
            page.press_button(tab, "#tabs")
            page.point_at("#view .line", next(t for t in page.texts("#view .line") if words in t))
            self.assertEqual("".join(page.texts("#editor .lit")), lit, tab)
        page.press_button("IR", "#tabs")
        page.point_at("#editor .cm-operator", "*")
        self.assertIn(" mul ", "".join(page.texts("#view .lit")))
        page.press_button("By line", "#tabs")
        page.click("#editor .cm-variable", "scanf")
        self.assertIn("scanf", page.shown())
        page.press_button("Passes", "#tabs")
        page.click("#editor .cm-variable", "printf")
        self.assertIn("define", page.shown())
        self.assertIn("scanf", "".join(page.texts("#editor .lit")))
        page.press_button("Control flow", "#tabs")
        self.assertEqual(len(page.texts("#view svg")), 2)

    def test_the_parsers_step_by_keyboard_and_a_link_holds_the_step(self):
        page = self.visit(program=PROGRAM + "// " + "long " * 99, tab="Tokens")
        page.click(".CodeMirror")
        page.press(ESCAPE)
        page.press(RIGHT)
        page.settle()
        self.assertEqual(len(page.texts(".pane")), 3)
        page.click("#first")
        for _ in range(30):
            page.press(RIGHT)
        before = page.texts("#counter, .sentence, #editor .current, .CodeMirror-line")
        self.assertRegex(" ".join(before), "Step 31 of")
        link = page.link()
        self.assertIn("#z=", link)
        self.visit(link[link.index("#"):])
        self.assertEqual(page.texts("#counter, .sentence, #editor .current, .CodeMirror-line"),
                         before)
        self.visit(link[link.index("#"):-20])
        self.assertIn("damaged", page.notice())

    def test_a_pasted_grammar_in_each_view(self):
        page = self.visit()
        page.press_button("Grammar", "#halves")
        page.type_in_editor("S → iEtS / iEtSeS / a\nE → b")
        self.assertIn("S -> i E t S", page.shown())
        self.assertIn("This assumes that", page.texts("#problems")[0])
        for tab, words in (("Verdicts", "LALR(1)"), ("Sets", "FOLLOW"), ("Table", "acc"),
                           ("Conflicts", "ambiguous"), ("Sentences", "i b t a")):
            page.press_button(tab, "#tabs")
            self.assertIn(words, page.shown())
        page.press_button("Automaton", "#tabs")
        for method, states in (("LR(0)", 10), ("LR(1)", 17)):
            page.choose("Method", method)
            background = page.wait_for("return document.querySelector('#view svg polygon')")
            self.assertEqual(page.run("return getComputedStyle(arguments[0]).fill", background),
                             "rgb(255, 255, 255)")
            self.assertEqual(len(page.texts("#view svg .node")), states)
        page.press_button("Table", "#tabs")
        self.assertIn("\\begin{tabular}", page.copied("Copy as LaTeX"))
        self.assertIn("| acc", page.copied("Copy as Markdown"))

    def test_a_grammars_text_stays_text(self):
        page = self.visit(grammar=f"S -> '{MARKUP}' S | S '{MARKUP}' | a", input=f"{MARKUP} a",
                          sheet="The LL(1) table")
        for tab in page.texts("#tabs button"):
            page.press_button(tab, "#tabs")
            page.wait_for("return !document.querySelector('.drawing .hint')")
            self.assertIn(MARKUP, page.texts("#main")[0], tab)
            self.assertEqual(page.texts("img"), [])

    def test_stepping_through_an_input(self):
        page = self.visit(half="grammar", tab="Step")
        page.type_in("[name=input]", "id+id*id")
        page.click("#last")
        self.assertIn("✓ Accepts the input.", page.texts(".sentence"))
        page.press_button("Suggest one")
        self.assertNotEqual("".join(page.texts("#source .token")), "id+id*id$")

    def test_transformations_and_undo(self):
        page = self.visit(grammar="S -> S a | b c | b d", tab="Transform")
        page.press_button("left-recursion")
        once = page.shown()
        self.assertIn("S' -> a S'", once)
        page.press_button("left-factor")
        self.assertNotEqual(page.shown(), once)
        page.press_button("Undo")
        self.assertEqual(page.shown(), once)
        page.press_button("Put it in the editor")
        self.assertIn("S' -> a S'", "".join(page.texts(".CodeMirror-line")))

    def test_a_table_is_marked(self):
        page = self.visit(grammar="S -> a S | b", tab="Practice")
        page.choose("Exercise", "The SLR(1) table")
        for _ in range(3):
            page.press_button("Add a row")
        for cell, entry in {"0 on a": "s2", "0 on b": "s3", "0 on S": "1", "1 on $": "acc",
                            "2 on a": "s2", "2 on b": "s3", "2 on S": "4", "3 on $": "r1"}.items():
            page.type_in(f"[aria-label='{cell}']", entry)
        page.type_in("[aria-label='4 on $']", "r1")
        page.press_button("Mark my answer")
        self.assertEqual(page.texts(".verdict p"), ["2 mistakes."])
        self.assertEqual(page.run("return document.querySelector('[aria-invalid]').ariaLabel"),
                         "3 on $")
        link = page.link()
        self.visit(link[link.index("#"):])
        page.type_in("[aria-label='3 on $']", "\ue0032")
        page.press_button("Mark my answer")
        self.assertEqual(page.texts(".verdict p"), ["No mistakes."])

    def test_a_phone_in_the_dark(self):
        self.addCleanup(self.page.emulate, 1366, 768, "light")
        self.page.emulate(360, 740, "dark")
        for half in ("program", "grammar"):
            page = self.visit(half=half)
            for tab in page.texts("#tabs button"):
                page.press_button(tab, "#tabs")
                self.assertLessEqual(page.run("return document.documentElement.scrollWidth"), 360,
                                     tab)
        self.assertEqual(page.run("return getComputedStyle(document.querySelector('.CodeMirror'))"
                                  ".backgroundColor"), "rgb(20, 23, 28)")

    def test_the_page_says_why_running_is_off(self):
        server = Server(BIN, preexec_fn=refuse_seccomp, stderr=subprocess.DEVNULL)
        self.addCleanup(server.close)
        self.page.visit(server.url)
        self.assertIn("cannot confine", self.page.notice())
        self.assertTrue(self.page.run("return document.querySelector('.primary').disabled"))


unittest.main(argv=sys.argv[:1] + sys.argv[3:])
