#include "grammar/parse/parse_run.h"

#include "grammar/analysis/defects.h"

#include <fmt/format.h>

namespace tric::grammar {

Rejection Rejection::among(const LookaheadSet& known, SymbolSpan input, std::size_t position) {
    Rejection rejection{position, {}};
    for (const Lookahead& lookahead : known) {
        const std::size_t shared = commonPrefixLength(lookahead, input.drop_front(position));
        if (position + shared > rejection.position)
            rejection = {position + shared, {}};
        if (position + shared == rejection.position && shared < lookahead.size())
            rejection.expected.insert(lookahead[shared]);
    }
    return rejection;
}

std::string stackText(std::size_t size, llvm::function_ref<std::string(std::size_t)> entryText,
                      std::optional<std::size_t> handleLength) {
    constexpr std::size_t maxShown = 30;
    const std::size_t shown = std::min(size, std::max(maxShown, handleLength.value_or(0)));
    std::string text = shown < size ? "…" : "";
    for (std::size_t index = size - shown; index < size; ++index) {
        text += text.empty() ? "" : " ";
        text += handleLength == size - index ? "⟨" : "";
        text += entryText(index);
    }
    if (handleLength)
        text += handleLength == 0U ? " ⟨ε⟩" : "⟩";
    return text;
}

std::string numberedRule(const Grammar& grammar, RuleId rule) {
    return fmt::format("{}: {}", rule, grammar.ruleText(rule));
}

bool LoopGuard::loopsOn(std::uint32_t top, std::size_t height) {
    while (!pushes_.empty() && pushes_.back().height > height)
        pushes_.pop_back();
    for (std::size_t index = 0; index < pushes_.size(); ++index) {
        // The same stack has come back, or the same top stands above itself and will again.
        const Push& earlier = pushes_[index];
        const bool isStillThere =
            index + 1 == pushes_.size() || pushes_[index + 1].height > earlier.height;
        if (earlier.top == top && (earlier.height == height || isStillThere))
            return true;
    }
    pushes_.push_back({top, height});
    return false;
}

} // namespace tric::grammar
