// The symbol table. All bindings lie on one stack, and each name points to its innermost one, so a
// lookup is an array access however deep the scopes are.
#pragma once

#include "ast/symbol.h"

#include <vector>

namespace tric {

class Scopes {
public:
    struct Binding {
        Name name;
        /// Null if the declaration had an error, so that uses of the name add no more.
        Symbol* symbol;
        /// As far as the declarations in sight tell it.
        const Type* type;
        std::uint32_t shadowed;
    };

    /// A block scope, which lasts as long as this object.
    class Block {
    public:
        explicit Block(Scopes& scopes);
        ~Block();
        Block(const Block&) = delete;
        Block& operator=(const Block&) = delete;

    private:
        Scopes& scopes_;
        std::uint32_t outerStart_;
    };

    explicit Scopes(std::size_t nameCount) : innermost_(nameCount, unbound), bindings_(1) {}

    bool atFileScope() const { return depth_ == 0; }

    /// The result is valid until the next bind().
    const Binding* find(Name name) const {
        return innermost_[name] == unbound ? nullptr : &bindings_[innermost_[name]];
    }
    const Binding* findInCurrentScope(Name name) const {
        return innermost_[name] >= scopeStart_ ? find(name) : nullptr;
    }

    /// Outermost first, hidden ones included.
    const std::vector<Binding>& all() const { return bindings_; }

    void bind(Name name, Symbol* symbol, const Type* type);

private:
    static constexpr std::uint32_t unbound = 0;

    std::vector<std::uint32_t> innermost_;
    std::vector<Binding> bindings_;
    std::uint32_t scopeStart_ = 1;
    unsigned depth_ = 0;
};

} // namespace tric
