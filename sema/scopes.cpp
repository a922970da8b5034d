#include "sema/scopes.h"

#include <utility>

namespace tric {

Scopes::Block::Block(Scopes& scopes)
    : scopes_(scopes), outerStart_(std::exchange(scopes.scopeStart_, scopes.bindings_.size())) {
    ++scopes_.depth_;
}

Scopes::Block::~Block() {
    for (auto& bindings = scopes_.bindings_; bindings.size() > scopes_.scopeStart_;
         bindings.pop_back())
        scopes_.innermost_[bindings.back().name] = bindings.back().shadowed;
    scopes_.scopeStart_ = outerStart_;
    --scopes_.depth_;
}

void Scopes::bind(Name name, Symbol* symbol, const Type* type) {
    const std::uint32_t shadowed = std::exchange(innermost_[name], bindings_.size());
    bindings_.push_back({name, symbol, type, shadowed});
}

} // namespace tric
