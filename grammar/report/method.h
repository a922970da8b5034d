// Every parsing method behind one interface, for the commands `check`, `table` and `parse`.
#pragma once

#include "grammar/lr/lr_automaton.h"
#include "grammar/parse/parse_run.h"
#include "grammar/report/notation.h"

#include <memory>

namespace tric::grammar {

struct Verdict {
    bool isMember;
    /// One line.
    std::string reason;
    /// Figures such as `states`.
    json::Object figures = {};
};

struct ParseOutcome {
    /// None if the input is rejected, and two if it is known to be ambiguous.
    std::vector<ParseTree> trees;
    Rejection rejection;
};

class Method {
public:
    virtual ~Method() = default;

    virtual Verdict verdict() const = 0;
    /// Why it cannot run on this grammar even by taking sides in each conflict; empty if it can.
    virtual std::string obstacle() const { return ""; }
    /// Gives false if the method has no table.
    virtual bool addTable(Document&) const { return false; }
    /// Gives nothing if the method is not a stack machine.
    virtual std::optional<ParseRun> run(SymbolSpan) const { return std::nullopt; }
    /// Adds the trace or chart to `document`.
    virtual ParseOutcome parse(SymbolSpan input, Document& document) const = 0;
};

enum class Family : std::uint8_t { Backtrack, Ll, Lr, StrongLr, Precedence, Earley, Cyk };

struct MethodKind {
    std::string_view name;
    Family family;
    /// With `{}` for k.
    std::string_view title;
    /// The number of tokens of lookahead, unless the user chooses it.
    std::optional<unsigned> fixedK;
};

inline constexpr MethodKind methodKinds[] = {
    {"backtrack", Family::Backtrack, "backtracking", 1},
    {"ll1", Family::Ll, "LL(1)", 1},
    {"llk", Family::Ll, "LL({})", std::nullopt},
    {"lr0", Family::Lr, "LR(0)", 0},
    {"slr1", Family::Lr, "SLR(1)", 1},
    {"lalr1", Family::Lr, "LALR(1)", 1},
    {"lr1", Family::Lr, "LR(1)", 1},
    {"lrk", Family::Lr, "LR({})", std::nullopt},
    {"strong-lr", Family::StrongLr, "strong LR({})", std::nullopt},
    {"op", Family::Precedence, "operator precedence", 1},
    {"earley", Family::Earley, "Earley", 1},
    {"cyk", Family::Cyk, "CYK", 1},
};

struct MethodChoice {
    const MethodKind* kind;
    unsigned k;

    /// The name must be in methodKinds.
    static MethodChoice named(std::string_view name, unsigned k = 1);

    std::string title() const;
    bool canBeExplained() const { return isBottomUp() || (kind->family == Family::Ll && k == 1); }
    bool isBottomUp() const {
        return kind->family == Family::Lr || kind->family == Family::StrongLr ||
               kind->family == Family::Precedence;
    }
};

/// Builds the method's tables. It keeps references to `grammar` and `limits`.
std::unique_ptr<Method> makeMethod(const Grammar& grammar, MethodChoice choice,
                                   const Limits& limits);

/// For a choice of the family Lr.
LrAutomaton buildAutomaton(const Grammar& grammar, MethodChoice choice, const Limits& limits);

// What makeMethod() chooses among.
std::unique_ptr<Method> makeBacktracking(const Grammar& grammar, const Limits& limits);
std::unique_ptr<Method> makeLl(const Grammar& grammar, unsigned k, const Limits& limits);
std::unique_ptr<Method> makeLr(const Grammar& grammar, LrAutomaton automaton, const Limits& limits);
std::unique_ptr<Method> makeStrongLr(const Grammar& grammar, unsigned k, const Limits& limits);
std::unique_ptr<Method> makePrecedence(const Grammar& grammar, const Limits& limits);
std::unique_ptr<Method> makeEarley(const Grammar& grammar, const Limits& limits);
std::unique_ptr<Method> makeCyk(const Grammar& grammar, const Limits& limits);

/// Adds a stack machine's trace to `document`.
ParseOutcome showRun(const Grammar& grammar, SymbolSpan input, ParseRun run, Document& document);

/// Throws LimitExceeded if a table is too large to be put together for printing.
void checkTableSize(std::size_t rows, std::size_t columns, const Limits& limits);

} // namespace tric::grammar
