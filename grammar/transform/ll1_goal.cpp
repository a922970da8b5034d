// Looks for an LL(1) grammar as one does by hand: remove left recursion, then factor, and where a
// conflict is left bring out a prefix to factor. No algorithm can always succeed, because some
// languages have no LL(1) grammar, and it is undecidable which (Rosenkrantz and Stearns, 1970).
#include "grammar/analysis/defects.h"
#include "grammar/analysis/first_follow.h"
#include "grammar/explain/ambiguity.h"
#include "grammar/ll/ll_table.h"
#include "grammar/lr/reachable_states.h"
#include "grammar/transform/transforms.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

/// For a FIRST/FOLLOW conflict: a pair `B Y` where B ends in the nonterminal and Y brings the
/// token.
std::optional<SymbolString> findPairInConflict(const Grammar& grammar, const Limits& limits) {
    const LlTable table = buildLlTable(grammar, 1, limits);
    const FirstSets first(grammar);
    const std::vector<llvm::BitVector> endings = findDescendants(grammar, Side::Right);
    for (const auto& [row, lookahead] : table.conflicts()) {
        const SymbolId nullable = table.rows[row].nonterminal;
        if (!first.isNullable(nullable))
            continue;
        for (const Rule& rule : grammar.rules())
            for (SymbolSpan rest = rule.right; rest.size() > 1; rest = rest.drop_front())
                if ((rest[0] == nullable || endings[rest[0]][nullable]) &&
                    first.of(rest.drop_front())[lookahead[0]])
                    return rest.take_front(2).vec();
    }
    return std::nullopt;
}

SymbolString replaceAll(SymbolSpan right, SymbolSpan old, SymbolId replacement) {
    SymbolString result;
    while (!right.empty()) {
        const bool isFound = right.take_front(old.size()) == old;
        result.push_back(isFound ? replacement : right[0]);
        right = right.drop_front(isFound ? old.size() : 1);
    }
    return result;
}

/// Gives the nonterminals whose rules have changed.
SymbolString replaceEverywhere(Draft& draft, SymbolSpan old, SymbolId replacement) {
    SymbolString changed;
    for (const SymbolId left : draft.nonterminals()) {
        const std::vector<SymbolString> before = draft.take(left);
        for (const SymbolString& right : before)
            draft.add(left, replaceAll(right, old, replacement));
        if (draft.alternatives(left) != before)
            changed.push_back(left);
    }
    return changed;
}

/// A new nonterminal for `B Y` turns a FIRST/FOLLOW conflict into one that factoring can cure.
Grammar absorbFollower(const Grammar& grammar, TransformContext& context) {
    const std::optional<SymbolString> pair = findPairInConflict(grammar, context.limits);
    if (!pair)
        return grammar;
    Draft draft(grammar, context);
    const SymbolId both = draft.addNonterminal(draft.name(pair->front()), pair->front());
    for (const SymbolString& right : draft.alternatives(pair->front()))
        draft.add(both, concatenate(right, pair->back()));
    SymbolString changed = replaceEverywhere(draft, *pair, both);
    if (!llvm::is_contained(changed, both))
        changed.push_back(both);
    draft.record(fmt::format("One token cannot tell where {} ends and {} begins, so let {} stand "
                             "for the two together.",
                             draft.name(pair->front()), draft.name(pair->back()), draft.name(both)),
                 changed);
    return removeUselessRules(draft.finish(), context);
}

class Ll1Search {
public:
    Ll1Search(Grammar grammar, TransformContext& context)
        : context_(context), current_(std::move(grammar)) {}

    Grammar run() {
        apply("useless", removeUselessRules);
        if (current_.rulesOf(current_.start()).empty())
            return current_;
        if (declaresPrecedence(current_))
            apply("precedence", layerByPrecedence);
        if (!findLeftRecursion(current_).empty()) {
            apply("left-recursion", removeLeftRecursion);
            apply("useless", removeUselessRules);
        }
        factor();

        // If the rounds lead nowhere, the user is better off without them.
        const Grammar factored = current_;
        const std::size_t stepCount = context_.steps.size();
        if (succeedsInRounds())
            return current_;
        context_.steps.resize(stepCount);
        return giveUp(factored);
    }

private:
    /// A symbol by its name, and whether it is a terminal. Each step numbers them afresh.
    using Name = std::pair<std::string, bool>;
    using Definition = std::set<std::vector<Name>>;

    /// Gives whether the step changed the grammar.
    bool apply(std::string_view name, Grammar (*step)(const Grammar&, TransformContext&)) {
        const std::size_t stepCount = context_.steps.size();
        current_ = step(current_, context_);
        for (TransformStep& each : llvm::drop_begin(context_.steps, stepCount))
            each.transformation = name;
        forgetDroppedNames();
        return context_.steps.size() > stepCount;
    }

