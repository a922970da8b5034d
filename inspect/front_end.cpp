#include "inspect/front_end.h"

namespace tric {

bool StepFilter::admits(const ParseStep& step) {
    using Kind = ParseStep::Kind;
    const bool finishes = step.kind == Kind::Return || step.kind == Kind::Accept ||
                          (step.kind == Kind::Reduce && step.length > 0);
    if (!finishes && (step.kind != Kind::Error || !isInside_))
        isInside_ = unit_.isInFocus(step.lookahead.range.begin);
    return isInside_;
}

FrontEnd::FrontEnd(const Unit& unit, Diagnostics& diagnostics, HeaderTokens headerTokens)
    : diagnostics_(diagnostics), ast_(unit.file),
      lexer_(unit.file, unit.sources, ast_.lexicon, diagnostics) {
    for (const SourceFile* prelude : llvm::reverse(unit.preludes))
        lexer_.prepend(*prelude);
    if (headerTokens == HeaderTokens::Drop)
        lexer_.dropHeaderTokens();
}

std::vector<Token> FrontEnd::readTokens() {
    std::vector<Token> tokens{lexer_.next()};
    while (tokens.back().kind != TokenKind::End && tokens.back().kind != TokenKind::Invalid)
        tokens.push_back(lexer_.next());
    return tokens;
}

bool FrontEnd::parse(const Parser& parser, ParseObserver* observer) {
    AstBuilder builder(ast_);
    ast_.program = parser.parse({lexer_, builder, diagnostics_, observer, &salvage_});
    return ast_.program != nullptr;
}

bool FrontEnd::salvage() {
    ast_.program = salvage_.program;
    ast_.mayLackDeclarations = salvage_.lostDeclarations;
    return ast_.program != nullptr;
}

} // namespace tric
