#include "parser/recovery/reporter.h"

#include "parser/recovery/wording.h"

namespace tric {

using T = TokenKind;

std::size_t RepairReporter::earlierEditsOf(const Impasse& impasse) const {
    // Page after page of nonsense must still run into the limit on errors.
    constexpr std::size_t maxEdits = 8;
    constexpr std::size_t shortestStatement = 3;
    const std::size_t at = impasse.at();
    if (!pending_ || editCount_ >= maxEdits)
        return 0;
    if (at < resumedAt_ + 2)
        return editCount_;
    const bool isNewStatement = editCount_ == 1 && impasse.statementStart() >= resumedAt_ &&
                                at >= resumedAt_ + shortestStatement &&
                                !impasse.is(at, T::RightParen, T::RightBracket, T::Colon);
    const bool isOnSameLine =
        context_.lexer.sources().areOnOneLine(pending_->place.caret, impasse.token(at).range.begin);
    return isOnSameLine && !isNewStatement ? editCount_ : 0;
}

void RepairReporter::report(const Impasse& impasse, const Repair& repair) {
    Diagnostic diagnostic = explain(impasse, repair);
    const std::size_t earlier = earlierEditsOf(impasse);
    editCount_ = earlier + repair.edits.size();
    if (earlier > 0) {
        extendLastError(diagnostic);
        if (context_.salvage)
            context_.salvage->errors.back().repair += ", " + summarize(impasse, repair);
        return;
    }
    flush();
    // An unknown type is one mistake, however often it is used.
    const Edit& edit = repair.edits[0];
    const bool isUnknownType = repair.diagnostic && diagnostic.fixIts.empty() &&
                               edit.removed == 1 && llvm::is_contained(edit.inserted, T::Int);
    if (isUnknownType && !unknownTypes_.insert(impasse.token(edit.at).value).second)
        return;
    if (context_.salvage)
        context_.salvage->errors.push_back({impasse.token(impasse.at()).range.begin,
                                            diagnostic.message, summarize(impasse, repair)});
    pending_ = std::move(diagnostic);
}

/// Half a fix is no fix.
void RepairReporter::extendLastError(const Diagnostic& diagnostic) {
    std::vector<FixIt>& fixes = pending_.value().fixIts;
    if (fixes.empty() || diagnostic.fixIts.empty() ||
        diagnostic.fixIts.front().range.begin < fixes.back().range.end)
        fixes.clear();
    else
        llvm::append_range(fixes, diagnostic.fixIts);
}

void RepairReporter::flush() {
    if (pending_)
        context_.diagnostics.report(*std::exchange(pending_, std::nullopt));
}

} // namespace tric