    bool isLl1() const { return buildLlTable(current_, 1, context_.limits).conflicts().empty(); }

    bool succeedsInRounds() {
        constexpr unsigned mostRounds = 20;
        constexpr std::size_t growth = 10;
        constexpr std::size_t spareRules = 100;
        const std::size_t mostRules = growth * current_.rules().size() + spareRules;
        try {
            for (unsigned round = 0; !isLl1(); ++round) {
                if (round == mostRounds || current_.rules().size() > mostRules)
                    return false;
                remember();
                if (!apply("substitute", substituteHiddenPrefixes) &&
                    !apply("substitute", absorbFollower))
                    return false;
                factor();
            }
        } catch (const LimitExceeded&) {
            return false;
        }
        return true;
    }

    void factor() {
        remember();
        apply("left-factor", leftFactor);
        while (reuseOneNonterminal()) {
        }
    }

    Definition definitionOf(SymbolId left) const {
        Definition definition;
        for (const RuleId id : current_.rulesOf(left)) {
            std::vector<Name> right;
            for (const SymbolId symbol : current_.rule(id).right)
                right.emplace_back(current_.name(symbol), current_.isTerminal(symbol));
            definition.insert(std::move(right));
        }
        return definition;
    }

    void remember() {
        for (const SymbolId left : current_.nonterminals()) {
            earlier_.try_emplace(definitionOf(left), current_.name(left));
            oldNames_.insert(current_.name(left));
        }
    }

    /// A later step may give such a name to a nonterminal with another language.
    void forgetDroppedNames() {
        std::erase_if(oldNames_, [&](const std::string& name) { return !nonterminalNamed(name); });
        const auto isDropped = [&](const Name& name) {
            return !name.second && !oldNames_.contains(name.first);
        };
        std::erase_if(earlier_, [&](const auto& entry) {
            return !oldNames_.contains(entry.second) ||
                   llvm::any_of(entry.first, [&](const std::vector<Name>& right) {
                       return llvm::any_of(right, isDropped);
                   });
        });
    }

    std::optional<SymbolId> nonterminalNamed(const std::string& name) const {
        for (const SymbolId symbol : current_.nonterminals())
            if (current_.name(symbol) == name)
                return symbol;
        return std::nullopt;
    }

    /// Factoring may give a new nonterminal the very rules that an old one had. Using the old one
    /// ends what would otherwise go on for ever.
    bool reuseOneNonterminal() {
        for (const SymbolId added : current_.nonterminals()) {
            const auto known = earlier_.find(definitionOf(added));
            if (oldNames_.contains(current_.name(added)) || known == earlier_.end())
                continue;
            Draft draft(current_, context_);
            draft.take(added);
            draft.record(fmt::format("{0} has the rules that {1} had, so use {1} in its place.",
                                     current_.name(added), known->second),
                         replaceEverywhere(draft, added, nonterminalNamed(known->second).value()));
            context_.steps.back().transformation = "left-factor";
            const std::size_t stepCount = context_.steps.size() - 1;
            // With left recursion, as in A → A, the language could shrink.
            if (Grammar result = draft.finish(); findLeftRecursion(result).empty()) {
                current_ = std::move(result);
                apply("useless", removeUselessRules);
                return true;
            }
            context_.steps.resize(stepCount);
        }
        return false;
    }

    Grammar giveUp(const Grammar& result) {
        const LlTable table = buildLlTable(result, 1, context_.limits);
        const auto [row, lookahead] = table.conflicts().front();
        const std::vector<RuleId>& rules = table.rows[row].cells.at(lookahead);
        context_.hasFailed = true;
        context_.notes.push_back(fmt::format(
            "No LL(1) grammar was found. Below, both {} and {} are chosen on {}.",
            result.ruleText(rules[0]), result.ruleText(rules[1]), result.text(lookahead)));
        if (const Ambiguity found = findAmbiguity(result, context_.limits); !found.trees.empty())
            context_.notes.push_back(fmt::format(
                "The grammar is ambiguous: “{}” has two parse trees. For operators, declare their "
                "precedence with %left or %right, and try again.",
                result.text(found.sentence())));
        else
            context_.notes.emplace_back(
                "More substituting and factoring did not cure that. The "
                "language may have no LL(1) grammar, but this is no proof.");
        return result;
    }

    TransformContext& context_;
    Grammar current_;
    /// The rules that each nonterminal has had. All the steps keep each one's language.
    std::map<Definition, std::string> earlier_;
    std::set<std::string> oldNames_;
};

} // namespace

Grammar makeLl1(const Grammar& grammar, TransformContext& context) {
    context.showsSteps = true;
    if (!buildLlTable(grammar, 1, context.limits).conflicts().empty() ||
        !findLeftRecursion(grammar).empty())
        return Ll1Search(grammar, context).run();
    context.notes.emplace_back("The grammar is LL(1) already.");
    return grammar;
}

} // namespace tric::grammar
