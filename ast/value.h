#pragma once

#include "ast/nodes.h"

#include <concepts>
#include <variant>

namespace tric {

/// What a table-driven parser keeps beside each symbol on its stack, as yacc keeps $1 and $2: a
/// token, or the nodes built so far. It turns into whatever an AstBuilder method asks for, and
/// throws std::logic_error if a grammar's action asks for the wrong thing.
class Value {
public:
    Value() = default;
    Value(Token token) : content_(token) {}
    Value(NodeList nodes) : content_(nodes) {}
    Value(Node* node) : content_(NodeList(node)) {}

    operator Token() const { return get<Token>("a phrase where it takes a token"); }
    operator NodeList() const { return get<NodeList>("a token where it takes a phrase"); }

    template <std::derived_from<Node> T>
    operator T*() const {
        const NodeList nodes = *this;
        if (nodes.size() > 1)
            misused("a list where it takes one node");
        return expectNode<T>(*nodes.begin());
    }

private:
    template <class T>
    const T& get(const char* otherwise) const {
        const T* content = std::get_if<T>(&content_);
        if (!content)
            misused(otherwise);
        return *content;
    }

    [[noreturn]] static void misused(const char* how) {
        throw std::logic_error(std::string("a grammar action was handed ") + how);
    }

    std::variant<NodeList, Token> content_;
};

} // namespace tric
