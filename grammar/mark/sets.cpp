// FIRST(E) = { (, id }, FOLLOW(E) = { ), $ } and NULLABLE = { A }.
#include "grammar/analysis/lookahead_sets.h"
#include "grammar/mark/marking.h"
#include "grammar/messages.h"
#include "grammar/parse/parse_run.h"

#include <fmt/format.h>
#include <llvm/ADT/StringExtras.h>

#include <map>

namespace tric::grammar {
namespace {

using llvm::StringRef;

enum class SetKind : std::uint8_t { First, Follow, Nullable };
constexpr std::string_view setNames[] = {"FIRST", "FOLLOW", "NULLABLE"};

struct Answer {
    SourceLocation place;
    /// Nothing if the line is still blank.
    std::optional<LookaheadSet> members;
};

LookaheadSet readMembers(const Grammar& grammar, const Piece& written) {
    StringRef rest = written.text;
    if (rest.size() > 1 && rest.starts_with("{") && rest.ends_with("}"))
        rest = rest.drop_front().drop_back();
    LookaheadSet members;
    // A comma is a separator, unless it is in quotes or another comma follows it.
    for (rest = rest.trim(); !rest.empty() && rest != "∅"; rest = rest.ltrim()) {
        const bool isQuoted = rest.starts_with("'") || rest.starts_with("\"");
        const std::size_t close = isQuoted ? rest.find(rest[0], 2) : StringRef::npos;
        const StringRef word =
            rest.take_front(close != StringRef::npos ? close + 1 : rest.find_first_of(", \t", 1));
        if (!findSymbol(grammar, word) && meansEmptyString(word))
            members.emplace();
        else
            members.insert({requireSymbol(grammar, written.part(word))});
        rest = rest.drop_front(word.size()).ltrim();
        rest.consume_front(",");
    }
    return members;
}

class SetMarker {
public:
    SetMarker(const Grammar& grammar, const Limits& limits)
        : grammar_(grammar), sets_(grammar, 1, limits) {
        sets_.solveFirst(&firstGains_);
        sets_.solveFollow(&followGains_);
    }

    Marks mark(const Section& section) {
        for (const Piece& line : section.lines)
            read(line);
        for (const SetKind kind : {SetKind::First, SetKind::Follow}) {
            const bool isAttempted =
                llvm::any_of(answers_, [&](const auto& each) { return each.first.first == kind; });
            for (const SymbolId nonterminal : grammar_.nonterminals())
                if (isAttempted)
                    compare(kind, nonterminal, section.place.begin);
        }
        if (const auto nullable = answers_.find({SetKind::Nullable, 0}); nullable != answers_.end())
            compareNullable(nullable->second);
        return std::move(marks_);
    }

private:
    void read(const Piece& line) {
        const auto* name = llvm::find_if(setNames, [&](std::string_view each) {
            return line.text.starts_with_insensitive(each);
        });
        if (name == std::end(setNames) || !line.text.contains('='))
            failAt(line.range(), diag::expectedSet);
        const auto kind = static_cast<SetKind>(name - setNames);
        auto [left, right] = line.text.drop_front(name->size()).split('=');
        // As in FIRST(E) = FIRST(T) = { id }.
        while (right.ltrim().starts_with_insensitive(std::string(*name) + "(") &&
               right.contains('=')) {
            if (left.end() + 1 == right.begin())
                read(line.part(right));
            right = right.split('=').second;
        }
        SymbolId nonterminal = 0;
        if (StringRef inside = left.trim(); kind != SetKind::Nullable) {
            if (!inside.consume_front("(") || !inside.consume_back(")"))
                failAt(line.range(), diag::expectedSet);
            nonterminal = requireSymbol(grammar_, line.part(inside));
            if (grammar_.isTerminal(nonterminal))
                failAt(line.range(), diag::expectedSet);
        }
        Answer answer{line.begin, {}};
        if (!right.trim().empty())
            answer.members = readMembers(grammar_, line.part(right));
        if (!answers_.emplace(std::pair(kind, nonterminal), answer).second)
            failAt(line.range(), diag::answeredTwice, line.text.split('=').first.trim().str());
    }

    void compare(SetKind kind, SymbolId nonterminal, SourceLocation sectionPlace) {
        const std::string entry =
            fmt::format("{}({})", setNames[static_cast<int>(kind)], grammar_.name(nonterminal));
        const auto found = answers_.find({kind, nonterminal});
        const Answer answer = found != answers_.end() ? found->second : Answer{sectionPlace, {}};
        if (!answer.members)
            return marks_.mistakes.push_back({answer.place, entry, "is not answered"});

        const bool isFirst = kind == SetKind::First;
        const LookaheadSet& right =
            isFirst ? sets_.allFirst()[nonterminal] : sets_.follow(nonterminal);
        // A course that lists the nullable symbols apart keeps ε out of FIRST.
        const bool needsEmpty = !answers_.contains({SetKind::Nullable, 0});
        for (const Lookahead& member : right)
            if (!answer.members->contains(member) && (needsEmpty || !member.empty()))
                marks_.mistakes.push_back(
                    {answer.place, entry,
                     fmt::format("lacks {}: {}", grammar_.text(member),
                                 isFirst ? whyInFirst(nonterminal, member)
                                         : whyInFollow(nonterminal, member))});
        for (const Lookahead& member : *answer.members)
            if (!right.contains(member))
                marks_.mistakes.push_back(
                    {answer.place, entry,
                     fmt::format("should not have {}: {}", grammar_.text(member),
                                 whyNot(isFirst, nonterminal, member))});
    }

