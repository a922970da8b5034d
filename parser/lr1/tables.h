// The generated LR(1) tables, and the way from a token to its column in them.
#pragma once

#include "lexer/token.h"
#include "parser/lr1/generated.h"

#include <algorithm>

namespace tric::lr1 {

/// The column of each token kind, or terminalCount if the grammar does not mention it.
inline constexpr auto columns = [] {
    std::array<Terminal, tokenTable.size()> result{};
    for (std::size_t kind = 0; kind < result.size(); ++kind)
        result[kind] = std::ranges::find(terminalNames, tokenTable[kind].name) - terminalNames;
    return result;
}();

static_assert(std::ranges::count_if(columns, [](Terminal at) { return at != terminalCount; }) ==
                  terminalCount,
              "parser/lr1/tric.grammar uses a terminal that lexer/tokens.def does not declare");

inline Terminal columnOf(TokenKind kind) {
    return columns[static_cast<std::size_t>(kind)];
}

} // namespace tric::lr1
