// Links object code in memory with LLVM's ORC, so that it can run within this process.
#pragma once

#include <memory>
#include <string>
#include <vector>

namespace llvm::orc {
class JITDylib;
class LLJIT;
} // namespace llvm::orc

namespace tric {

/// Each method throws CodegenError if it fails. The C and maths libraries are always at hand.
class Jit {
public:
    Jit();
    ~Jit();

    void addObject(std::string_view bytes, std::string_view name);
    /// An object file, an archive or a shared library.
    void addFile(const std::string& path);
    /// A shared library, by a name that the system's loader can find.
    void addSharedLibrary(const std::string& name);

    /// The program gets `function` in place of the C library's function of that name.
    void replace(const char* name, void* function);

    using Main = int (*)(int, char**, char**);
    /// Links everything that `main` needs.
    Main findMain();

private:
    void addCLibrary();

    std::unique_ptr<llvm::orc::LLJIT> engine_;
    /// The shared libraries, which are searched in the order in which they were added.
    llvm::orc::JITDylib* libraries_ = nullptr;
    std::string linkProblems_;
};

} // namespace tric
