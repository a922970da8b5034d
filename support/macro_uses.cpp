#include "support/macro_uses.h"

#include "support/messages.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>

namespace tric {

std::uint32_t MacroUses::define(MacroDefinition definition) {
    macros_.push_back(std::move(definition));
    return macros_.size() - 1;
}

void MacroUses::noteUse(SourceRange use, std::uint32_t macro) {
    constexpr std::size_t maxPerUse = 4;
    if (!uses_.empty() && use.begin <= uses_.back().use.begin) {
        const auto known = macrosAt(use.begin);
        if (use != uses_.back().use || known.size() == maxPerUse ||
            std::ranges::count(known, macro, &MacroUse::macro) > 0)
            return;
    }
    uses_.push_back({use, macro});
}

std::span<const MacroUses::MacroUse> MacroUses::macrosAt(SourceLocation location) const {
    const auto first = std::ranges::partition_point(
        uses_, [&](const MacroUse& macro) { return macro.use.end <= location; });
    return {first, std::find_if(first, uses_.end(),
                                [&](const MacroUse& macro) { return macro.use.begin > location; })};
}

void MacroUses::explain(Diagnostic& diagnostic) const {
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

} // namespace tric
