#include "parser/recovery/wording.h"

#include "lexer/token_printer.h"
#include "parser/messages.h"

#include <fmt/format.h>

namespace tric {
namespace {

using T = TokenKind;

/// The tokens that hug the one before them.
bool isCloser(TokenKind kind) {
    return llvm::is_contained(
        {T::Semicolon, T::Comma, T::Colon, T::RightParen, T::RightBracket, T::RightBrace}, kind);
}

bool isPunctuation(TokenKind kind) {
    return isCloser(kind) || kind == T::LeftParen || kind == T::LeftBracket || kind == T::LeftBrace;
}

std::string insertedText(const Edit& edit) {
    return fmt::format(
        "{}", fmt::join(llvm::map_range(edit.inserted, [](T kind) { return nameOf(kind); }), " "));
}

SourceRange rangeOf(const Impasse& impasse, const Edit& edit) {
    const SourceLocation begin = impasse.token(edit.at).range.begin;
    if (edit.removed > 0)
        return {begin, impasse.token(edit.at + edit.removed - 1).range.end};
    const bool hugsPrevious = isCloser(edit.inserted[0]) || impasse.startsLine(edit.at);
    return hugsPrevious ? impasse.gapBefore(edit.at) : SourceRange{begin, begin};
}

/// Nothing if the edit makes up a name, or reaches outside the user's file.
std::optional<FixIt> fixFor(const Impasse& impasse, const Edit& edit) {
    const SourceRange range = rangeOf(impasse, edit);
    const SourceFile& file = impasse.lexer().file();
    if (llvm::is_contained(edit.inserted, T::Name) || !file.contains(range.begin) ||
        !file.contains(range.end))
        return std::nullopt;
    // Spaces keep the tokens on either side from running together.
    const auto runTogether = [](TokenKind left, TokenKind right) {
        const auto standsAlone = [](TokenKind kind) {
            return isPunctuation(kind) || kind == T::End;
        };
        return !standsAlone(left) && !standsAlone(right);
    };
    const Token& before = impasse.token(edit.at - 1);
    const Token& after = impasse.token(edit.at + edit.removed);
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

void addOpener(Diagnostic& diagnostic, const Impasse& impasse, TokenKind closer) {
    if (impasse.openBrackets().empty())
        return;
    const Token& opener = impasse.token(impasse.openBrackets().back());
    if (closer == T::End || (closer == T::RightParen && opener.kind == T::LeftParen) ||
        (closer == T::RightBracket && opener.kind == T::LeftBracket) ||
        (closer == T::RightBrace && opener.kind == T::LeftBrace))
        diagnostic.attach(opener.range, diag::toMatch, nameOf(opener.kind));
}

/// Whether the token at `position` follows its twin out of a macro, as in `#define N 10;`.
bool repeatsMacro(const Impasse& impasse, std::size_t position) {
    return impasse.repeatsPrevious(position) && !isLiteralOrName(impasse.kind(position)) &&
           impasse.lexer().sources().text(impasse.token(position - 1).range) !=
               nameOf(impasse.kind(position));
}

/// A ';' gets `2(x + 1)` and `int my var` parsed too, so a statement must seem to follow it.
bool canEndStatement(const Impasse& impasse, const Edit& edit) {
    const std::size_t next = edit.at + edit.removed;
    const auto open = impasse.openBrackets();
    if (impasse.startsLine(next) || impasse.is(next, T::RightBrace, T::End) ||
        (!open.empty() && impasse.is(open.back() - 1, T::For)))
        return true;
    const bool followsLoneName =
        impasse.is(edit.at - 1, T::Name) &&
        (edit.at - 1 == impasse.statementStart() || isSpecifier(impasse.kind(edit.at - 2)) ||
         impasse.is(edit.at - 2, T::RightParen));
    if (isKeyword(impasse.kind(next)))
        return !impasse.is(next, T::Sizeof);
    return !followsLoneName && edit.at >= impasse.at() && impasse.is(next, T::Name) &&
           (impasse.is(next + 1, T::Equal, T::LeftParen, T::LeftBracket, T::PlusPlus,
                       T::MinusMinus) ||
            compoundOperator(impasse.kind(next + 1)));
}

/// Supplying or dropping a separator or a bracket keeps the meaning. Any other edit invents one.
bool isLikelyMeant(const Impasse& impasse, const Edit& edit) {
    if (edit.inserted.empty())
        return isPunctuation(impasse.kind(edit.at)) || impasse.repeatsPrevious(edit.at) ||
               impasse.repeatsPrevious(edit.at + 1);
    return llvm::all_of(edit.inserted, isPunctuation) &&
           (edit.removed == 0 || isPunctuation(impasse.kind(edit.at))) &&
           (edit.inserted[0] != T::Semicolon || canEndStatement(impasse, edit));
}

/// The words for an edit that is plainly the mistake itself.
std::optional<Diagnostic> inWordsOfEdit(const Impasse& impasse, const Edit& edit) {
    const SourceRange range = rangeOf(impasse, edit);
    if (edit.removed == 1 && edit.inserted.empty() &&
        (impasse.repeatsPrevious(edit.at) || impasse.repeatsPrevious(edit.at + 1)))
        return Diagnostic(repeatsMacro(impasse, edit.at) ? impasse.token(edit.at - 1).range : range,
                          diag::oneTooMany,
                          spelling(impasse.token(edit.at), impasse.lexer().lexicon()));
    if (edit.removed > 1 || edit.inserted.size() != 1)
        return std::nullopt;

    const TokenKind wanted = edit.inserted[0];
    if (wanted == T::Semicolon && edit.removed == 0 && impasse.startsLine(edit.at))
        return Diagnostic(range, diag::missingSemicolon);
    if (edit.at != impasse.at() || !isPunctuation(wanted))
        return std::nullopt;
    Diagnostic diagnostic(range, diag::expected, describe(wanted), describe(impasse.kind(edit.at)));
    addOpener(diagnostic, impasse, wanted);
    return diagnostic;
}

/// Outside a list, a comma does get `while (a b)` parsed, but any operator would.
bool isCommaAsOperator(const Impasse& impasse, const Edit& edit) {
    if (edit.at != impasse.at() || !llvm::is_contained(edit.inserted, T::Comma) ||
        impasse.openBrackets().empty())
        return false;
    const std::size_t opener = impasse.openBrackets().back();
    return impasse.is(opener, T::LeftBracket) ||
           (impasse.is(opener, T::LeftParen) && !impasse.is(opener - 1, T::Name, T::For));
}

Diagnostic inWordsOfParser(const Impasse& impasse) {
    const std::size_t at = impasse.at();
    const Token& token = impasse.token(at);
    if (at == impasse.externalStart() &&
        (isKeyword(token.kind) || (token.kind == T::Name && !impasse.is(at + 1, T::Name) &&
                                   !isKeyword(impasse.kind(at + 1)))))
        return {token.range, diag::outsideFunction};

    Diagnostic diagnostic = impasse.error().diagnostic;
    const std::size_t first = Impasse::positionOf(diagnostic.place.range.begin);
    const std::size_t last = Impasse::positionOf(diagnostic.place.range.end - 1);
    diagnostic.place = impasse.is(first, T::End) ? impasse.gapBefore(first)
                                                 : SourceRange{impasse.token(first).range.begin,
                                                               impasse.token(last).range.end};
    if (token.kind == T::End)
        addOpener(diagnostic, impasse, T::End);
    else if (const auto& wanted = impasse.error().wanted;
             !wanted.empty() &&
             llvm::StringRef(diagnostic.message)
                 .split("found")
                 .first.contains(describe(wanted[0])) &&
             diagnostic.message.starts_with("expected"))
        addOpener(diagnostic, impasse, wanted[0]);
    return diagnostic;
}

} // namespace

Diagnostic explain(const Impasse& impasse, const Repair& repair) {
    if (repair.diagnostic)
        return *repair.diagnostic;
    if (repair.kind != Repair::Kind::Fix)
        return inWordsOfParser(impasse);
    if (isCommaAsOperator(impasse, repair.edits[0]))
        return {impasse.token(impasse.at()).range, diag::expected, "an operator",
                describe(impasse.kind(impasse.at()))};

    const bool isSafe =
        llvm::all_of(repair.edits, [&](const Edit& edit) { return isLikelyMeant(impasse, edit); });
    const auto evident =
        isSafe && repair.edits.size() == 1 ? inWordsOfEdit(impasse, repair.edits[0]) : std::nullopt;
    Diagnostic diagnostic = evident ? *evident : inWordsOfParser(impasse);
    std::vector<FixIt> fixes;
    for (const Edit& edit : repair.edits) {
        const auto fix = fixFor(impasse, edit);
        if (!fix || (edit.inserted.empty() && repeatsMacro(impasse, edit.at)))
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

std::string summarize(const Impasse& impasse, const Repair& repair) {
    if (const std::size_t count = repair.edits[0].removed; repair.kind == Repair::Kind::Skip)
        return fmt::format("skipped {} token{}", count, count == 1 ? "" : "s");
    std::vector<std::string> parts;
    for (const Edit& edit : repair.edits) {
        for (std::size_t offset = 0; offset < edit.removed; ++offset)
            parts.push_back(fmt::format("deleted {}", describe(impasse.kind(edit.at + offset))));
        for (const TokenKind kind : edit.inserted)
            parts.push_back(fmt::format("inserted {}", describe(kind)));
    }
    return fmt::format("{}", fmt::join(parts, ", "));
}

} // namespace tric
