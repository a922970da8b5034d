// Where the macros were used, so that a diagnostic there can show their definitions.
#pragma once

#include "support/source.h"

#include <span>
#include <string>
#include <vector>

namespace tric {

struct Diagnostic;

struct MacroDefinition {
    std::string name;
    /// Invalid for a macro of a bundled header, which would tell the user nothing.
    SourceRange body;
    /// Such a macro upsets what follows its use.
    bool endsInSemicolon = false;
};

class MacroUses {
public:
    /// Gives the number by which noteUse knows it.
    std::uint32_t define(MacroDefinition definition);
    /// Uses come in source order.
    void noteUse(SourceRange use, std::uint32_t macro);

    /// Adds a note for each macro at the caret, and drops the fix-its that would edit one.
    void explain(Diagnostic& diagnostic) const;

private:
    /// All the tokens that came out of the macro have the range `use`.
    struct MacroUse {
        SourceRange use;
        std::uint32_t macro;
    };

    std::span<const MacroUse> macrosAt(SourceLocation location) const;

    std::vector<MacroDefinition> macros_;
    /// A macro's own macros follow it, with the same range.
    std::vector<MacroUse> uses_;
};

} // namespace tric
