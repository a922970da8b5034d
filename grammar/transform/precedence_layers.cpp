// From declared precedence to layers such as E → E + T | T.
//
// One layer for each level is right for binary operators, but loses `a ^ - b` if ^ binds tighter
// than the minus. So this starts from what yacc does. A rule that begins with E is open on the
// left, and one that ends with E is open on the right. An operand between a rule and a token can be
// made by
//
//     a left-open rule    only if yacc would shift its operator, not reduce the rule to the left
//     a right-open rule   only if yacc would reduce it, not shift the token to the right
//
// A layer is such a pair of restrictions. Layers that turn out alike are merged, and one that holds
// all the rules of another refers to it. For binary operators that gives the familiar layers.
#include "grammar/lr/action_table.h"
#include "grammar/transform/transforms.h"

#include <fmt/format.h>
#include <llvm/ADT/STLExtras.h>

namespace tric::grammar {
namespace {

class Layering {
public:
    Layering(const Grammar& grammar, SymbolId expression, const Limits& limits)
        : grammar_(grammar), expression_(expression), limits_(limits) {
        layerFor({});
        while (layers_.size() < restrictions_.size())
            layers_.push_back(rulesUnder(Restriction(restrictions_[layers_.size()])));
        mergeEqualLayers();
    }

    bool changesAnything() const { return layers_.size() > 1; }

    void writeTo(Draft& draft) const {
        // The more rules a layer has, the looser it is. The unrestricted one stays first.
        auto order = llvm::to_vector(llvm::seq<std::size_t>(0, layers_.size()));
        std::ranges::stable_sort(order, std::greater(),
                                 [&](std::size_t layer) { return layers_[layer].size(); });
        SymbolString symbols(layers_.size(), expression_);
        SymbolString changed{expression_};
        for (const std::size_t layer : llvm::drop_begin(order)) {
            std::string name = draft.name(expression_);
            name.insert(name.size() - (name.size() > 2 && name.ends_with('>') ? 1 : 0),
                        std::to_string(changed.size()));
            changed.push_back(symbols[layer] = draft.addNonterminal(name, expression_));
        }

        draft.take(expression_);
        for (const std::size_t layer : order) {
            const auto* inner = llvm::find_if(order, [&](std::size_t other) {
                return layers_[other].size() < layers_[layer].size() && !layers_[other].empty() &&
                       std::ranges::includes(layers_[layer], layers_[other]);
            });
            for (const Variant& variant : layers_[layer])
                if (inner == order.end() || !layers_[*inner].contains(variant))
                    draft.add(symbols[layer], rightSide(variant, symbols));
            if (inner != order.end())
                draft.add(symbols[layer], {symbols[*inner]});
        }
        draft.record(fmt::format("Split {} into layers by the precedence of its operators.",
                                 draft.name(expression_)),
                     changed);
    }

private:
    /// The rules that are ruled out from the left, and those from the right.
    using Restriction = std::pair<std::set<RuleId>, std::set<RuleId>>;
    /// A rule, and the layer of each E in it.
    using Variant = std::pair<RuleId, std::vector<std::size_t>>;
    using Layer = std::set<Variant>;

    SymbolSpan rightOf(RuleId id) const { return grammar_.rule(id).right; }
    Precedence precedenceAt(RuleId id, std::size_t position) const {
        return grammar_.symbol(rightOf(id)[position]).precedence;
    }
    bool isOpenOnLeft(RuleId id) const {
        return rightOf(id).size() > 1 && rightOf(id).front() == expression_;
    }
    bool isOpenOnRight(RuleId id) const {
        return rightOf(id).size() > 1 && rightOf(id).back() == expression_;
    }

    /// For the last operand of `owner`.
    std::set<RuleId> ruledOutAfter(RuleId owner) const {
        std::set<RuleId> rules;
        for (const RuleId id : grammar_.rulesOf(expression_)) {
            const Preference choice =
                isOpenOnLeft(id) ? prefer(grammar_.precedenceOf(owner), precedenceAt(id, 1))
                                 : Preference::Undecided;
            if (choice == Preference::Reduce || choice == Preference::Error)
                rules.insert(id);
        }
        return rules;
    }

