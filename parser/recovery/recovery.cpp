// The loop: parse up to the next error, choose a repair, report it, make it, and parse on.
#include "parser/recovery/recovery.h"

#include "parser/messages.h"
#include "parser/recovery/reporter.h"
#include "parser/recovery/salvage.h"
#include "parser/recovery/skipping.h"
#include "parser/recovery/slips.h"

namespace tric {
namespace {

using T = TokenKind;

class Recovery {
public:
    Recovery(const Parser& parser, const ParseContext& context)
        : parser_(parser), context_(context), tokens_(context.lexer.readAgain()),
          declared_(findDeclaredNames(tokens_)), trials_(parser, context.lexer, tokens_) {}

    /// Gives whether the repaired tokens are a program.
    bool repairAll() {
        bool isWhole = false;
        try {
            isWhole = repairUntilStopped();
        } catch (const NestingTooDeep& error) {
            context_.diagnostics.report(tokens_[Impasse::positionOf(error.range.begin)].range,
                                        diag::nestingTooDeep, AstBuilder::nestingLimit);
        }
        reporter_.flush();
        // The text was read in silence here, so the lexer has yet to report what lies further on.
        while (!hasLostHash_ && !context_.diagnostics.isOverLimit() &&
               context_.lexer.next().kind != T::End)
            continue;
        return isWhole;
    }

    void salvage(Salvage& result) {
        SoundTokens sound = keepSoundParts(tokens_, mended_);
        result.lostDeclarations = sound.lostDeclarations || mayHaveLostNames_;
        context_.lexer.replay([rest = std::move(sound.tokens)]() mutable {
            const Token token = rest.front();
            if (token.kind != T::End)
                rest.pop_front();
            return token;
        });
        try {
            result.program = parser_.run({context_.lexer, context_.builder, context_.diagnostics});
        } catch (const SyntaxError&) {
            // Externals are found by their braces, which a new piece of grammar may use otherwise.
            result.program = nullptr;
        }
    }

private:
    bool repairUntilStopped() {
        // Each trial run starts at the last whole function, so a giant one is not worth it.
        constexpr std::size_t longestRun = 2'000'000;
        for (std::size_t begin = 0; !context_.diagnostics.isOverLimit();) {
            std::optional<SyntaxError> error = trials_.run(begin, tokens_.size());
            if (!error)
                return true;
            const Impasse impasse(tokens_, context_.lexer, trials_, begin, std::move(*error));
            begin = impasse.begin();
            // A bottom-up parser finds out how deep brackets are only when they close.
            if (const auto open = impasse.openBrackets(); open.size() > AstBuilder::nestingLimit) {
                const auto location =
                    static_cast<SourceLocation>(open[AstBuilder::nestingLimit] + 1);
                throw NestingTooDeep{{location, location}};
            }

            if (reportLostHash(impasse))
                return false;
            // The lexer says what is wrong with an invalid token.
            if (const Token* invalid = findInvalidToken(impasse)) {
                if (invalid->value == Lexicon::noName || trials_.isExhausted())
                    return false;
                apply(impasse, skipExternal(impasse));
                continue;
            }
            const bool mustStop =
                !parser_.recover || trials_.isExhausted() || impasse.at() - begin > longestRun;
            const Repair repair = mustStop ? skipExternal(impasse) : choose(impasse);
            mayHaveLostNames_ |= mayLoseNames(impasse, repair);
            reporter_.report(impasse, repair);
            if (mustStop)
                return false;
            apply(impasse, repair);
        }
        return false;
    }

    /// A quote that is never closed upsets the line before the parser gets to it.
    static const Token* findInvalidToken(const Impasse& impasse) {
        for (std::size_t at = impasse.at();
             at < impasse.horizon() && impasse.areOnOneLine(impasse.at(), at); ++at)
            if (impasse.is(at, T::Invalid) &&
                (at == impasse.at() || impasse.nameAt(at).starts_with('"')))
                return &impasse.token(at);
        return nullptr;
    }

