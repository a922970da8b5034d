// LLVM IR in forms for reading.
#pragma once

#include "codegen/module.h"

#include <llvm/ADT/DenseMap.h>

namespace llvm {
class Instruction;
class Module;
} // namespace llvm

namespace tric {

/// The expression or statement that each instruction was made for.
using Origins = llvm::DenseMap<const llvm::Instruction*, SourceRange>;

std::vector<IrLine> listInstructions(const llvm::Module& module, const Origins& origins);
std::vector<FlowGraph> listControlFlow(const llvm::Module& module);

} // namespace tric
