#pragma once

namespace llvm {
class Module;
class TargetMachine;
} // namespace llvm

namespace tric {

/// Runs LLVM's standard pipeline for -O1, -O2 or -O3.
void runOptimizer(llvm::Module& module, llvm::TargetMachine& machine, unsigned level);

} // namespace tric