    /// Like a directive that fails, one without its '#' leaves nothing after it to be trusted.
    bool reportLostHash(const Impasse& impasse) {
        const Token& word = impasse.token(impasse.at());
        hasLostHash_ = word.kind == T::Name && impasse.at() == impasse.externalStart() &&
                       llvm::is_contained({"include", "define"}, impasse.nameAt(impasse.at()));
        if (hasLostHash_)
            context_.diagnostics.report(
                Diagnostic(word.range, diag::lostHash, impasse.nameAt(impasse.at()))
                    .suggest({word.range.begin, word.range.begin}, "#"));
        return hasLostHash_;
    }

    static Repair skipStatement(const Impasse& impasse) {
        return skipPhrase(impasse, impasse.statementStart(), afterStatement)
            .value_or(skipExternal(impasse));
    }

    Repair choose(const Impasse& impasse) const {
        std::vector<Repair> guesses;
        guessWordSlips(impasse, declared_, guesses);
        guessSemicolonSlips(impasse, guesses);
        guessLostOpener(impasse, guesses);
        guessOperatorSlips(impasse, guesses);
        guessBraceSlips(impasse, guesses);
        guessElseSlips(impasse, guesses);
        if (auto slip = impasse.bestOf(guesses))
            return *slip;
        if (auto diagnostic = recognizeLeftOut(impasse)) {
            Repair skip = skipStatement(impasse);
            skip.diagnostic = std::move(diagnostic);
            return skip;
        }
        // A statement that needs repair after repair is past saving.
        constexpr unsigned maxEdits = 2;
        if (reporter_.earlierEditsOf(impasse) >= maxEdits)
            return skipStatement(impasse);
        if (auto own = parser_.recover(impasse))
            return *own;
        return skipExternal(impasse);
    }

    /// A brace that is moved on a mere guess can put a function inside another.
    bool mayLoseNames(const Impasse& impasse, const Repair& repair) const {
        if (reporter_.earlierEditsOf(impasse) > 0)
            return impasse.is(impasse.at(), T::LeftBrace) || impasse.openBrackets().empty();
        return repair.diagnostic && repair.diagnostic->fixIts.empty();
    }

    void apply(const Impasse& impasse, const Repair& repair) {
        const Edit& last = repair.edits.back();
        std::size_t resumedAt = std::max(impasse.at(), last.at + last.removed);
        mayHaveLostNames_ |= repair.kind == Repair::Kind::Skip && last.inserted.empty();
        for (const Edit& edit : llvm::reverse(repair.edits)) {
            const SourceRange range =
                edit.removed > 0 ? tokens_[edit.at].range : impasse.gapBefore(edit.at);
            const auto at = tokens_.begin() + static_cast<long>(edit.at);
            auto next = tokens_.erase(at, at + static_cast<long>(edit.removed));
            for (const TokenKind kind : llvm::reverse(edit.inserted))
                next = tokens_.insert(next, {.kind = kind, .range = range});

            for (std::size_t& position : mended_)
                if (position >= edit.at)
                    position = std::max(position, edit.at + edit.removed) + edit.inserted.size() -
                               edit.removed;
            // A deletion between two externals may have been the tail of the first.
            mended_.push_back(edit.inserted.empty() && edit.at > 0 ? edit.at - 1 : edit.at);
            resumedAt = resumedAt + edit.inserted.size() - edit.removed;
            trials_.charge(tokens_.size() / 16 + mended_.size());
        }
        reporter_.resumeAt(resumedAt);
    }

    const Parser& parser_;
    const ParseContext& context_;
    std::deque<Token> tokens_;
    llvm::DenseSet<Name> declared_;
    TrialRuns trials_;

    RepairReporter reporter_{context_};

    std::vector<std::size_t> mended_;
    bool mayHaveLostNames_ = false;
    bool hasLostHash_ = false;
};

} // namespace

void recoverFromErrors(const Parser& parser, const ParseContext& context) {
    Recovery recovery(parser, context);
    if (recovery.repairAll() && context.salvage)
        recovery.salvage(*context.salvage);
    context.diagnostics.sortBySource();
}

} // namespace tric
