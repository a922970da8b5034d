#include "parser/recovery/wording.h"

#include "lexer/brackets.h"
#include "lexer/token_printer.h"
#include "parser/messages.h"

#include <fmt/ranges.h>

namespace tric {
namespace {

using T = TokenKind;

/// The tokens that hug the one before them.
bool isCloser(TokenKind kind) {
    return closesBracket(kind) || kind == T::Semicolon || kind == T::Comma || kind == T::Colon;
}

bool isPunctuation(TokenKind kind) {
    return isCloser(kind) || opensBracket(kind);
}

std::string insertedText(const Edit& edit) {
    return fmt::format(
        "{}", fmt::join(llvm::map_range(edit.inserted, [](T kind) { return nameOf(kind); }), " "));
}

SourceRange rangeOf(const ErrorSite& site, const Edit& edit) {
    const SourceLocation begin = site.token(edit.at).range.begin;
    if (edit.removed > 0)
        return {begin, site.token(edit.at + edit.removed - 1).range.end};
    const bool hugsPrevious = isCloser(edit.inserted[0]) || site.startsLine(edit.at);
    return hugsPrevious ? site.gapBefore(edit.at) : SourceRange{begin, begin};
}

/// Nothing if the edit makes up a name, or reaches outside the user's file.
std::optional<FixIt> fixFor(const ErrorSite& site, const Edit& edit) {
    const SourceRange range = rangeOf(site, edit);
    if (llvm::is_contained(edit.inserted, T::Name) || !site.isInUsersFile(range.begin) ||
        !site.lexer().file().fileAt(range.begin).contains(range.end) || range.end < range.begin)
        return std::nullopt;
    // Spaces keep the tokens on either side from running together.
    const auto runTogether = [](TokenKind left, TokenKind right) {
        const auto standsAlone = [](TokenKind kind) {
            return isPunctuation(kind) || kind == T::End;
        };
        return !standsAlone(left) && !standsAlone(right);
    };
    const Token& before = site.token(edit.at - 1);
    const Token& after = site.token(edit.at + edit.removed);
    const bool touchesBefore = before.range.end == range.begin;
    const bool touchesAfter = after.range.begin == range.end;
    if (edit.inserted.empty())
        return FixIt{range, touchesBefore && touchesAfter && runTogether(before.kind, after.kind)
                                ? " "
                                : ""};
    return FixIt{
        range,
        fmt::format("{}{}{}",
                    touchesBefore && runTogether(before.kind, edit.inserted.front()) ? " " : "",
                    insertedText(edit),
                    touchesAfter && runTogether(edit.inserted.back(), after.kind) ? " " : "")};
}

void addOpener(Diagnostic& diagnostic, const ErrorSite& site, TokenKind closer) {
    if (site.openBrackets().empty())
        return;
    const Token& opener = site.token(site.openBrackets().back());
    if (closer == T::End || closer == closerOf(opener.kind))
        diagnostic.attach(opener.range, diag::toMatch, nameOf(opener.kind));
}

/// Whether the token at `position` follows its twin out of a macro, as in `#define N 10;`.
bool repeatsMacro(const ErrorSite& site, std::size_t position) {
    return site.repeatsPrevious(position) && !isLiteralOrName(site.kind(position)) &&
           site.lexer().sources().text(site.token(position - 1).range) !=
               nameOf(site.kind(position));
}

/// A ';' gets `2(x + 1)` and `int my var` parsed too, so a statement must seem to follow it.
bool canEndStatement(const ErrorSite& site, const Edit& edit) {
    const std::size_t next = edit.at + edit.removed;
    const auto open = site.openBrackets();
    if (site.startsLine(next) || site.is(next, T::RightBrace, T::End) ||
        (!open.empty() && site.is(open.back() - 1, T::For)))
        return true;
    const bool followsLoneName =
        site.is(edit.at - 1, T::Name) &&
        (edit.at - 1 == site.statementStart() || isSpecifier(site.kind(edit.at - 2)) ||
         site.is(edit.at - 2, T::RightParen));
    if (isKeyword(site.kind(next)))
        return !site.is(next, T::Sizeof);
    return !followsLoneName && edit.at >= site.at() && site.is(next, T::Name) &&
           (site.is(next + 1, T::Equal, T::LeftParen, T::LeftBracket, T::PlusPlus, T::MinusMinus) ||
            compoundOperator(site.kind(next + 1)));
}

/// Supplying or dropping a separator or a bracket keeps the meaning. Any other edit invents one.
bool isLikelyMeant(const ErrorSite& site, const Edit& edit) {
    if (edit.inserted.empty())
        return isPunctuation(site.kind(edit.at)) || site.repeatsPrevious(edit.at) ||
               site.repeatsPrevious(edit.at + 1);
    return llvm::all_of(edit.inserted, isPunctuation) &&
           (edit.removed == 0 || isPunctuation(site.kind(edit.at))) &&
           (edit.inserted[0] != T::Semicolon || canEndStatement(site, edit));
}

/// The words for an edit that is plainly the mistake itself.
std::optional<Diagnostic> inWordsOfEdit(const ErrorSite& site, const Edit& edit) {
    const SourceRange range = rangeOf(site, edit);
    if (edit.removed == 1 && edit.inserted.empty() &&
        (site.repeatsPrevious(edit.at) || site.repeatsPrevious(edit.at + 1)))
        return Diagnostic(repeatsMacro(site, edit.at) ? site.token(edit.at - 1).range : range,
                          diag::oneTooMany, spelling(site.token(edit.at), site.lexer().lexicon()));
    if (edit.removed > 1 || edit.inserted.size() != 1)
        return std::nullopt;

    const TokenKind wanted = edit.inserted[0];
    if (wanted == T::Semicolon && edit.removed == 0 && site.startsLine(edit.at))
        return Diagnostic(range, diag::missingSemicolon);
    if (edit.at != site.at() || !isPunctuation(wanted))
        return std::nullopt;
    Diagnostic diagnostic(range, diag::expected, describe(wanted), describe(site.kind(edit.at)));
    addOpener(diagnostic, site, wanted);
    return diagnostic;
}

/// Outside a list, a comma does get `while (a b)` parsed, but any operator would.
bool isCommaAsOperator(const ErrorSite& site, const Edit& edit) {
    if (edit.at != site.at() || !llvm::is_contained(edit.inserted, T::Comma) ||
        site.openBrackets().empty())
        return false;
    const std::size_t opener = site.openBrackets().back();
    return site.is(opener, T::LeftBracket) ||
           (site.is(opener, T::LeftParen) && !site.is(opener - 1, T::Name, T::For));
}

Diagnostic inWordsOfParser(const ErrorSite& site) {
    const std::size_t at = site.at();
    const Token& token = site.token(at);
    if (at == site.externalStart() &&
        (isKeyword(token.kind) ||
         (token.kind == T::Name && !site.is(at + 1, T::Name) && !isKeyword(site.kind(at + 1)))))
        return {token.range, diag::outsideFunction};

    Diagnostic diagnostic = site.error().diagnostic;
    const std::size_t first = ErrorSite::positionOf(diagnostic.place.range.begin);
    const std::size_t last = ErrorSite::positionOf(diagnostic.place.range.end - 1);
    diagnostic.place = site.is(first, T::End)
                           ? site.gapBefore(first)
                           : SourceRange{site.token(first).range.begin, site.token(last).range.end};
    if (token.kind == T::End)
        addOpener(diagnostic, site, T::End);
    else if (site.error().asksForCloser)
        addOpener(diagnostic, site, site.error().wanted[0]);
    return diagnostic;
}

} // namespace

Diagnostic explain(const ErrorSite& site, const Repair& repair) {
    if (repair.diagnostic)
        return *repair.diagnostic;
    if (repair.kind != Repair::Kind::Fix)
        return inWordsOfParser(site);
    if (isCommaAsOperator(site, repair.edits[0]))
        return {site.token(site.at()).range, diag::expected, "an operator",
                describe(site.kind(site.at()))};

    const bool isSafe =
        llvm::all_of(repair.edits, [&](const Edit& edit) { return isLikelyMeant(site, edit); });
    const auto evident =
        isSafe && repair.edits.size() == 1 ? inWordsOfEdit(site, repair.edits[0]) : std::nullopt;
    Diagnostic diagnostic = evident ? *evident : inWordsOfParser(site);
    std::vector<FixIt> fixes;
    for (const Edit& edit : repair.edits) {
        const auto fix = fixFor(site, edit);
        if (!fix || (edit.inserted.empty() && repeatsMacro(site, edit.at)))
            return diagnostic;
        fixes.push_back(*fix);
    }
    // As with clang, a fix-it on the error itself is safe to apply, and one on a note is an offer.
    for (const auto& [edit, fix] : llvm::zip(repair.edits, fixes)) {
        if (!evident)
            diagnostic.attach(fix.range,
                              edit.inserted.empty() ? diag::wentOnWithout : diag::wentOnWith,
                              insertedText(edit));
        (isSafe ? diagnostic : diagnostic.notes.back()).fixIts.push_back(fix);
    }
    return diagnostic;
}

std::string summarize(const ErrorSite& site, const Repair& repair) {
    if (const std::size_t count = repair.edits[0].removed; repair.kind == Repair::Kind::Skip)
        return fmt::format("skipped {} token{}", count, count == 1 ? "" : "s");
    std::vector<std::string> parts;
    for (const Edit& edit : repair.edits) {
        for (std::size_t offset = 0; offset < edit.removed; ++offset)
            parts.push_back(fmt::format("deleted {}", describe(site.kind(edit.at + offset))));
        for (const TokenKind kind : edit.inserted)
            parts.push_back(fmt::format("inserted {}", describe(kind)));
    }
    return fmt::format("{}", fmt::join(parts, ", "));
}

} // namespace tric
