// A plain HTML page that needs no other file.
#include "support/document/writers.h"

#include <llvm/ADT/StringExtras.h>

namespace tric::document {
namespace {

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<style>
:root { color-scheme: light dark; font-family: system-ui, sans-serif; margin: 2em; }
table { border-collapse: collapse; font-family: monospace; }
th, td { border: 1px solid gray; padding: 0.2em 0.6em; text-align: left; white-space: pre; }
mark { font-weight: bold; outline: 2px solid; }
</style>
)";

void writeElement(std::string_view tag, std::string_view text, llvm::raw_ostream& out) {
    out << '<' << tag << '>';
    llvm::printHTMLEscaped(text, out);
    out << "</" << tag << '>';
}

void writeTable(const Table& table, llvm::raw_ostream& out) {
    out << "<table>\n<tr>";
    for (const std::string& title : table.header)
        writeElement("th", title, out);
    for (const std::vector<Cell>& row : table.rows) {
        out << "</tr>\n<tr>";
        for (const Cell& cell : row) {
            out << (cell.isMarked ? "<td>" : "");
            writeElement(cell.isMarked ? "mark" : "td", cell.text, out);
            out << (cell.isMarked ? "</td>" : "");
        }
    }
    out << "</tr>\n</table>";
}

} // namespace

void writeHtml(const Document& document, llvm::raw_ostream& out) {
    const auto writeLines = [&](const Lines& block) {
        writeElement("pre", llvm::join(block.lines, "\n"), out);
    };
    out << head;
    writeElement("title", document.title, out);
    for (const Block& block : document.blocks) {
        out << '\n';
        std::visit(Overloaded{
                       [&](const Heading& heading) { writeElement("h2", heading.text, out); },
                       [&](const Paragraph& paragraph) { writeElement("p", paragraph.text, out); },
                       writeLines,
                       [&](const Table& table) { writeTable(table, out); },
                       [&](const Trees& trees) { writeLines(outline(trees)); },
                   },
                   block);
    }
    out << "\n</html>\n";
}

} // namespace tric::document
