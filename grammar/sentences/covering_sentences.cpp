#include "grammar/sentences/covering_sentences.h"

#include "grammar/analysis/shortest.h"

#include <llvm/ADT/STLExtras.h>

#include <set>

namespace tric::grammar {
namespace {

/// The tokens on either side of a nonterminal in some sentence.
struct Context {
    SymbolString before;
    SymbolString after;

    std::size_t size() const { return before.size() + after.size(); }
};

class Coverer {
public:
    Coverer(const Grammar& grammar, std::size_t maxLength)
        : grammar_(grammar), shortest_(grammar), maxLength_(maxLength),
          contexts_(grammar.symbolCount()) {}

    std::vector<SymbolString> run() {
        contexts_[grammar_.addedStart()].emplace();
        for (bool hasShrunk = true; std::exchange(hasShrunk, false);)
            forEachUse([&](SymbolId nonterminal, const Context& context) {
                if (auto& known = contexts_[nonterminal];
                    !known || context.size() < known->size()) {
                    known = context;
                    hasShrunk = true;
                }
            });

        std::set<SymbolString> sentences;
        forEachUse([&](SymbolId nonterminal, const Context& context) {
            for (const RuleId inner : grammar_.rulesOf(nonterminal)) {
                SymbolString sentence = context.before;
                if (appendYield(grammar_.rule(inner).right, sentence) &&
                    appendYield(context.after, sentence))
                    sentences.insert(std::move(sentence));
            }
        });
        std::vector<SymbolString> result(sentences.begin(), sentences.end());
        std::ranges::stable_sort(result, {}, &SymbolString::size);
        return result;
    }

private:
    /// Visits each nonterminal on the right of a rule whose left side has a context.
    void forEachUse(auto visit) {
        for (const Rule& rule : grammar_.rules()) {
            const SymbolSpan right = rule.right;
            for (std::size_t at = 0; at < right.size() && contexts_[rule.left]; ++at) {
                Context context{contexts_[rule.left]->before, {}};
                if (!grammar_.isTerminal(right[at]) &&
                    appendYield(right.take_front(at), context.before) &&
                    appendYield(right.drop_front(at + 1), context.after) &&
                    appendYield(contexts_[rule.left]->after, context.after))
                    visit(right[at], context);
            }
        }
    }

    /// Gives false if that would make `tokens` too long.
    bool appendYield(SymbolSpan symbols, SymbolString& tokens) const {
        if (tokens.size() + shortest_.length(symbols) > maxLength_)
            return false;
        for (const SymbolId symbol : symbols) {
            if (grammar_.isTerminal(symbol))
                tokens.push_back(symbol);
            else if (shortest_.length(symbol) > 0)
                appendYield(grammar_.rule(shortest_.rule(symbol)).right, tokens);
        }
        return true;
    }

    const Grammar& grammar_;
    ShortestYields shortest_;
    std::size_t maxLength_;
    /// The shortest of each nonterminal.
    std::vector<std::optional<Context>> contexts_;
};

} // namespace

std::vector<SymbolString> findCoveringSentences(const Grammar& grammar, std::size_t maxLength) {
    return Coverer(grammar, maxLength).run();
}

} // namespace tric::grammar
