// Locals that are read before they are set. Each one that has no initializer gets a flag, and an
// array one for each element. Once its address is taken, a variable is assumed to be set.
#include "codegen/checks/checked_emitter.h"

namespace tric {
namespace {

using llvm::Value;

const Type& scalarIn(const Type& type) {
    return type.isArray() ? scalarIn(*type.inner) : type;
}

} // namespace

/// A program that goes on after a report reads 0, and not whatever the stack happened to hold.
void CheckedEmitter::watchUnset(const Symbol& symbol, Value* address) {
    if (!scalarIn(*symbol.type).isScalar())
        return;
    // A switch may jump past the declaration, so the slot is cleared on entry too.
    const auto clearedSlot = [&](llvm::Type* type, const char* name) {
        llvm::AllocaInst* slot = makeSlot(type, name);
        llvm::IRBuilder<>(slot->getParent(), std::next(slot->getIterator()))
            .CreateStore(llvm::Constant::getNullValue(type), slot);
        return slot;
    };
    if (symbol.type->isScalar()) {
        Value* flag = clearedSlot(ir_.getInt8Ty(), "is.set");
        ir_.CreateStore(ir_.getInt8(0), flag);
        ir_.CreateStore(llvm::Constant::getNullValue(module_.lower(*symbol.type)), address);
        flags_[&symbol] = {flag};
        return;
    }

    // The flags take stack, and clearing them takes time, so only the first elements have them.
    Value* most = ir_.getInt64(1024);
    Value* elementSize = ir_.getInt64(scalarIn(*symbol.type).size);
    Value* length = ir_.CreateUDiv(sizeOf(*symbol.type), elementSize);
    Value* count = ir_.CreateSelect(ir_.CreateICmpULT(length, most), length, most);
    Value* first =
        symbol.type->hasVariableSize
            ? ir_.CreateAlloca(ir_.getInt8Ty(), count, "are.set")
            : makeSlot(llvm::ArrayType::get(ir_.getInt8Ty(),
                                            llvm::cast<llvm::ConstantInt>(count)->getZExtValue()),
                       "are.set");
    const Flags& flags = flags_[&symbol] = {first, clearedSlot(ir_.getInt64Ty(), "watched")};
    ir_.CreateStore(count, flags.count);
    ir_.CreateMemSet(first, ir_.getInt8(0), count, {});
    ir_.CreateMemSet(address, ir_.getInt8(0), ir_.CreateMul(count, elementSize), {});
}

void CheckedEmitter::stopWatching(const Symbol* symbol) {
    const Flags flags = flags_.lookup(symbol);
    if (flags.count)
        ir_.CreateStore(ir_.getInt64(0), flags.count);
    else if (flags.first)
        ir_.CreateStore(ir_.getInt8(1), flags.first);
}

std::pair<Value*, Value*> CheckedEmitter::flagOf(const Expr& lvalue, Value* address) {
    const Symbol* variable = variableOf(lvalue);
    const Flags flags = flags_.lookup(variable);
    if (!flags.count)
        return {flags.first, ir_.getInt64(-1)};
    Value* offset =
        ir_.CreateSub(ir_.CreatePtrToInt(address, ir_.getInt64Ty()),
                      ir_.CreatePtrToInt(module_.addressOf(*variable), ir_.getInt64Ty()));
    Value* element = ir_.CreateLShr(offset, llvm::Log2_64(lvalue.type->size), "element");
    Value* own = ir_.CreateGEP(ir_.getInt8Ty(), flags.first, element);
    Value* hasFlag = ir_.CreateICmpULT(element, ir_.CreateLoad(ir_.getInt64Ty(), flags.count));
    return {ir_.CreateSelect(hasFlag, own, checks_.runtimeVariable("always_set")), element};
}

void CheckedEmitter::markSet(const Expr& lvalue, Value* address) {
    if (Value* flag = flagOf(lvalue, address).first)
        ir_.CreateStore(ir_.getInt8(1), flag);
}

Value* CheckedEmitter::load(const Expr& lvalue, Value* address) {
    const std::pair<Value*, Value*> flag = flagOf(lvalue, address);
    if (flag.first)
        check(ir_.CreateIsNull(ir_.CreateLoad(ir_.getInt8Ty(), flag.first)), [&] {
            callRuntime("unset", {site({lvalue.range, checks_.quote(lvalue)}), flag.second});
        });
    return FunctionEmitter::load(lvalue, address);
}

void CheckedEmitter::store(const Expr& lvalue, Value* address, Value* value) {
    markSet(lvalue, address);
    FunctionEmitter::store(lvalue, address, value);
}

} // namespace tric
