// The outputs of --emit, --trace and --compare, in the format that the options ask for.
#pragma once

#include "driver/tric/unit.h"
#include "support/document/document.h"

namespace tric {

/// For the goals up to Goal::Compare, which need no more than a parser. Gives whether all is well.
bool showParsing(const Unit& unit, const Options& options, Diagnostics& diagnostics,
                 llvm::raw_ostream& out);

void showTree(const Ast& ast, const Unit& unit, const Options& options, llvm::raw_ostream& out);
void showControlFlow(const Module& module, const Ast& ast, const Unit& unit, const Options& options,
                     llvm::raw_ostream& out);

/// The graphs of the functions that reach into the focus.
std::vector<FlowGraph> graphsInFocus(const Module& module, const Ast& ast, const Unit& unit);
document::Document reportControlFlow(llvm::ArrayRef<FlowGraph> graphs);

/// The page that steps through `parsers`, with a tab for each later stage. Gives whether all
/// accept.
bool writeComparisonPage(const Unit& unit, std::span<const Parser> parsers, const Options& options,
                         llvm::raw_ostream& out);

} // namespace tric
