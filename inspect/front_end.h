// The lexer and a parser, set up for one run over a source file. A comparison makes several such
// runs.
#pragma once

#include "parser/parser.h"

namespace tric {

struct Unit {
    SourceManager& sources;
    const SourceFile& file;
    /// Read before the file: the -D options, and the function round a snippet.
    std::vector<const SourceFile*> preludes = {};
    /// The part that the user wants to see, if not all.
    SourceRange focus = {};

    bool isInFocus(SourceLocation location) const {
        return !focus.isValid() || (focus.begin <= location && location < focus.end);
    }
};

/// Picks out the steps that belong to the focus. A phrase is finished only when the token after it
/// is seen, so the steps that finish one go with the token before.
class StepFilter {
public:
    explicit StepFilter(const Unit& unit) : unit_(unit) {}

    bool admits(const ParseStep& step);

private:
    const Unit& unit_;
    bool isInside_ = false;
};

/// A header is a run of whole declarations, so the rest parses the same without it.
enum class HeaderTokens : std::uint8_t { Keep, Drop };

class FrontEnd {
public:
    FrontEnd(const Unit& unit, Diagnostics& diagnostics,
             HeaderTokens headerTokens = HeaderTokens::Keep);

    /// Gives false after reporting an error.
    bool parse(const Parser& parser, ParseObserver* observer = nullptr);

    /// After parse() has failed: makes the tree of the parts that had no error, if there is one.
    bool salvage();
    const std::vector<Salvage::Error>& syntaxErrors() const { return salvage_.errors; }

    /// In place of parsing. The last token is End, or Invalid after an error.
    std::vector<Token> readTokens();

    Ast& ast() { return ast_; }

private:
    Diagnostics& diagnostics_;
    Ast ast_;
    Lexer lexer_;
    Salvage salvage_;
};

} // namespace tric
