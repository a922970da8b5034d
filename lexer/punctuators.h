// A finite automaton for the punctuators, built from tokens.def while the compiler is compiled.
// Its states are the prefixes of the spellings.
#pragma once

#include "lexer/token.h"

namespace tric {

class PunctuatorAutomaton {
public:
    struct Match {
        TokenKind kind = TokenKind::Stray;
        std::size_t length = 0;
    };

    constexpr PunctuatorAutomaton() {
        accepts_.fill(TokenKind::Stray);
#define PUNCTUATOR(Kind, spelling) add(spelling, TokenKind::Kind);
#define RESERVED_SYMBOL(spelling, advice) add(spelling, TokenKind::Reserved);
#include "lexer/tokens.def"
    }

    /// The longest punctuator at the start of the null-terminated `text`: "a+++b" is a ++ + b.
    constexpr Match longestMatch(const char* text) const {
        Match match;
        std::size_t length = 0;
        for (State state = step(start, text[0]); state != start; state = step(state, text[length]))
            if (++length; accepts_[state] != TokenKind::Stray)
                match = {accepts_[state], length};
        return match;
    }

private:
    using State = std::uint8_t;
    /// No edge leads back to the start, so an edge to it means "no edge".
    static constexpr State start = 0;
    static constexpr std::size_t maxStates = 96;

    constexpr State step(State state, char character) const {
        return edges_[state][static_cast<unsigned char>(character)];
    }

    constexpr void add(std::string_view spelling, TokenKind kind) {
        State state = start;
        for (const char character : spelling) {
            State& next = edges_[state][static_cast<unsigned char>(character)];
            if (next == start)
                next = stateCount_++;
            state = next;
        }
        if (accepts_[state] == TokenKind::Stray)
            accepts_[state] = kind;
    }

    std::array<std::array<State, 256>, maxStates> edges_{};
    std::array<TokenKind, maxStates> accepts_{};
    State stateCount_ = 1;
};

inline constexpr PunctuatorAutomaton punctuators;

} // namespace tric