    /// For the operand of `owner` that ends at `next`, where a token follows it.
    std::set<RuleId> ruledOutBefore(RuleId owner, std::size_t next) const {
        std::set<RuleId> rules;
        for (const RuleId id : grammar_.rulesOf(expression_)) {
            // Within a rule, the only rival is one that ends just there, as with a dangling else.
            const bool competes =
                isOpenOnRight(id) && (next == 1 || rightOf(id) == rightOf(owner).take_front(next));
            const Preference choice =
                competes ? prefer(grammar_.precedenceOf(id), precedenceAt(owner, next))
                         : Preference::Undecided;
            if (choice == Preference::Shift || choice == Preference::Error)
                rules.insert(id);
        }
        return rules;
    }

    std::size_t layerFor(const Restriction& restriction) {
        const auto [entry, isNew] = known_.try_emplace(restriction, restrictions_.size());
        if (isNew) {
            restrictions_.push_back(restriction);
            limits_.checkStates(restrictions_.size());
        }
        return entry->second;
    }

    /// The first operand inherits the restriction from the left, and the last that from the right.
    Layer rulesUnder(const Restriction& restriction) {
        const auto& [fromLeft, fromRight] = restriction;
        Layer layer;
        for (const RuleId id : grammar_.rulesOf(expression_)) {
            if (fromLeft.contains(id) || fromRight.contains(id))
                continue;
            std::vector<std::size_t> operands;
            for (const auto [at, symbol] : llvm::enumerate(rightOf(id))) {
                if (symbol != expression_)
                    continue;
                const bool isLast = at + 1 == rightOf(id).size();
                operands.push_back(layerFor({at == 0  ? fromLeft
                                             : isLast ? ruledOutAfter(id)
                                                      : std::set<RuleId>(),
                                             isLast ? fromRight : ruledOutBefore(id, at + 1)}));
            }
            layer.emplace(id, std::move(operands));
        }
        return layer;
    }

    /// As a finite automaton is minimised: all layers are taken as equal until they prove
    /// otherwise.
    void mergeEqualLayers() {
        std::vector<std::size_t> group(layers_.size(), 0);
        for (std::size_t groupCount = 1;;) {
            std::map<Layer, std::size_t> groups;
            std::vector<Layer> merged;
            std::vector<std::size_t> refined;
            for (const Layer& layer : layers_) {
                Layer renamed;
                for (Variant variant : layer) {
                    for (std::size_t& operand : variant.second)
                        operand = group[operand];
                    renamed.insert(std::move(variant));
                }
                const auto [entry, isNew] = groups.try_emplace(renamed, groups.size());
                refined.push_back(entry->second);
                if (isNew)
                    merged.push_back(std::move(renamed));
            }
            if (std::exchange(groupCount, groups.size()) == groups.size()) {
                layers_ = std::move(merged);
                return;
            }
            group = std::move(refined);
        }
    }

    SymbolString rightSide(const Variant& variant, SymbolSpan symbols) const {
        SymbolString right = rightOf(variant.first);
        auto operand = variant.second.begin();
        for (SymbolId& symbol : right)
            if (symbol == expression_)
                symbol = symbols[*operand++];
        return right;
    }

    const Grammar& grammar_;
    SymbolId expression_;
    const Limits& limits_;
    std::map<Restriction, std::size_t> known_;
    std::vector<Restriction> restrictions_;
    std::vector<Layer> layers_;
};

} // namespace

Grammar layerByPrecedence(const Grammar& grammar, TransformContext& context) {
    Draft draft(grammar, context);
    bool hasChanged = false;
    for (const SymbolId nonterminal : grammar.nonterminals()) {
        const Layering layering(grammar, nonterminal, context.limits);
        if (layering.changesAnything())
            layering.writeTo(draft);
        hasChanged |= layering.changesAnything();
    }
    if (!hasChanged)
        context.notes.emplace_back(
            "No nonterminal has operators of its own that declared precedence decides between.");
    Grammar result = draft.finish();
    if (hasChanged && countConflicts(result, buildLalr1(result, context.limits)).any())
        context.notes.emplace_back(
            "The result still has LALR(1) conflicts, and may be ambiguous; 'explain' says why.");
    return result;
}

} // namespace tric::grammar
