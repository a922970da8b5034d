// A brace too few or too many. The grammar notices that long afterwards, often in the next
// function, and any of many places would satisfy it. The indentation tells which one was meant.
#include "parser/messages.h"
#include "parser/recovery/slips.h"

namespace tric {
namespace {

using T = TokenKind;

class BraceMatcher {
public:
    BraceMatcher(const Impasse& impasse, std::vector<Repair>& guesses)
        : impasse_(impasse), guesses_(guesses) {}

    /// Matches the braces, and guesses wherever that goes against the layout.
    void compareWithLayout() {
        constexpr std::size_t maxGuesses = 24;
        const std::size_t end = std::min(impasse_.horizon(), impasse_.tokens().size());
        const std::size_t enough = guesses_.size() + maxGuesses;
        for (std::size_t at = impasse_.begin(); at < end && guesses_.size() < enough; ++at) {
            if (impasse_.is(at, T::LeftBrace, T::RightBrace) && impasse_.repeatsPrevious(at) &&
                !impasse_.startsLine(at) && isAloneInPair(at))
                guessExtra(at);
            if (impasse_.startsLine(at) || impasse_.is(at, T::End))
                checkLine(at);
            if (impasse_.is(at, T::LeftBrace))
                open_.push_back({at, indentOf(headOf(at))});
            else if (impasse_.is(at, T::RightBrace) && !open_.empty())
                open_.pop_back();
        }
    }

    /// What can be said with no help from the layout.
    void guessByGrammar() {
        const std::size_t start = impasse_.statementStart();
        if (!impasse_.openBrackets().empty() && impasse_.startsFunction(start) &&
            indentOf(start) == 0)
            guesses_.emplace_back(Edit::insertion(start, T::RightBrace),
                                  Diagnostic(impasse_.gapBefore(start), diag::unclosedFunction)
                                      .attach(impasse_.token(impasse_.openBrackets().back()).range,
                                              diag::toMatch, "{"));
        if (impasse_.at() != impasse_.externalStart())
            return;
        for (std::size_t at = start; at-- > impasse_.begin();)
            if (impasse_.is(at, T::RightBrace) && !impasse_.is(at + 1, T::Semicolon, T::Comma))
                return void(guesses_.emplace_back(
                    Edit::deletion(at), Diagnostic(impasse_.token(at).range, diag::closedEarly)));
    }

private:
    struct OpenBrace {
        std::size_t at;
        /// That of the statement that it belongs to.
        std::size_t indent;
    };

    std::size_t indentOf(std::size_t at) const {
        return impasse_.is(at, T::End) ? 0 : indentWidth(impasse_.indentAt(at));
    }

    /// A condition may take several lines, and the first one counts.
    std::size_t headOf(std::size_t brace) const {
        return impasse_.startsLine(brace) ? brace : impasse_.openerOf(brace - 1).value_or(brace);
    }

    /// `{{1, 2}, {3, 4}}` has its pairs by right, and a block's brace has none.
    bool isAloneInPair(std::size_t second) const {
        return impasse_.is(second, T::LeftBrace) ? impasse_.startsLine(second + 1)
                                                 : impasse_.startsLine(second - 1);
    }

    void checkLine(std::size_t at) {
        const bool closes = impasse_.is(at, T::RightBrace);
        if (closes && (open_.empty() || indentOf(at) > open_.back().indent))
            return guessMissingOpener(at);
        if (open_.empty() || impasse_.is(at, T::Case, T::Default))
            return;
        const auto [opener, indent] = open_.back();
        const bool isIndented = !impasse_.startsLine(opener + 1) || indentOf(opener + 1) > indent ||
                                impasse_.is(opener + 1, T::Case, T::Default);
        const bool hasLeft =
            indentOf(at) < indent || (indentOf(at) == indent && isIndented && !closes);
        if (hasLeft && at <= impasse_.at())
            guessMissingCloser(opener, at);
    }

    void guessMissingCloser(std::size_t opener, std::size_t at) {
        const SourceRange gap = impasse_.gapBefore(at);
        // Something else may have been typed in its place.
        const bool isReplaced =
            impasse_.startsLine(at - 1) && indentOf(at - 1) == open_.back().indent;
        if (isReplaced)
            return;
        const bool isOneLiner = impasse_.areOnOneLine(opener, at - 1);
        guesses_.emplace_back(
            Edit::insertion(at, T::RightBrace),
            Diagnostic(gap, diag::missingBrace, "}")
                .suggest(gap, isOneLiner
                                  ? " }"
                                  : "\n" + std::string(impasse_.indentAt(headOf(opener))) + "}")
                .attach(impasse_.token(opener).range, diag::toMatch, "{"));
    }

    /// The '{' belongs to the nearest line above that is indented like `closer`.
    void guessMissingOpener(std::size_t closer) {
        std::size_t body = closer;
        for (std::size_t at = closer; at-- > impasse_.begin();) {
            if (!impasse_.startsLine(at) || impasse_.is(at, T::Case, T::Default))
                continue;
            if (indentOf(at) > indentOf(closer)) {
                body = at;
                continue;
            }
            if (body != closer && indentOf(at) == indentOf(closer))
                guessOpenerAfterHead(at, closer);
            break;
        }
        if (closer <= impasse_.at())
            guessExtra(closer);
    }

    void guessOpenerAfterHead(std::size_t head, std::size_t closer) {
        std::size_t at = head + 1;
        for (int parens = 0; at < closer && (parens > 0 || !impasse_.startsLine(at)); ++at)
            parens += impasse_.is(at, T::LeftParen) - impasse_.is(at, T::RightParen);
        if (at > impasse_.at() + 1)
            return;
        const bool isReplaced = !impasse_.is(at - 1, T::RightParen, T::Else, T::Do, T::Equal);
        const SourceRange range =
            isReplaced ? impasse_.token(at - 1).range : impasse_.gapBefore(at);
        guesses_.emplace_back(isReplaced ? Edit::replacement(at - 1, T::LeftBrace)
                                         : Edit::insertion(at, T::LeftBrace),
                              Diagnostic(range, diag::missingBrace, "{")
                                  .suggest(range, isReplaced ? "{" : " {")
                                  .attach(impasse_.token(closer).range, diag::toMatch, "}"));
    }

    void guessExtra(std::size_t at) {
        const SourceRange range = impasse_.token(at).range;
        guesses_.emplace_back(
            Edit::deletion(at),
            Diagnostic(range, diag::extraBrace, nameOf(impasse_.kind(at))).suggest(range, ""));
    }

    const Impasse& impasse_;
    std::vector<Repair>& guesses_;
    std::vector<OpenBrace> open_;
};

/// Outside a function, an error has to do with braces only if a '}' then follows that closes
/// nothing.
bool isCloserLeftOver(const Impasse& impasse) {
    int depth = 0;
    for (std::size_t at = impasse.statementStart(); at < impasse.horizon() && depth >= 0; ++at) {
        if (impasse.is(at, T::End) || (at > impasse.at() && impasse.startsFunction(at)))
            return false;
        depth += impasse.is(at, T::LeftBrace) - impasse.is(at, T::RightBrace);
    }
    return true;
}

} // namespace

void guessBraceSlips(const Impasse& impasse, std::vector<Repair>& guesses) {
    if (impasse.statementStart() == impasse.externalStart() && !isCloserLeftOver(impasse))
        return;
    BraceMatcher matcher(impasse, guesses);
    matcher.compareWithLayout();
    matcher.guessByGrammar();
}

} // namespace tric
