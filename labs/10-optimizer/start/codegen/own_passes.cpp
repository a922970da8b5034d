#include "own_passes.h"

#include <llvm/IR/CFG.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Instructions.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace tric {

bool propagateConstants(llvm::Function& /*function*/) {
    return false;
}

bool foldBranches(llvm::Function& /*function*/) {
    return false;
}

bool removeDeadCode(llvm::Function& /*function*/) {
    return false;
}

} // namespace tric
