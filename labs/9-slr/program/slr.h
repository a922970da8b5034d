// What you write in lab 9. The tests use their own copy of this file, so do not change it.
#pragma once

#include <compare>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace slr {

using Symbol = std::string;
using SymbolSet = std::set<Symbol>;
/// A set for each nonterminal. One that is missing counts as empty.
using Sets = std::map<Symbol, SymbolSet>;

inline constexpr const char* endMarker = "$";

struct Rule {
    Symbol left;
    /// Empty for ε.
    std::vector<Symbol> right;
};

struct Grammar {
    /// Rule 0 is the added rule S' → S, so the name of S' is `rules[0].left`. Each rule takes part
    /// in the derivation of some sentence.
    std::vector<Rule> rules;
    /// With S'. All other symbols are terminals.
    SymbolSet nonterminals;

    bool isTerminal(const Symbol& symbol) const { return !nonterminals.contains(symbol); }
};

/// The nonterminals that derive ε.
SymbolSet findNullable(const Grammar& grammar);

/// The sets hold only terminals, and never ε.
Sets findFirst(const Grammar& grammar, const SymbolSet& nullable);

/// FOLLOW(S') is { $ }.
Sets findFollow(const Grammar& grammar, const SymbolSet& nullable, const Sets& first);

struct Item {
    /// An index in Grammar::rules.
    std::size_t rule;
    /// The number of symbols before the dot.
    std::size_t dot;

    auto operator<=>(const Item&) const = default;
};
using ItemSet = std::set<Item>;

struct State {
    /// The whole closure.
    ItemSet items;
    /// goto(items, X) as the number of a state, for each X where that is not empty.
    std::map<Symbol, std::size_t> successors;
};

/// The canonical collection of LR(0) items. State 0 has S' → • S, and the rest may be in any order.
std::vector<State> buildStates(const Grammar& grammar);

struct Action {
    enum class Kind : char { Shift, Reduce, Accept };
    Kind kind;
    /// The state to shift to, or the rule to reduce by.
    std::size_t number = 0;

    auto operator<=>(const Action&) const = default;
};

/// One state's row of the table.
struct Row {
    /// By terminal or $. A cell with a conflict keeps all its actions.
    std::map<Symbol, std::set<Action>> actions;
    /// By nonterminal.
    std::map<Symbol, std::size_t> gotos;
};

/// A row for each state, in the same order.
std::vector<Row> buildTable(const Grammar& grammar, const std::vector<State>& states,
                            const Sets& follow);

} // namespace slr
