#include "ast/printer.h"

#include "ast/outline.h"

#include <llvm/Support/JSON.h>

namespace tric {

void printTree(const Node& root, const Ast& ast, const SourceManager& sources,
               llvm::raw_ostream& out) {
    // Past this depth a line gives its depth as a number, or a long sum would print gigabytes.
    constexpr std::size_t maxDrawnDepth = 64;
    std::string branches;
    forEachLine(root, ast.lexicon, sources, [&](const OutlineLine& line) {
        if (line.depth > maxDrawnDepth) {
            out << "(depth " << line.depth << ") ";
        } else if (line.depth > 0) {
            branches.resize(2 * (line.depth - 1));
            out << branches << (line.isLastChild ? "`-" : "|-");
            branches += line.isLastChild ? "  " : "| ";
        }
        out << line.label();
        if (line.node->range.isValid())
            out << " <" << spanText(line.node->range, sources) << '>';
        if (line.node->type)
            out << " '" << spelling(*line.node->type) << '\'';
        out << '\n';
    });
}

void printTreeAsJson(const Node& root, const Ast& ast, const SourceManager& sources,
                     llvm::raw_ostream& out) {
    llvm::json::OStream json(out);
    std::size_t openCount = 0;
    const auto closeDownTo = [&](std::size_t depth) {
        for (; openCount > depth; --openCount) {
            json.arrayEnd();
            json.attributeEnd();
            json.objectEnd();
        }
    };
    forEachLine(root, ast.lexicon, sources, [&](const OutlineLine& line) {
        closeDownTo(line.depth);
        json.objectBegin();
        json.attribute("kind", llvm::StringRef(nameOf(line.node->kind)));
        if (!line.role.empty())
            json.attribute("role", llvm::StringRef(line.role));
        if (!line.detail.empty())
            json.attribute("detail", line.detail);
        if (line.node->range.isValid())
            json.attribute("range", spanText(line.node->range, sources));
        if (line.node->type)
            json.attribute("type", spelling(*line.node->type));
        json.attributeBegin("children");
        json.arrayBegin();
        ++openCount;
    });
    closeDownTo(0);
    out << '\n';
}

} // namespace tric
