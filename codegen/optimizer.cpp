#include "codegen/optimizer.h"

#include <llvm/Passes/PassBuilder.h>

namespace tric {

void runOptimizer(llvm::Module& module, llvm::TargetMachine& machine, unsigned level) {
    // Clang turns these on from -O2.
    llvm::PipelineTuningOptions tuning;
    tuning.LoopUnrolling = tuning.LoopInterleaving = level >= 2;
    tuning.LoopVectorization = tuning.SLPVectorization = level >= 2;

    // The managers refer to one another, and must be destroyed in the reverse of this order.
    llvm::LoopAnalysisManager loops;
    llvm::FunctionAnalysisManager functions;
    llvm::CGSCCAnalysisManager callGraph;
    llvm::ModuleAnalysisManager modules;
    llvm::PassBuilder builder(&machine, tuning);
    builder.registerModuleAnalyses(modules);
    builder.registerCGSCCAnalyses(callGraph);
    builder.registerFunctionAnalyses(functions);
    builder.registerLoopAnalyses(loops);
    builder.crossRegisterProxies(loops, functions, callGraph, modules);

    using Level = llvm::OptimizationLevel;
    builder
        .buildPerModuleDefaultPipeline(level == 1   ? Level::O1
                                       : level == 2 ? Level::O2
                                                    : Level::O3)
        .run(module, modules);
}

} // namespace tric
