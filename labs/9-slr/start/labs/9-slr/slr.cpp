// Lab 9. program/slr.h says what each function must give. Add any helpers that you like.
#include "labs/9-slr/program/slr.h"

#include <stdexcept>

namespace slr {

SymbolSet findNullable(const Grammar& /*grammar*/) {
    throw std::logic_error("findNullable is not written yet");
}

Sets findFirst(const Grammar& /*grammar*/, const SymbolSet& /*nullable*/) {
    throw std::logic_error("findFirst is not written yet");
}

Sets findFollow(const Grammar& /*grammar*/, const SymbolSet& /*nullable*/, const Sets& /*first*/) {
    throw std::logic_error("findFollow is not written yet");
}

std::vector<State> buildStates(const Grammar& /*grammar*/) {
    throw std::logic_error("buildStates is not written yet");
}

std::vector<Row> buildTable(const Grammar& /*grammar*/, const std::vector<State>& /*states*/,
                            const Sets& /*follow*/) {
    throw std::logic_error("buildTable is not written yet");
}

} // namespace slr
