#include "grammar/explain/ll_search.h"

#include <llvm/ADT/STLExtras.h>

namespace tric::grammar {

class LlSearch::Run {
public:
    Run(const LlSearch& search, const LlFork& fork, SearchGoal goal)
        : search_(search), grammar_(search.grammar_), costs_(search.costs_), fork_(fork),
          goal_(goal), lookahead_(fork.further) {
        lookahead_.insert(lookahead_.begin(), fork.token);
    }

    SearchResult run() {
        Configuration start{.root = grammar_.rule(fork_.rules[0]).left};
        for (const unsigned side : {0, 1})
            start.expected[side].append(grammar_.rule(fork_.rules[side]).right.begin(),
                                        grammar_.rule(fork_.rules[side]).right.end());
        offer(start);

        SearchResult result;
        while (agenda_.size() < goal_.budget && result.sharedTokens != goal_.sharedTokens) {
            const auto id = agenda_.takeCheapest();
            if (!id)
                break;
            const Configuration& current = agenda_[*id];
            const bool isAtEnd = required(current) == endMarker &&
                                 current.root == grammar_.addedStart() &&
                                 current.expected[0].empty();
            if (current.expected[0] == current.expected[1] && (!required(current) || isAtEnd))
                return {replay(*id), true, current.matched};
            if (goal_.sharedTokens && !required(current) && current.matched > result.sharedTokens)
                result = {replay(*id), false, current.matched};
            expand(*id);
        }
        return result;
    }

private:
    struct Move {
        enum class Kind : std::uint8_t { Start, Widen, Expand, Match };
        Kind kind = Kind::Start;
        /// Widen: where the old root stands in the new one. Expand: the rule.
        Item item = {};
        std::uint8_t side = 0;
    };

    struct Configuration {
        /// Both readings lie within this nonterminal.
        SymbolId root;
        std::array<llvm::SmallVector<SymbolId, 8>, 2> expected = {};
        unsigned matched = 0;
        /// The tokens within the root, up to here.
        std::int64_t length = 0;
        /// What keeps the search from wandering where no token is added.
        std::int64_t effort = 0;
        std::uint32_t parent = 0;
        Move move = {};
    };
    using Id = Agenda<Configuration>::Id;

    /// The token that has to be matched next, until the conflict's lookahead is used up.
    std::optional<SymbolId> required(const Configuration& configuration) const {
        return configuration.matched < lookahead_.size()
                   ? std::optional(lookahead_[configuration.matched])
                   : std::nullopt;
    }

    SymbolSpan before(Item use) const {
        return SymbolSpan(grammar_.rule(use.rule).right).take_front(use.dot);
    }
    SymbolSpan after(Item use) const { return afterDot(grammar_, use).drop_front(); }

    void offer(Configuration configuration) {
        const auto& [one, other] = configuration.expected;
        const auto& surroundings = search_.surroundings_[configuration.root];
        if (!surroundings || !costs_.isUsable(one) || !costs_.isUsable(other))
            return;
        const auto nextTokens = [&](SymbolSpan symbols) {
            TerminalSet tokens = search_.first_.of(symbols);
            return search_.first_.isNullable(symbols)
                       ? tokens |= search_.follow_[configuration.root]
                       : tokens;
        };
        TerminalSet shared = nextTokens(one);
        shared &= nextTokens(other);
        if (const auto token = required(configuration); token ? !shared[*token] : shared.none())
            return;

        std::int64_t cost =
            ExampleCosts::tokenWeight * (surroundings->length + configuration.length +
                                         std::max(costs_.of(one), costs_.of(other))) +
            configuration.effort;
        if (goal_.sharedTokens)
            cost -= std::int64_t{configuration.matched} << 32;
        llvm::SmallVector<std::uint32_t, 32> key{
            configuration.root,
            goal_.sharedTokens ? configuration.matched
                               : std::min<unsigned>(configuration.matched, lookahead_.size()),
            static_cast<std::uint32_t>(one.size())};
        key.append(one);
        key.append(other);
        agenda_.add(std::move(configuration), key, cost);
    }

