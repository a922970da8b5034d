// LLVM's back end for the machine that the compiler runs on.
#pragma once

#include <llvm/IR/Module.h>
#include <llvm/Target/TargetMachine.h>

namespace tric {

void initializeHostTarget();

std::unique_ptr<llvm::TargetMachine> makeHostMachine(unsigned optimizationLevel);

/// Gives `module` the machine's triple and data layout.
void adoptTarget(llvm::Module& module, const llvm::TargetMachine& machine);

void emitMachineCode(llvm::Module& module, llvm::TargetMachine& machine, llvm::CodeGenFileType type,
                     llvm::raw_pwrite_stream& out);

} // namespace tric
