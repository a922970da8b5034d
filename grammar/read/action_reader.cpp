#include "grammar/read/action_reader.h"

#include "grammar/messages.h"

#include <llvm/ADT/StringExtras.h>

namespace tric::grammar {
namespace {

class ActionReader {
public:
    ActionReader(const Word& word, unsigned length)
        : rest_(word.text), end_(word.range.end), length_(length) {}

    Action read() {
        Action action = argument(0);
        if (!rest_.ltrim().empty())
            fail();
        return action;
    }

private:
    static constexpr unsigned maxDepth = 100;

    Action argument(unsigned depth) {
        Action action;
        if (takeIf("$")) {
            const SourceRange place = here();
            unsigned number = 0;
            if (rest_.consumeInteger(10, number))
                fail();
            if (number == 0 || number > length_)
                failAt(place, diag::noSuchPosition, number);
            action.position = number - 1;
            return action;
        }

        const llvm::StringRef name =
            rest_.take_while([](char c) { return llvm::isAlnum(c) || c == '_'; });
        if (name.empty() || llvm::isDigit(name[0]) || depth > maxDepth)
            fail();
        rest_ = rest_.drop_front(name.size());
        if (name == "none")
            return action;
        action.function = name;
        if (takeIf("(")) {
            while (!takeIf(")")) {
                if (!action.arguments.empty() && !takeIf(","))
                    fail();
                action.arguments.push_back(argument(depth + 1));
            }
        } else if (depth == 0) {
            for (unsigned position = 0; position < length_; ++position)
                action.arguments.push_back({.position = position});
        } else {
            fail();
        }
        return action;
    }

    bool takeIf(llvm::StringRef text) {
        rest_ = rest_.ltrim();
        return rest_.consume_front(text);
    }

    SourceRange here() const { return {static_cast<SourceLocation>(end_ - rest_.size()), end_}; }
    [[noreturn]] void fail() const { failAt(here(), diag::badAction); }

    llvm::StringRef rest_;
    SourceLocation end_;
    unsigned length_;
};

} // namespace

Action readAction(const Word& word, unsigned length) {
    return ActionReader(word, length).read();
}

} // namespace tric::grammar
