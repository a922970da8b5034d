// Transformations that keep a grammar's language. If that is empty, the result's start symbol may
// have no rules.
#pragma once

#include "grammar/transform/draft.h"

namespace tric::grammar {

/// The only one that keeps precedence declarations and actions.
Grammar removeUselessRules(const Grammar& grammar, TransformContext& context);

/// If the language holds ε, the start symbol keeps an empty rule, and is on no right side. The
/// conventions can change both, here and in the normal forms.
Grammar removeEmptyRules(const Grammar& grammar, TransformContext& context);

Grammar removeUnitRules(const Grammar& grammar, TransformContext& context);

Grammar removeLeftRecursion(const Grammar& grammar, TransformContext& context);

/// No two rules of a nonterminal then begin with the same symbol.
Grammar leftFactor(const Grammar& grammar, TransformContext& context);

/// Brings out the common prefixes that nonterminals hide, for leftFactor().
Grammar substituteHiddenPrefixes(const Grammar& grammar, TransformContext& context);

/// Chooses among the other steps, and records them all. It fails if it finds no LL(1) grammar.
Grammar makeLl1(const Grammar& grammar, TransformContext& context);

/// The start symbol is then on no right side.
Grammar addStartSymbol(const Grammar& grammar, TransformContext& context);

/// A terminal then stands only in a rule of its own.
Grammar separateTerminals(const Grammar& grammar, TransformContext& context);

/// No rule then has more than two symbols.
Grammar cutIntoPairs(const Grammar& grammar, TransformContext& context);

/// Every rule is then A → a B1 … Bn with n ≥ 0, or S → ε.
Grammar toGreibachNormalForm(const Grammar& grammar, TransformContext& context);

/// Every rule is then A → B C, A → a, or S → ε, and the start symbol S is on no right side.
Grammar toChomskyNormalForm(const Grammar& grammar, TransformContext& context);

/// Rewrites the nonterminals into layers which need no declarations, and allow just the trees that
/// the LR(1) parser would build with them. So %nonassoc does shrink the language, as it does in
/// yacc. It fails if the result is ambiguous, or is seen to lack any other sentence.
Grammar layerByPrecedence(const Grammar& grammar, TransformContext& context);

struct BookName {
    std::string_view name;
    Conventions conventions;
};

inline constexpr BookName books[] = {
    {"sipser", {Book::Sipser, NewStart::Always, true}},
    {"hopcroft", {Book::Hopcroft, NewStart::Never, false}},
    {"linz", {Book::Linz, NewStart::Never, false}},
    {"sudkamp", {Book::Sudkamp, NewStart::IfUsed, true}},
};

struct Transformation {
    std::string_view name;
    Grammar (*apply)(const Grammar&, TransformContext&);
};

inline constexpr Transformation transformations[] = {
    {"useless", removeUselessRules},
    {"epsilon", removeEmptyRules},
    {"unit", removeUnitRules},
    {"left-recursion", removeLeftRecursion},
    {"left-factor", leftFactor},
    {"cnf", toChomskyNormalForm},
    {"precedence", layerByPrecedence},
    {"substitute", substituteHiddenPrefixes},
    {"ll1", makeLl1},
    {"start", addStartSymbol},
    {"terminals", separateTerminals},
    {"pairs", cutIntoPairs},
    {"greibach", toGreibachNormalForm},
};

} // namespace tric::grammar