    void compareNullable(const Answer& answer) {
        if (!answer.members)
            return marks_.mistakes.push_back({answer.place, "NULLABLE", "is not answered"});
        for (SymbolId symbol = 0; symbol < grammar_.symbolCount(); ++symbol) {
            const bool isNullable =
                symbol > grammar_.addedStart() && sets_.allFirst()[symbol].contains({});
            const std::string& name = grammar_.name(symbol);
            if (isNullable != answer.members->contains({symbol}))
                marks_.mistakes.push_back(
                    {answer.place, "NULLABLE",
                     isNullable ? fmt::format("lacks {}: {}", name, whyInFirst(symbol, {}))
                                : fmt::format("should not have {0}: {0} cannot derive ε", name)});
        }
    }

    /// What first brought `member` in, so that the reasons never go round in a circle.
    static Rounds::const_iterator gainOf(const Rounds& gains, SymbolId nonterminal,
                                         const Lookahead& member) {
        return llvm::find_if(gains, [&](const Gain& gain) {
            return gain.nonterminal == nonterminal && gain.added.contains(member);
        });
    }

    static RuleId sourceOf(const Rounds& gains, SymbolId nonterminal, const Lookahead& member) {
        const auto found = gainOf(gains, nonterminal, member);
        return found != gains.end() ? found->rule : startRule;
    }

    std::string whyInFirst(SymbolId nonterminal, const Lookahead& member) const {
        const RuleId id = sourceOf(firstGains_, nonterminal, member);
        const std::string rule = "rule " + numberedRule(grammar_, id);
        const SymbolSpan right = grammar_.rule(id).right;
        if (member.empty())
            return rule + (right.empty() ? " is empty" : " has only symbols that derive ε");
        const auto gain = gainOf(firstGains_, nonterminal, member);
        const SymbolSpan skipped = right.take_until([&](SymbolId symbol) {
            return symbol == member[0] || gainOf(firstGains_, symbol, member) < gain;
        });
        const SymbolId source = right[skipped.size()];
        return fmt::format(
            "{} {}{}", rule,
            grammar_.isTerminal(source)
                ? "can begin with it"
                : fmt::format("takes it from FIRST({})", grammar_.name(source)),
            skipped.empty() ? "" : fmt::format(", since {} derives ε", grammar_.text(skipped)));
    }

    std::string whyInFollow(SymbolId nonterminal, const Lookahead& member) {
        const RuleId id = sourceOf(followGains_, nonterminal, member);
        if (id == startRule)
            return "the end of the input follows the start symbol";
        const Rule& rule = grammar_.rule(id);
        const std::string where =
            fmt::format("in rule {}, {}", numberedRule(grammar_, id), grammar_.name(nonterminal));
        for (const auto [index, symbol] : llvm::enumerate(rule.right))
            if (const SymbolSpan rest = SymbolSpan(rule.right).drop_front(index + 1);
                symbol == nonterminal && sets_.first(rest).contains(member))
                return rest[0] == member[0]
                           ? where + " stands before it"
                           : fmt::format("{} stands before {}, which can begin with it", where,
                                         grammar_.text(rest));
        return fmt::format("{} can come last, so it gets all of FOLLOW({})", where,
                           grammar_.name(rule.left));
    }

    std::string whyNot(bool isFirst, SymbolId nonterminal, const Lookahead& member) const {
        const std::string& name = grammar_.name(nonterminal);
        if (member.empty())
            return isFirst ? name + " cannot derive ε" : "ε is never in a FOLLOW set";
        if (!grammar_.isTerminal(member[0]))
            return "these sets hold terminals only";
        if (isFirst)
            return fmt::format("nothing that {0} derives begins with it{1}", name,
                               sets_.follow(nonterminal).contains(member) ? "; it belongs in FOLLOW"
                                                                          : "");
        return fmt::format(
            "no rule puts it straight after {0}, or after a nonterminal that can end in {0}", name);
    }

    const Grammar& grammar_;
    LookaheadSets sets_;
    Rounds firstGains_;
    Rounds followGains_;
    std::map<std::pair<SetKind, SymbolId>, Answer> answers_;
    Marks marks_;
};

} // namespace

Marks markSets(const Grammar& grammar, const Section& section, const Limits& limits) {
    return SetMarker(grammar, limits).mark(section);
}

} // namespace tric::grammar
