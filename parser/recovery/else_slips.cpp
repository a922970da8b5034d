// An `else` that has lost its `if`. Deleting it would satisfy the grammar and change the program.
#include "parser/messages.h"
#include "parser/recovery/slips.h"

namespace tric {

void guessElseSlips(const Impasse& impasse, std::vector<Repair>& guesses) {
    using T = TokenKind;
    const std::size_t at = impasse.at();
    if (const auto opener = impasse.openerOf(at - 1); opener && impasse.is(*opener - 1, T::Else)) {
        const SourceRange gap = impasse.gapBefore(*opener);
        guesses.emplace_back(
            Edit::insertion(*opener, T::If),
            Diagnostic(impasse.token(*opener).range, diag::elseWithCondition).suggest(gap, " if"));
    }
    if (!impasse.is(at, T::Else) || at != impasse.statementStart() ||
        impasse.openBrackets().empty())
        return;

    const auto guessSemicolon = [&](std::size_t position) {
        const SourceRange range = impasse.token(position).range;
        guesses.emplace_back(Edit::deletion(position),
                             Diagnostic(range, diag::semicolonEndsIf).suggest(range, ""));
    };
    if (impasse.is(at - 1, T::Semicolon) && impasse.is(at - 2, T::RightBrace, T::Semicolon))
        guessSemicolon(at - 1);
    constexpr std::size_t lookBack = 500;
    for (std::size_t position = at - 2;
         position > impasse.openBrackets().back() && at - position < lookBack; --position)
        if (const auto opener =
                impasse.is(position, T::Semicolon) ? impasse.openerOf(position - 1) : std::nullopt;
            opener && impasse.is(*opener - 1, T::If))
            guessSemicolon(position);
    guesses.emplace_back(Edit::deletion(at),
                         Diagnostic(impasse.token(at).range, diag::elseWithoutIf));
}

} // namespace tric
