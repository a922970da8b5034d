// Lab 10: three optimizations of a function in SSA form. Each gives whether it changed anything.
#pragma once

#include <llvm/IR/PassManager.h>

namespace tric {

/// Replaces each integer instruction whose value is known by that value, and erases it.
bool propagateConstants(llvm::Function& function);

/// Makes a branch on a constant unconditional, and deletes the blocks that cannot be reached.
bool foldBranches(llvm::Function& function);

/// Erases the instructions that nothing with an effect depends on.
bool removeDeadCode(llvm::Function& function);

/// Makes one of those functions a pass that LLVM's pass manager can run.
template <bool (*Optimize)(llvm::Function&)>
struct OwnPass : llvm::PassInfoMixin<OwnPass<Optimize>> {
    static llvm::PreservedAnalyses run(llvm::Function& function, llvm::FunctionAnalysisManager&) {
        return Optimize(function) ? llvm::PreservedAnalyses::none()
                                  : llvm::PreservedAnalyses::all();
    }
};

} // namespace tric
