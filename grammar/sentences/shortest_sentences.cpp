// Length by length, this finds the strings that each symbol derives, and each beginning of a rule.
// It keeps only the first `count` of each: a later one could not be part of an early sentence.
#include "grammar/sentences/shortest_sentences.h"

#include "grammar/analysis/defects.h"

#include <llvm/ADT/STLExtras.h>

#include <set>

namespace tric::grammar {
namespace {

class Enumerator {
public:
    Enumerator(const Grammar& grammar, std::size_t count, const Limits& limits)
        : count_(count), budget_(limits, "listing sentences"),
          alphabet_(grammar.terminals().begin(), grammar.terminals().end()),
          start_(grammar.start()), nothing_(grammar.symbolCount()), sourceCount_(nothing_ + 1) {
        std::ranges::sort(alphabet_, {}, [&](SymbolId terminal) { return grammar.name(terminal); });
        const llvm::BitVector useful = findUsefulRules(grammar);
        for (const RuleId id : useful.set_bits()) {
            Source beginning = nothing_;
            for (const SymbolId symbol : grammar.rule(id).right) {
                joins_.push_back({sourceCount_, beginning, symbol});
                beginning = sourceCount_++;
            }
            joins_.push_back({grammar.rule(id).left, beginning, nothing_});
        }
    }

    std::vector<SymbolString> run(std::size_t maxLength) {
        std::vector<SymbolString> sentences;
        // A string is made of two shorter ones. So once a gap has doubled the length, no more come.
        for (std::size_t length = 0;
             length <= std::min(maxLength, 2 * longest_) && sentences.size() < count_; ++length) {
            fill(length);
            for (const SymbolString& ranks : strings_[length][start_]) {
                SymbolString& sentence = sentences.emplace_back();
                for (const SymbolId rank : ranks)
                    sentence.push_back(alphabet_[rank]);
            }
        }
        sentences.resize(std::min(sentences.size(), count_));
        return sentences;
    }

private:
    /// A symbol, `nothing_`, or the beginning of a rule.
    using Source = std::uint32_t;
    /// Of places in the alphabet, so that they sort alphabetically.
    using Strings = std::set<SymbolString>;

    /// `whole` derives a string of `left` followed by one of `right`.
    struct Join {
        Source whole;
        Source left;
        Source right;
    };

    void fill(std::size_t length) {
        budget_.spend(Budget::storingCost * sourceCount_);
        std::vector<Strings>& current = strings_.emplace_back(sourceCount_);
        if (length == 0)
            current[nothing_].emplace();
        if (length == 1)
            for (SymbolId rank = 0; rank < alphabet_.size(); ++rank)
                current[alphabet_[rank]].insert({rank});

        for (const Join& join : joins_)
            for (std::size_t cut = 1; cut < length; ++cut)
                apply(join, cut, length);
        // Where one part is empty, the other has this very length, and may yet grow.
        for (bool hasGrown = true; std::exchange(hasGrown, false);)
            for (const Join& join : joins_)
                for (const std::size_t cut : {std::size_t{0}, length})
                    hasGrown |= apply(join, cut, length);
    }

    bool apply(const Join& join, std::size_t cut, std::size_t length) {
        Strings& whole = strings_[length][join.whole];
        bool hasGrown = false;
        budget_.spend(1);
        for (const SymbolString& left : strings_[cut][join.left]) {
            for (const SymbolString& right : strings_[length - cut][join.right]) {
                SymbolString joined = left;
                llvm::append_range(joined, right);
                budget_.spend(Budget::storingCost + length);
                // They come in order, so the first that is too late ends it.
                if (whole.size() == count_ && joined >= *whole.rbegin())
                    return hasGrown;
                hasGrown |= whole.insert(std::move(joined)).second;
                if (whole.size() > count_)
                    whole.erase(std::prev(whole.end()));
                longest_ = std::max(longest_, length);
            }
        }
        return hasGrown;
    }

    std::size_t count_;
    Budget budget_;
    SymbolString alphabet_;
    SymbolId start_;
    Source nothing_;
    Source sourceCount_;
    std::vector<Join> joins_;
    /// By length, then by source.
    std::vector<std::vector<Strings>> strings_;
    std::size_t longest_ = 1;
};

} // namespace

std::vector<SymbolString> findShortestSentences(const Grammar& grammar, std::size_t count,
                                                std::size_t maxLength, const Limits& limits) {
    return Enumerator(grammar, count, limits).run(maxLength);
}

} // namespace tric::grammar
