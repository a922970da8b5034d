#include "support/diagnostics.h"

#include "support/messages.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>

namespace tric {

void Diagnostics::report(Diagnostic diagnostic) {
    if (diagnostic.severity == Severity::Warning) {
        const WarningPolicy policy = policyFor(diagnostic.option);
        if (policy == WarningPolicy::Ignore)
            return;
        if (policy == WarningPolicy::TreatAsErrors)
            diagnostic.severity = Severity::Error;
    }
    if (diagnostic.severity == Severity::Error)
        ++errorCount_;
    if (isOverLimit())
        return;
    explainMacros(diagnostic);
    diagnostics_.push_back(std::move(diagnostic));
}

WarningPolicy Diagnostics::policyFor(std::string_view option) const {
    const auto exception = options_.exceptions.find(option);
    return exception != options_.exceptions.end() ? exception->second : options_.policy;
}

std::uint32_t Diagnostics::noteMacro(MacroDefinition definition) {
    macros_.push_back(std::move(definition));
    return macros_.size() - 1;
}

void Diagnostics::noteMacroUse(SourceRange use, std::uint32_t macro) {
    constexpr std::size_t maxPerUse = 4;
    if (!macroUses_.empty() && use.begin <= macroUses_.back().use.begin) {
        const auto known = macrosAt(use.begin);
        if (use != macroUses_.back().use || known.size() == maxPerUse ||
            std::ranges::count(known, macro, &MacroUse::macro) > 0)
            return;
    }
    macroUses_.push_back({use, macro});
}

std::span<const Diagnostics::MacroUse> Diagnostics::macrosAt(SourceLocation location) const {
    const auto first = std::ranges::partition_point(
        macroUses_, [&](const MacroUse& macro) { return macro.use.end <= location; });
    return {first, std::find_if(first, macroUses_.end(),
                                [&](const MacroUse& macro) { return macro.use.begin > location; })};
}

void Diagnostics::explainMacros(Diagnostic& diagnostic) const {
    // An edit of the macro's name would not be an edit of the token that is meant.
    const auto editsMacro = [&](const FixIt& fix) {
        return fix.range.begin != fix.range.end && !macrosAt(fix.range.begin).empty();
    };
    for (Diagnostic& note : diagnostic.notes)
        if (llvm::any_of(note.fixIts, editsMacro))
            note.fixIts.clear();
    if (llvm::any_of(diagnostic.fixIts, editsMacro))
        diagnostic.fixIts.clear();

    std::vector<Diagnostic> notes;
    const SourceLocation caret = diagnostic.place.caret;
    for (const MacroUse& use : macrosAt(caret))
        if (const MacroDefinition& macro = macros_[use.macro]; macro.body.isValid())
            notes.emplace_back(macro.body, notes.empty() ? diag::expandedFrom : diag::innerMacro,
                               macro.name);
    // The caret may be one space past the name.
    for (const MacroUse& use : macrosAt(caret - 2))
        if (const MacroDefinition& macro = macros_[use.macro];
            macro.endsInSemicolon && use.use.end <= caret && notes.empty())
            notes.emplace_back(macro.body, diag::macroEndsStatement, macro.name);
    diagnostic.notes.insert(diagnostic.notes.begin(), notes.begin(), notes.end());
}

void Diagnostics::sortBySource() {
    std::ranges::stable_sort(diagnostics_, {},
                             [](const Diagnostic& each) { return each.place.caret; });
}

} // namespace tric
