#include "parser/recovery/skipping.h"

namespace tric {
namespace {

using T = TokenKind;

constexpr T statementFollowers[] = {T::RightBrace, T::If,      T::For,   T::Do,       T::Switch,
                                    T::Case,       T::Default, T::Break, T::Continue, T::Return};
constexpr T conditionFollowers[] = {T::LeftBrace, T::RightBrace, T::If,    T::For,     T::Do,
                                    T::Switch,    T::Return,     T::Break, T::Continue};
constexpr T emptyStatement[] = {T::Semicolon};
constexpr T anyCondition[] = {T::LeftParen, T::Name, T::RightParen};

/// Counts the brackets that are open in text that may not nest properly.
struct Depth {
    int braces = 0;
    int parens = 0;

    void pass(TokenKind kind) {
        braces = std::max(0, braces + (kind == T::LeftBrace) - (kind == T::RightBrace));
        parens = std::max(0, parens + (kind == T::LeftParen) - (kind == T::RightParen));
        if (kind == T::LeftBrace || kind == T::RightBrace)
            parens = 0;
    }
};

std::size_t endOfPhrase(const Impasse& impasse, std::size_t start, const SynchronizingSet& set) {
    Depth depth;
    std::size_t position = start;
    for (; !impasse.is(position, T::End); ++position) {
        const bool isPastError = position >= impasse.at();
        const bool beginsBranch = position == start || impasse.is(position - 1, T::Else);
        if (isPastError && depth.braces == 0 && !beginsBranch &&
            llvm::is_contained(set.following, impasse.kind(position)))
            break;
        depth.pass(impasse.kind(position));
        // A '(' that is never closed must not swallow the lines below.
        const bool isOutside =
            depth.braces == 0 &&
            (depth.parens == 0 || (set.last == T::Semicolon && impasse.startsLine(position + 1)));
        if (isPastError && isOutside && impasse.is(position, set.last, T::RightBrace) &&
            !impasse.is(position + 1, T::Else))
            return position + 1;
    }
    return position;
}

} // namespace

const SynchronizingSet afterCondition{T::RightParen, conditionFollowers, anyCondition};
const SynchronizingSet afterStatement{T::Semicolon, statementFollowers, emptyStatement};

std::optional<Repair> skipPhrase(const Impasse& impasse, std::size_t start,
                                 const SynchronizingSet& set) {
    const std::size_t end = endOfPhrase(impasse, start, set);
    const Repair skip({start, end - start, {set.filler.begin(), set.filler.end()}},
                      Repair::Kind::Skip);
    const std::size_t reach = impasse.reach(skip);
    if (reach > std::max(end, impasse.at()) || reach == impasse.horizon())
        return skip;
    return std::nullopt;
}

Repair skipExternal(const Impasse& impasse) {
    Depth depth;
    std::size_t position = impasse.externalStart();
    for (; !impasse.is(position, T::End); ++position) {
        const bool endsExternal = depth.braces == 0 && depth.parens == 0 &&
                                  impasse.is(position - 1, T::Semicolon, T::RightBrace);
        const bool beginsGlobal = endsExternal && isSpecifier(impasse.kind(position)) &&
                                  impasse.indentAt(position).empty();
        if (position > impasse.at() && (beginsGlobal || impasse.startsFunction(position)))
            break;
        depth.pass(impasse.kind(position));
    }
    return {{impasse.externalStart(), position - impasse.externalStart()}, Repair::Kind::Skip};
}

} // namespace tric
