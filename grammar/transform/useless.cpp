#include "grammar/analysis/defects.h"
#include "grammar/analysis/first_follow.h"
#include "grammar/transform/transforms.h"

namespace tric::grammar {

Grammar removeUselessRules(const Grammar& grammar, TransformContext& context) {
    const llvm::BitVector useful = findUsefulRules(grammar);
    const llvm::BitVector productive = findProductive(grammar);
    TransformStep first{"Drop the rules that use a symbol which derives no string of terminals.",
                        {}};
    TransformStep second{"Drop the rules that can then not be reached from the start.", {}};

    GrammarBuilder builder(grammar);
    for (const RuleId id : grammar.userRules()) {
        const Rule& rule = grammar.rule(id);
        const bool isProductive =
            llvm::all_of(rule.right, [&](SymbolId symbol) { return productive[symbol]; });
        if (useful[id])
            builder.addRule(rule);
        else
            (isProductive ? second : first).rules.push_back(grammar.ruleText(id));
    }
    for (TransformStep* step : {&first, &second})
        if (context.showsSteps && !step->rules.empty())
            context.steps.push_back(std::move(*step));
    return builder.build(grammar.start());
}

} // namespace tric::grammar
