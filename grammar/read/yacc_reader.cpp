#include "grammar/read/yacc_reader.h"

#include "grammar/grammar_builder.h"
#include "grammar/messages.h"
#include "grammar/read/written_grammar.h"
#include "grammar/read/yacc_scanner.h"

#include <fmt/format.h>

#include <deque>

namespace tric::grammar {
namespace {

using Kind = YaccToken::Kind;

/// The file is read in two passes, because a token may be declared after the rules that use it.
class YaccReader {
public:
    YaccReader(const SourceFile& file, Diagnostics& diagnostics)
        : diagnostics_(diagnostics), tokens_(scanYacc(file)) {}

    Grammar read() {
        if (llvm::none_of(tokens_,
                          [](const YaccToken& token) { return token.kind == Kind::Separator; }))
            failAt(tokens_.front().range, diag::noSeparator);
        while (peek().kind != Kind::Separator)
            declaration();
        take();
        while (peek().kind != Kind::End) {
            if (atLeftSide())
                rules();
            else
                declaration();
        }
        if (!firstLeft_)
            failAt(peek().range, diag::noRules);
        return build();
    }

private:
    struct WrittenRule {
        const YaccToken* left;
        std::vector<const YaccToken*> right = {};
        const YaccToken* precedenceOverride = nullptr;
        SourceRange place = {};
    };

    const YaccToken& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
    }
    const YaccToken& take() { return tokens_[std::min(next_++, tokens_.size() - 1)]; }

    /// The semicolon after a rule is optional, so only the colon shows that a name begins the next.
    bool atLeftSide() const {
        return peek().kind == Kind::Name && peek(peek(1).kind == Kind::Reference ? 2 : 1).is(":");
    }

    const YaccToken& symbolAfter(const YaccToken& directive) {
        if (!peek().isSymbol())
            failAt(directive.range, diag::expectedSymbol, directive.text);
        return take();
    }

    void declaration() {
        const YaccToken& directive = take();
        if (directive.is(";"))
            return;
        if (directive.kind != Kind::Directive)
            failAt(directive.range, diag::expectedYaccRule);
        const std::optional<Associativity> associativity = associativityOf(directive.text);
        const bool declaresTokens = directive.text == "%token" || directive.text == "%term";
        level_ += associativity ? 1 : 0;
        if (directive.text == "%start" && (std::exchange(start_, &symbolAfter(directive)) ||
                                           (peek().isSymbol() && !atLeftSide())))
            failAt(directive.range, diag::extraSymbol, directive.text);
        if (directive.text.ends_with("default-prec"))
            hasDefaultPrecedence_ = directive.text == "%default-prec";
        if (directive.text == "%expect" || directive.text == "%expect-rr") {
            std::size_t count = 0;
            if (llvm::StringRef(peek().text).getAsInteger(0, count))
                failAt(directive.range, diag::expectedNumber, directive.text);
            ConflictCounts& expected = expected_ ? *expected_ : expected_.emplace();
            (directive.text == "%expect" ? expected.shiftReduce : expected.reduceReduce) = count;
        }

        // What follows any other directive says nothing about the grammar.
        const YaccToken* aliased = nullptr;
        while (peek().kind != Kind::Directive && peek().kind != Kind::Separator &&
               peek().kind != Kind::End && !peek().is(";") && !atLeftSide()) {
            const YaccToken& token = take();
            if (declaresTokens && token.kind == Kind::String && aliased)
                aliases_[token.text] = std::exchange(aliased, nullptr);
            else if (declaresTokens && token.isSymbol() && token.kind != Kind::String)
                aliased = &token;
            if (declaresTokens && token.kind == Kind::Number && token.text == "0" && aliased)
                endMarkers_.insert(aliased->text);
            if (associativity && token.isSymbol())
                precedences_.emplace_back(&token, Precedence{level_, *associativity});
            if ((declaresTokens || associativity) && token.kind == Kind::Name)
                declaredTokens_.insert(token.text);
        }
    }

    void rules() {
        const YaccToken& left = take();
        firstLeft_ = firstLeft_ ? firstLeft_ : &left;
        leftSides_.insert(left.text);
        while (!peek().is(":"))
            take();
        do {
            alternative(left, take().range);
            while (peek().is(";"))
                take();
        } while (peek().is("|"));
    }