    void expand(Id id) {
        const Configuration& current = agenda_[id];
        const auto& [one, other] = current.expected;
        if (one.empty() || other.empty())
            widen(id);
        else if (one[0] == other[0] &&
                 (grammar_.isTerminal(one[0]) || (!required(current) && !goal_.sharedTokens)))
            match(id);
        for (const std::uint8_t side : {0, 1}) {
            if (current.expected[side].empty())
                continue;
            for (const RuleId rule : grammar_.rulesOf(current.expected[side][0])) {
                Configuration next = agenda_.successorOf(id, {Move::Kind::Expand, {rule, 0}, side});
                auto& expected = next.expected[side];
                expected.insert(expected.erase(expected.begin()), grammar_.rule(rule).right.begin(),
                                grammar_.rule(rule).right.end());
                offer(std::move(next));
            }
        }
    }

    void match(Id id) {
        Configuration next = agenda_.successorOf(id, {Move::Kind::Match});
        next.length += costs_.of(next.expected[0][0]);
        for (auto& expected : next.expected)
            expected.erase(expected.begin());
        ++next.matched;
        offer(std::move(next));
    }

    void widen(Id id) {
        for (const Item use : search_.uses_[agenda_[id].root]) {
            Configuration next = agenda_.successorOf(id, {Move::Kind::Widen, use});
            next.root = grammar_.rule(use.rule).left;
            next.length += costs_.of(before(use));
            for (auto& expected : next.expected)
                llvm::append_range(expected, after(use));
            offer(std::move(next));
        }
    }

    /// Writes down each side's left parse.
    Readings replay(Id id) const {
        const std::vector<const Configuration*> path = agenda_.pathTo(id);
        std::vector<Item> uses;
        for (const Configuration* step : path)
            if (step->move.kind == Move::Kind::Widen)
                uses.push_back(step->move.item);
        SymbolString outside;
        for (SymbolId root = path.back()->root; root != grammar_.addedStart();
             root = grammar_.rule(uses.back().rule).left)
            llvm::append_range(outside,
                               after(uses.emplace_back(search_.surroundings_[root].value().use)));

        Readings readings;
        std::vector<RuleId> opening;
        for (const Item use : llvm::reverse(uses)) {
            if (use.rule != startRule)
                opening.push_back(use.rule);
            costs_.appendParse(before(use), /*isLeftParse=*/true, opening);
            llvm::append_range(readings.prefix, before(use));
        }
        readings.position = costs_.of(readings.prefix);

        for (const unsigned side : {0, 1}) {
            std::vector<RuleId> rules = opening;
            rules.push_back(fork_.rules[side]);
            for (const Configuration* step : path) {
                if (step->move.kind == Move::Kind::Expand && step->move.side == side)
                    rules.push_back(step->move.item.rule);
                if (step->move.kind == Move::Kind::Match)
                    costs_.appendParse(agenda_[step->parent].expected[side][0],
                                       /*isLeftParse=*/true, rules);
            }
            costs_.appendParse(path.back()->expected[side], /*isLeftParse=*/true, rules);
            costs_.appendParse(outside, /*isLeftParse=*/true, rules);
            readings.trees[side] = ParseTree::fromLeftParse(grammar_, rules);
        }
        return readings;
    }

    const LlSearch& search_;
    const Grammar& grammar_;
    const ExampleCosts& costs_;
    const LlFork& fork_;
    SearchGoal goal_;
    SymbolString lookahead_;
    Agenda<Configuration> agenda_;
};

LlSearch::LlSearch(const Grammar& grammar)
    : grammar_(grammar), first_(grammar), follow_(findFollow(grammar, first_)), costs_(grammar),
      uses_(grammar.symbolCount()), surroundings_(grammar.symbolCount()) {
    // Dijkstra's algorithm, down from the start symbol.
    using Candidate = std::tuple<std::int64_t, SymbolId, Item>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> frontier;
    for (frontier.emplace(0, grammar.addedStart(), Item{}); !frontier.empty();) {
        const auto [length, symbol, use] = frontier.top();
        frontier.pop();
        if (surroundings_[symbol])
            continue;
        surroundings_[symbol] = {length, use};
        for (const RuleId rule : grammar.rulesOf(symbol)) {
            const SymbolSpan right = grammar.rule(rule).right;
            for (std::uint32_t dot = 0; dot < right.size() && costs_.isUsable(right); ++dot) {
                uses_[right[dot]].push_back({rule, dot});
                frontier.emplace(length + costs_.of(right) - costs_.of(right[dot]), right[dot],
                                 Item{rule, dot});
            }
        }
    }
}

SearchResult LlSearch::run(const LlFork& fork, SearchGoal goal) const {
    return Run(*this, fork, goal).run();
}

} // namespace tric::grammar
