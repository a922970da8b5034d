// What all nodes have in common, and lists of them. The nodes themselves are in nodes.h.
#pragma once

#include "ast/arena.h"
#include "support/source.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>
#include <stdexcept>

namespace tric {

struct Type;

enum class NodeKind : std::uint8_t {
#define NODE(Kind) Kind,
#include "ast/nodes.def"
};

constexpr std::string_view nameOf(NodeKind kind) {
    constexpr std::string_view names[] = {
#define NODE(Kind) #Kind,
#include "ast/nodes.def"
    };
    return names[static_cast<std::size_t>(kind)];
}

struct Node {
    /// Set by the checker, on expressions, declarators and type names.
    const Type* type = nullptr;
    SourceRange range;
    /// The levels of nesting below it. See AstBuilder::nestingLimit.
    std::uint16_t height = 1;
    NodeKind kind;

    static bool classof(const Node*) { return true; }

    /// A node with children hides this with a function that calls `visit(role, child)` for each of
    /// them, in source order. Clients call forEachChild.
    void children(auto&&) const {}

protected:
    explicit Node(NodeKind kind) : kind(kind) {}
};

/// Gives a node its kind, and makes llvm::isa and llvm::dyn_cast work on it.
template <NodeKind Kind, class Base>
struct NodeOf : Base {
    NodeOf() : Base(Kind) {}
    static bool classof(const Node* node) { return node->kind == Kind; }
};

[[noreturn, gnu::noinline]] inline void rejectNode(const Node& node) {
    throw std::logic_error("a grammar action was handed the wrong kind of node, a " +
                           std::string(nameOf(node.kind)));
}

/// A cast for nodes that come through a grammar's actions, where C++ cannot check the types.
template <class T>
T* expectNode(Node* node) {
    if (node && !T::classof(node))
        rejectNode(*node);
    return static_cast<T*>(node);
}

/// A list in an arena. One node is a list of one, stored in place, so a grammar rule such as
/// `arguments -> assignment` needs no action.
class NodeList {
public:
    NodeList() = default;
    NodeList(Node* only) : storage_{only}, size_(only ? 1 : 0) {}

    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    Node* const* begin() const { return size_ > 1 ? storage_.many : &storage_.only; }
    Node* const* end() const { return begin() + size_; }

    void set(std::size_t index, Node* node) {
        (size_ > 1 ? storage_.many[index] : storage_.only) = node;
    }

    void append(Node* node, Arena& arena) {
        // The capacity is the size rounded up to a power of two.
        if (llvm::isPowerOf2_32(size_)) {
            Node** larger = arena.makeArray<Node*>(2 * size());
            std::ranges::copy(*this, larger);
            storage_.many = larger;
        }
        ++size_;
        set(size_ - 1, node);
    }

private:
    friend class SemanticValue;

    union Storage {
        Node* only;
        Node** many;
    };

    NodeList(Storage storage, std::uint32_t size) : storage_(storage), size_(size) {}

    Storage storage_{};
    std::uint32_t size_ = 0;
};

/// A NodeList whose elements are known to be of class T.
template <class T>
class List {
public:
    List() = default;
    List(NodeList nodes) : nodes_(nodes) { std::ranges::for_each(nodes, expectNode<T>); }

    std::size_t size() const { return nodes_.size(); }
    bool empty() const { return nodes_.empty(); }
    auto begin() const { return llvm::map_iterator(nodes_.begin(), Downcast()); }
    auto end() const { return llvm::map_iterator(nodes_.end(), Downcast()); }
    T* operator[](std::size_t index) const { return Downcast()(nodes_.begin()[index]); }
    T* front() const { return (*this)[0]; }
    T* back() const { return (*this)[size() - 1]; }

    void set(std::size_t index, T* node) { nodes_.set(index, node); }
    void append(T* node, Arena& arena) { nodes_.append(node, arena); }

private:
    struct Downcast {
        T* operator()(Node* node) const { return static_cast<T*>(node); }
    };

    NodeList nodes_;
};

} // namespace tric
