// Misspelt keywords, unknown types, semicolons out of place, and calls without their bracket.
#include "parser/recovery/slips.h"

#include "lexer/bundled_headers.h"
#include "parser/messages.h"
#include "support/spelling.h"

#include <llvm/ADT/StringExtras.h>

namespace tric {
namespace {

using T = TokenKind;

/// A slip is looked for this many tokens before the place where it is noticed.
constexpr std::size_t lookBack = 60;

std::size_t earliestSuspect(const Impasse& impasse) {
    return std::max(impasse.statementStart(), impasse.at() - std::min(impasse.at(), lookBack));
}

void guessKeyword(const Impasse& impasse, std::size_t position, std::vector<Repair>& guesses) {
    const std::string_view word = impasse.nameAt(position);
    const SourceRange range = impasse.token(position).range;
    const auto guess = [&](std::string_view meant, llvm::SmallVector<T, 3> kinds) {
        guesses.emplace_back(
            Edit{position, 1, std::move(kinds)},
            Diagnostic(range, diag::misspeltKeyword, word, meant).suggest(range, meant));
    };
    if (llvm::is_contained({"elif", "elsif", "elseif"}, word))
        guess("else if", {T::Else, T::If});
    for (const auto& [foreign, op] :
         {std::pair("and", T::AmpAmp), {"or", T::PipePipe}, {"not", T::Bang}})
        if (word == foreign)
            guess(nameOf(op), {op});
    for (const unsigned distance : {0, 1, 2})
        for (const TokenInfo& keyword : tokenTable)
            if (isKeyword(keyword.kind) && llvm::isAlpha(keyword.name[0]) &&
                misspellingDistance(word, keyword.name) == distance)
                guess(keyword.name, {keyword.kind});
}

Repair asUnknownType(const Impasse& impasse, std::size_t position) {
    return {Edit::replacement(position, T::Int),
            {impasse.token(position).range, diag::unknownType, impasse.nameAt(position)}};
}

bool looksLikeType(const Impasse& impasse, std::size_t position) {
    const bool beginsDeclaration =
        position == impasse.statementStart() ||
        impasse.is(position - 1, T::LeftParen, T::Comma, T::Const, T::Static, T::Extern);
    return beginsDeclaration && impasse.is(position + 1, T::Name, T::Star) &&
           !impasse.startsLine(position + 1) && !impasse.repeatsPrevious(position + 1);
}

/// In `int double = 2;` and `int size_t;` the grammar sees only a row of specifiers.
void guessTypeAsName(const Impasse& impasse, std::vector<Repair>& guesses) {
    const std::size_t at = impasse.at();
    const Token& last = impasse.token(at - 1);
    if (!isSpecifier(last.kind))
        return;
    std::size_t first = at - 1;
    while (first > 0 && impasse.token(first - 1).range == last.range)
        --first;
    const auto isWholeType = [&](std::size_t position) {
        return impasse.is(position, T::Int, T::Char, T::Float, T::Double);
    };
    const std::string_view word = impasse.lexer().sources().text(last.range);
    if (isWholeType(first - 1) && !impasse.repeatsPrevious(first) &&
        (word != nameOf(last.kind) || isWholeType(first)))
        guesses.emplace_back(Edit{first, at - first, {T::Name}},
                             Diagnostic(last.range, diag::typeAsName, word));
}

} // namespace

llvm::DenseSet<Name> findDeclaredNames(const std::deque<Token>& tokens) {
    llvm::DenseSet<Name> names;
    for (std::size_t at = 1; at + 1 < tokens.size(); ++at) {
        const TokenKind before = tokens[at - 1].kind;
        if (tokens[at].kind == T::Name && tokens[at + 1].kind != T::Name &&
            (isSpecifier(before) || before == T::Star || before == T::Comma))
            names.insert(tokens[at].value);
    }
    return names;
}

void guessWordSlips(const Impasse& impasse, const llvm::DenseSet<Name>& declared,
                    std::vector<Repair>& guesses) {
    for (std::size_t position = earliestSuspect(impasse); position <= impasse.at(); ++position) {
        if (!impasse.is(position, T::Name) || impasse.nameAt(position).empty())
            continue;
        const std::string_view word = impasse.nameAt(position);
        const bool isTypeOfHeader = word == "FILE" || word == "bool" || word.ends_with("_t");
        if (const BundledHeader* header = isTypeOfHeader ? headerWith(word) : nullptr) {
            guesses.push_back(asUnknownType(impasse, position));
            guesses.back().diagnostic->notes.push_back(
                adviseInclude(*header, word, impasse.lexer().file()));
        } else if (!declared.contains(impasse.token(position).value)) {
            guessKeyword(impasse, position, guesses);
            if (looksLikeType(impasse, position))
                guesses.push_back(asUnknownType(impasse, position));
        }
    }

    guessTypeAsName(impasse, guesses);

    const std::size_t at = impasse.at();
    if (at == impasse.externalStart() && impasse.is(at, T::Name) &&
        impasse.is(at + 1, T::LeftParen)) {
        const SourceRange name = impasse.token(at).range;
        guesses.emplace_back(Edit::insertion(at, T::Int),
                             Diagnostic(name, diag::implicitInt, impasse.nameAt(at))
                                 .suggest({name.begin, name.begin}, "int "));
    }
}

void guessSemicolonSlips(const Impasse& impasse, std::vector<Repair>& guesses) {
    const std::size_t at = impasse.at();
    // The next line can pass for more of the statement, as `++i` or `*p` can, so look back too.
    for (std::size_t position = at; position > earliestSuspect(impasse); --position)
        if (impasse.startsLine(position) && !impasse.is(position, T::LeftBrace) &&
            !impasse.is(position - 1, T::Else, T::Do) &&
            impasse.indentAt(position).size() <= impasse.indentAt(position - 1).size())
            guesses.emplace_back(Edit::insertion(position, T::Semicolon));

    if (at == impasse.externalStart() && impasse.is(at, T::LeftBrace) &&
        impasse.is(at - 1, T::Semicolon)) {
        const SourceRange range = impasse.token(at - 1).range;
        guesses.emplace_back(Edit::deletion(at - 1),
                             Diagnostic(range, diag::semicolonBeforeBody).suggest(range, ""));
    }

    if (impasse.openBrackets().empty() || !impasse.is(impasse.openBrackets().back() - 1, T::For))
        return;
    std::vector<Edit> edits;
    for (std::size_t position = impasse.openBrackets().back(); position < at; ++position)
        if (impasse.is(position, T::Comma))
            edits.push_back(Edit::replacement(position, T::Semicolon));
    if (edits.empty() || edits.size() > 2)
        return;
    Repair& repair = guesses.emplace_back(std::move(edits));
    repair.diagnostic.emplace(impasse.token(repair.edits[0].at).range, diag::commasInFor);
    for (const Edit& edit : repair.edits)
        repair.diagnostic->suggest(impasse.token(edit.at).range, ";");
}

/// In `printf "hi");` the grammar asks for a ';' after the name, which helps nobody.
void guessLostOpener(const Impasse& impasse, std::vector<Repair>& guesses) {
    const std::size_t at = impasse.at();
    if (!impasse.is(at - 1, T::Name) || impasse.startsLine(at) || impasse.repeatsPrevious(at) ||
        !(isLiteralOrName(impasse.kind(at)) || isSpecifier(impasse.kind(at))))
        return;
    auto depth = llvm::count_if(impasse.openBrackets(), [&](std::size_t opener) {
        return !impasse.is(opener, T::LeftBrace);
    });
    for (std::size_t position = at; position < impasse.horizon(); ++position) {
        if (impasse.is(position, T::LeftBrace, T::RightBrace, T::End) ||
            (impasse.is(position, T::Semicolon) &&
             (depth == 0 || impasse.startsLine(position + 1))))
            return;
        depth += impasse.is(position, T::LeftParen, T::LeftBracket) -
                 impasse.is(position, T::RightParen, T::RightBracket);
        if (depth < 0)
            break;
    }
    for (const T opener : {T::LeftParen, T::LeftBracket})
        guesses.emplace_back(Edit::insertion(at, opener));
}

} // namespace tric