    void alternative(const YaccToken& left, SourceRange separator) {
        WrittenRule rule{.left = &left, .place = separator};
        const YaccToken* action = nullptr;
        const YaccToken* empty = nullptr;
        while (!atLeftSide()) {
            const YaccToken& token = peek();
            const bool isMarker =
                token.kind == Kind::Directive &&
                llvm::is_contained({"%prec", "%empty", "%dprec", "%merge", "%expect", "%expect-rr"},
                                   token.text);
            if (!token.isSymbol() && !isMarker && token.kind != Kind::Code &&
                token.kind != Kind::Tag && token.kind != Kind::Reference && !token.is("="))
                break;
            take();
            // An action that turns out not to be last stands for an empty rule of its own.
            if (action && (token.isSymbol() || token.kind == Kind::Code))
                rule.right.push_back(midRuleSymbol(*std::exchange(action, nullptr)));
            if (token.isSymbol()) {
                rule.place = {rule.place == separator ? token.range.begin : rule.place.begin,
                              token.range.end};
                rule.right.push_back(&token);
            } else if (token.kind == Kind::Code) {
                action = &token;
            } else if (token.text == "%prec") {
                if (std::exchange(rule.precedenceOverride, &symbolAfter(token)))
                    failAt(token.range, diag::declaredTwice, "the rule's precedence");
            } else if (token.text == "%empty") {
                empty = &token;
            } else if (isMarker) {
                take();
            }
        }
        if (empty && !rule.right.empty())
            failAt(empty->range, diag::emptyWithSymbols);
        if (rule.precedenceOverride && rule.precedenceOverride->kind == Kind::Name)
            declaredTokens_.insert(rule.precedenceOverride->text);
        rules_.push_back(std::move(rule));
    }

    const YaccToken* midRuleSymbol(const YaccToken& action) {
        const SourceRange brace{action.range.begin, action.range.begin + 1};
        midRuleSymbols_.push_back(
            {Kind::Name, fmt::format("$@{}", midRuleSymbols_.size() + 1), brace});
        leftSides_.insert(midRuleSymbols_.back().text);
        rules_.push_back({.left = &midRuleSymbols_.back(), .place = brace});
        return &midRuleSymbols_.back();
    }

    SymbolId symbolFor(const YaccToken& token) {
        if (const YaccToken* aliased =
                token.kind == Kind::String ? aliases_.lookup(token.text) : nullptr)
            return symbolFor(*aliased);
        if (token.kind == Kind::Name && token.text == "YYerror")
            return builder_.terminal("error", token.range);
        const bool isToken = declaredTokens_.contains(token.text);
        const bool hasRules = leftSides_.contains(token.text);
        if (token.kind == Kind::Name && isToken == hasRules)
            failAt(token.range, isToken ? diag::tokenWithRules : diag::undefinedSymbol, token.text);
        if (token.kind == Kind::Name)
            return isToken ? builder_.terminal(token.text, token.range)
                           : builder_.nonterminal(token.text, token.range);

        // To yacc, a and 'a' and "a" are three symbols. Quotes stay where they are needed to tell.
        const bool isString = token.kind == Kind::String;
        const bool needsQuotes =
            isToken || hasRules || token.text.empty() ||
            (isString && llvm::any_of(tokens_, [&](const YaccToken& other) {
                 return other.kind == Kind::Character && other.text == token.text;
             }));
        return builder_.terminal(
            needsQuotes ? fmt::format("{0}{1}{0}", isString ? '"' : '\'', token.text) : token.text,
            token.range);
    }

    Grammar build() {
        for (const WrittenRule& rule : rules_)
            symbolFor(*rule.left);
        for (const auto& [token, precedence] : precedences_)
            if (std::exchange(builder_.symbol(symbolFor(*token)).precedence, precedence))
                failAt(token->range, diag::declaredTwice, "this terminal's precedence");
        for (const WrittenRule& written : rules_) {
            Rule rule{.left = symbolFor(*written.left), .place = written.place};
            for (const YaccToken* token : written.right)
                if (endMarkers_.contains(builder_.name(rule.right.emplace_back(symbolFor(*token)))))
                    diagnostics_.report(token->range, diag::endMarkerInYaccRule, token->text);
            if (written.precedenceOverride)
                rule.precedenceOverride = builder_.symbol(symbolFor(*written.precedenceOverride));
            else if (!hasDefaultPrecedence_)
                rule.precedenceOverride = Symbol();
            builder_.addRule(std::move(rule));
        }
        const YaccToken& start = start_ ? *start_ : *firstLeft_;
        if (start.kind != Kind::Name || !leftSides_.contains(start.text))
            failAt(start.range, diag::startWithoutRules, start.text);
        builder_.expectConflicts(expected_);
        return builder_.build(symbolFor(start));
    }

    Diagnostics& diagnostics_;
    std::vector<YaccToken> tokens_;
    std::size_t next_ = 0;

    std::vector<WrittenRule> rules_;
    std::deque<YaccToken> midRuleSymbols_;
    llvm::StringSet<> leftSides_;
    llvm::StringSet<> declaredTokens_{"error", "YYEOF", "YYUNDEF"};
    llvm::StringSet<> endMarkers_{"YYEOF"};
    llvm::StringMap<const YaccToken*> aliases_;
    std::vector<std::pair<const YaccToken*, Precedence>> precedences_;
    unsigned level_ = 0;
    bool hasDefaultPrecedence_ = true;
    const YaccToken* start_ = nullptr;
    const YaccToken* firstLeft_ = nullptr;
    std::optional<ConflictCounts> expected_;
    GrammarBuilder builder_;
};

} // namespace

Grammar readYacc(const SourceFile& file, Diagnostics& diagnostics) {
    return YaccReader(file, diagnostics).read();
}

} // namespace tric::grammar
