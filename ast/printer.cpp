#include "ast/printer.h"

#include "ast/visit.h"
#include "lexer/token_printer.h"
#include "support/encoding.h"

#include <fmt/format.h>

namespace tric {
namespace {

/// Past this depth a line gives its depth as a number, or a long sum would print gigabytes.
constexpr std::size_t maxDrawnDepth = 64;

/// What a node holds besides its children.
struct Detail {
    const Lexicon& lexicon;

    std::string operator()(const Node&) const { return ""; }
    std::string operator()(const Specifier& node) const { return text(nameOf(node.keyword)); }
    std::string operator()(const Pointer& node) const { return node.isConst ? "const" : ""; }
    std::string operator()(const Declarator& node) const {
        return fmt::format("{}{}", lexicon.text(node.name), node.isFunction ? "()" : "");
    }
    std::string operator()(const IntegerLiteral& node) const {
        return spelling(Number{.type = node.numberType, .integer = node.value},
                        node.isCharacter ? TokenKind::Character : TokenKind::Number);
    }
    std::string operator()(const FloatingLiteral& node) const {
        return spelling(Number{.type = node.numberType, .floating = node.value}, TokenKind::Number);
    }
    std::string operator()(const StringLiteral& node) const { return cLiteral(node.bytes); }
    std::string operator()(const NameExpr& node) const { return text(lexicon.text(node.name)); }
    std::string operator()(const Unary& node) const {
        return fmt::format("{}{}", isPostfix(node.op) ? "postfix " : "", spelling(node.op));
    }
    std::string operator()(const Binary& node) const { return text(spelling(node.op)); }
    std::string operator()(const Assignment& node) const {
        if (!node.operationType)
            return text(nameOf(node.op));
        return fmt::format("{} in '{}'", nameOf(node.op), spelling(*node.operationType));
    }
    std::string operator()(const Folded& node) const {
        const Constant& value = node.value;
        if (value.isAddress())
            return fmt::format("&{}{:+}",
                               value.symbol ? text(lexicon.text(value.symbol->name))
                                            : (*this)(*value.string),
                               value.asSigned());
        if (node.type->isFloating())
            return fmt::to_string(value.floating);
        return node.type->isSigned ? fmt::to_string(value.asSigned())
                                   : fmt::to_string(value.integer);
    }
    std::string operator()(const Case& node) const { return node.value ? "" : "default"; }

    static std::string text(std::string_view view) { return std::string(view); }
};

class TreePrinter {
public:
    TreePrinter(const Ast& ast, const SourceManager& sources, llvm::raw_ostream& out)
        : ast_(ast), sources_(sources), out_(out) {}

    void print(const Node& root) {
        pending_.push_back({"", &root, 0, true});
        while (!pending_.empty()) {
            const Line line = pending_.pop_back_val();
            printBranches(line);
            printLabel(line);
            pushChildren(line);
        }
    }

private:
    struct Line {
        std::string_view role;
        const Node* node;
        std::size_t depth;
        bool isLastChild;
    };

    void printBranches(const Line& line) {
        if (line.depth > maxDrawnDepth) {
            out_ << fmt::format("(depth {}) ", line.depth);
        } else if (line.depth > 0) {
            branches_.resize(2 * (line.depth - 1));
            out_ << branches_ << (line.isLastChild ? "`-" : "|-");
            branches_ += line.isLastChild ? "  " : "| ";
        }
    }

    void printLabel(const Line& line) {
        const Node& node = *line.node;
        if (!line.role.empty())
            out_ << line.role << ": ";
        out_ << nameOf(node.kind);
        if (const std::string detail = visit(node, Detail{ast_.lexicon}); !detail.empty())
            out_ << ' ' << detail;
        if (node.range.isValid())
            out_ << " <" << spanText(node.range, sources_) << '>';
        if (node.type)
            out_ << " '" << spelling(*node.type) << '\'';
        out_ << '\n';
    }

    void pushChildren(const Line& line) {
        const std::size_t first = pending_.size();
        visit(*line.node, [&](const auto& node) {
            forEachChild(node, [&](std::string_view role, const Node& child) {
                if (!sources_.fileAt(child.range.begin).isBundled())
                    pending_.push_back({role, &child, line.depth + 1, false});
            });
        });
        if (pending_.size() > first)
            pending_.back().isLastChild = true;
        std::reverse(pending_.begin() + first, pending_.end());
    }

    const Ast& ast_;
    const SourceManager& sources_;
    llvm::raw_ostream& out_;
    llvm::SmallVector<Line> pending_;
    std::string branches_;
};

} // namespace

void printTree(const Node& root, const Ast& ast, const SourceManager& sources,
               llvm::raw_ostream& out) {
    TreePrinter(ast, sources, out).print(root);
}

} // namespace tric
