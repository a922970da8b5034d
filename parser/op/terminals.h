// The terminals of the operator grammar, looked up by name while the compiler is compiled.
#pragma once

#include "lexer/token.h"
#include "parser/op/generated.h"

#include <algorithm>

namespace tric::op {

/// Stands for a token that the grammar does not mention.
inline constexpr Terminal noTerminal = terminalCount;

/// `"SEP"_t` is that terminal. A name that is not in tric.grammar does not compile.
consteval Terminal operator""_t(const char* name, std::size_t) {
    const auto* found = std::ranges::find(terminalNames, name);
    if (found == std::end(terminalNames))
        throw "parser/op/tric.grammar has no such terminal";
    return found - terminalNames;
}

/// Whether the refiner makes this terminal out of nothing.
constexpr bool isInserted(Terminal terminal) {
    return terminal == "BOF"_t || terminal == "EOF"_t || terminal == "SEP"_t ||
           terminal == "SEP@file"_t ||
           (terminal != noTerminal && terminalNames[terminal].starts_with("OF"));
}

static_assert(std::ranges::all_of(terminalNames,
                                  [](const std::string_view& name) {
                                      return isInserted(&name - terminalNames) ||
                                             std::ranges::count(tokenTable,
                                                                name.substr(0, name.find('@', 1)),
                                                                &TokenInfo::name) > 0;
                                  }),
              "parser/op/tric.grammar uses a terminal that lexer/tokens.def does not declare");

/// For each token kind, the terminal that is its name followed by `suffix`.
consteval auto terminalsWith(std::string_view suffix) {
    std::array<Terminal, tokenTable.size()> result{};
    for (std::size_t kind = 0; kind < result.size(); ++kind) {
        const std::string_view token = tokenTable[kind].name;
        result[kind] = std::ranges::find_if(terminalNames,
                                            [&](std::string_view name) {
                                                return name.starts_with(token) &&
                                                       name.substr(token.size()) == suffix;
                                            }) -
                       terminalNames;
    }
    return result;
}

inline Terminal plainTerminal(TokenKind kind) {
    static constexpr auto table = terminalsWith("");
    return table[static_cast<std::size_t>(kind)];
}

/// The form `+@pre` of `+`, or noTerminal.
inline Terminal prefixTerminal(TokenKind kind) {
    static constexpr auto table = terminalsWith("@pre");
    return table[static_cast<std::size_t>(kind)];
}

inline Relation relationBetween(Terminal top, Terminal next) {
    return next == noTerminal ? Relation::None : relations[top][next];
}

/// Whether a symbol on the stack can stand where a rule has `wanted`.
inline bool fits(Symbol wanted, Symbol found) {
    if (wanted.isPhrase())
        return (wanted.kinds & found.kinds) != 0;
    return !found.isPhrase() && wanted.terminal == found.terminal;
}

} // namespace tric::op
