// Operators as mathematics or other languages write them.
#include "lexer/punctuators.h"
#include "parser/messages.h"
#include "parser/recovery/slips.h"

#include <llvm/ADT/StringSwitch.h>

namespace tric {
namespace {

using T = TokenKind;

/// The operator that two tokens were meant to be: `> =`, `=>`, `<>`, `===`.
std::optional<TokenKind> joined(TokenKind first, TokenKind second) {
    const std::string written = std::string(nameOf(first)).append(nameOf(second));
    const std::string meant = llvm::StringSwitch<std::string>(written)
                                  .Case("=>", ">=")
                                  .Case("=<", "<=")
                                  .Case("<>", "!=")
                                  .Case("!==", "!=")
                                  .Case("===", "==")
                                  .Case(":=", "=")
                                  .Default(written);
    const auto match = punctuators.longestMatch(meant.c_str());
    return match.length == meant.size() && match.kind != T::Reserved ? std::optional(match.kind)
                                                                     : std::nullopt;
}

} // namespace

void guessOperatorSlips(const Impasse& impasse, std::vector<Repair>& guesses) {
    const std::size_t at = impasse.at();
    const auto open = impasse.openBrackets();
    const bool isInParens = !open.empty() && impasse.is(open.back(), T::LeftParen);
    const auto guess = [&](std::size_t first, std::size_t count, TokenKind meant) {
        const SourceRange range{impasse.token(first).range.begin,
                                impasse.token(first + count - 1).range.end};
        guesses.emplace_back(
            Edit{first, count, {meant}},
            Diagnostic(range, diag::misspeltOperator, nameOf(meant)).suggest(range, nameOf(meant)));
    };
    for (const std::size_t first : {at - 1, at}) {
        const auto meant = joined(impasse.kind(first), impasse.kind(first + 1));
        // Outside a condition, `x = = 1` is more likely a key that was pressed twice.
        if (meant && at > 0 && !impasse.startsLine(first + 1) &&
            (isInParens || !impasse.repeatsPrevious(first + 1)))
            guess(first, 2, *meant);
    }
    if (impasse.is(at, T::EqualEqual) && isSpecifier(impasse.kind(impasse.statementStart())))
        guess(at, 1, T::Equal);

    const auto opener = impasse.openerOf(at - 1);
    const bool followsFactor = impasse.is(at - 1, T::Number) ||
                               (opener && *opener + 3 < at && !impasse.is(*opener + 1, T::Star) &&
                                !impasse.is(*opener - 1, T::Name));
    if (followsFactor && impasse.is(at, T::LeftParen) && !impasse.startsLine(at)) {
        const SourceRange gap = impasse.gapBefore(at);
        guesses.emplace_back(
            Edit::insertion(at, T::Star),
            Diagnostic(gap, diag::expected, "an operator", "'('").suggest(gap, " * "));
    }
}

} // namespace tric
