// What makes a grammar wasteful, or unfit for top-down parsing.
#pragma once

#include "grammar/grammar.h"

namespace tric::grammar {

/// The symbols that occur in some derivation from the start, using only the rules in `usable`.
llvm::BitVector findReachable(const Grammar& grammar, const llvm::BitVector& usable);
llvm::BitVector findReachable(const Grammar& grammar);

/// The rules that occur in the derivation of some sentence.
llvm::BitVector findUsefulRules(const Grammar& grammar);

enum class Side : std::uint8_t { Left, Right, Anywhere };

/// For each nonterminal, the symbols that one or more rules can put on that side of it. No symbol
/// is erased to get there.
std::vector<llvm::BitVector> findDescendants(const Grammar& grammar, Side side);

/// A rule, and a symbol in it that has only nullable symbols before it.
struct LeftCorner {
    RuleId rule;
    std::uint32_t position;
};

/// A way from a nonterminal back to itself. Each step's symbol is the next step's left side.
struct Recursion {
    std::vector<LeftCorner> chain;

    bool isDirect() const { return chain.size() == 1; }
    /// Whether it passes over a nullable symbol, as in A → B A x with B ⇒* ε.
    bool isHidden() const;
};

/// A ⇒⁺ A α. Gives each directly left-recursive rule, and a shortest indirect chain through each
/// nonterminal that has one.
std::vector<Recursion> findLeftRecursion(const Grammar& grammar);

/// The nonterminals on those chains.
llvm::BitVector findLeftRecursive(const Grammar& grammar);

/// A ⇒⁺ A, in the same form.
std::vector<Recursion> findCycles(const Grammar& grammar);

/// "A → B c, B → A d".
std::string chainText(const Grammar& grammar, const Recursion& recursion);
/// "direct", "indirect" or "hidden".
std::string_view kindText(const Recursion& recursion);

/// Rules of one nonterminal that begin with the same `length` symbols.
struct CommonPrefix {
    std::vector<RuleId> rules;
    std::size_t length;
};

std::vector<CommonPrefix> findCommonPrefixes(const Grammar& grammar);

std::size_t commonPrefixLength(SymbolSpan one, SymbolSpan other);

} // namespace tric::grammar
