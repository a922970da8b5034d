#include "codegen/jit.h"

#include "codegen/module.h"
#include "codegen/target.h"
#include "support/files.h"

#include <fmt/format.h>
#include <llvm/BinaryFormat/Magic.h>
#include <llvm/ExecutionEngine/Orc/LLJIT.h>
#include <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>

#include <set>

namespace tric {
namespace {

namespace orc = llvm::orc;

/// Puts the errors that users cause into a linker's words.
std::string describe(llvm::Error error) {
    std::string message;
    llvm::handleAllErrors(
        std::move(error),
        [&](const orc::SymbolsNotFound& missing) {
            std::set<std::string> names;
            for (const orc::SymbolStringPtr& symbol : missing.getSymbols())
                names.insert((*symbol).str());
            message = fmt::format("undefined reference to '{}'", fmt::join(names, "', '"));
        },
        [&](const llvm::ErrorInfoBase& other) { message = other.message(); });
    return message;
}

void require(llvm::Error error) {
    if (error)
        throw CodegenError(describe(std::move(error)));
}

template <class T>
T require(llvm::Expected<T> result) {
    require(result.takeError());
    return std::move(*result);
}

} // namespace

Jit::Jit() {
    initializeHostTarget();
    orc::LLJITBuilder builder;
    // JITLink, unlike the older RuntimeDyld, places position-independent code at any address.
    builder.setObjectLinkingLayerCreator([](orc::ExecutionSession& session, const auto&...) {
        return std::make_unique<orc::ObjectLinkingLayer>(session);
    });
    // Tric has no constructors or destructors. Those of another compiler's objects are not run.
    builder.setPlatformSetUp(orc::setUpInactivePlatform);
    engine_ = require(builder.create());
    engine_->getExecutionSession().setErrorReporter(
        [this](llvm::Error error) { linkProblems_ = describe(std::move(error)); });
}

Jit::~Jit() = default;

void Jit::addObject(std::string_view bytes, std::string_view name) {
    require(engine_->addObjectFile(llvm::MemoryBuffer::getMemBufferCopy(bytes, name)));
}

void Jit::addFile(const std::string& path) {
    std::unique_ptr<llvm::MemoryBuffer> file = readFile(path);
    switch (llvm::identify_magic(file->getBuffer())) {
    case llvm::file_magic::archive:
        return require(engine_->linkStaticLibraryInto(engine_->getMainJITDylib(), std::move(file)));
    case llvm::file_magic::elf_shared_object:
    case llvm::file_magic::macho_dynamically_linked_shared_lib:
        return addSharedLibrary(path.find('/') == std::string::npos ? "./" + path : path);
    default: return require(engine_->addObjectFile(std::move(file)));
    }
}

void Jit::addSharedLibrary(const std::string& name) {
    auto library = engine_->loadPlatformDynamicLibrary(name.c_str());
    require(library.takeError());
    engine_->getMainJITDylib().addToLinkOrder(*library);
}

Jit::Main Jit::findMain() {
    // Only the program's own symbols are searched, or this process's main might be found.
    auto address = engine_->lookup("main");
    if (address)
        return address->toPtr<Main>();
    const std::string problem = describe(address.takeError());
    throw CodegenError(linkProblems_.empty() ? problem : linkProblems_);
}

} // namespace tric
