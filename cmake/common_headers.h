// The first layer of precompiled headers. Precompiled.cmake says how it is used.
#pragma once

#include "support/diagnostics.h"
#include "support/document/document.h"
#include "support/encoding.h"
#include "support/files.h"
#include "support/stack_guard.h"

#include <fmt/ranges.h>
#include <llvm/ADT/APFloat.h>
#include <llvm/ADT/BitVector.h>
#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/Option/ArgList.h>
#include <llvm/Option/OptTable.h>
#include <llvm/Support/Allocator.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/JSON.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/SaveAndRestore.h>

#include <algorithm>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <random>
#include <set>
#include <span>
#include <unordered_map>

namespace tric::precompiled {

/// Nothing calls this. It has the templates that most folders use instantiated here, once.
inline void instantiateCommonTemplates(std::string_view view, std::string text,
                                       const Diagnostic& diagnostic) {
    std::vector<std::string_view> views;
    views.push_back(view);
    std::vector<std::string> texts{text};
    texts.push_back(text);
    texts.push_back(text + text);
    std::vector<std::uint32_t> numbers;
    numbers.push_back(0);
    numbers.resize(1);
    for (const auto& [index, number] : llvm::enumerate(std::as_const(numbers)))
        numbers[index] = *llvm::reverse(std::as_const(numbers)).begin() + number;
    std::vector<std::size_t>().push_back(0);
    std::vector<SourceRange>().push_back({});

    std::set<std::string_view>().insert(view);
    std::set<std::string>().insert(text);
    std::set<std::uint32_t>().insert(0);
    std::set<std::vector<std::uint32_t>>().insert(numbers);
    llvm::StringMap<std::uint32_t, llvm::BumpPtrAllocator>().try_emplace(view, texts.size());
    text = std::optional(text).value_or("");
    numbers[std::optional<std::size_t>(0).value_or(0)] = std::optional(0U).value_or(0);

    text = fmt::format("{} {} {} {} {}", view, text, texts.size(), numbers[0], 1);
    text = fmt::format("{} {} {} {}", fmt::join(views, ""), fmt::join(texts, ""), 'a', 1.0);
    text = fmt::format("{} {}", fmt::format("{}", view), fmt::format("{}", text));
    text = fmt::format("{} {}", fmt::formatted_size("{}", texts.size()), "");

    Diagnostics diagnostics;
    diagnostics.report(std::optional(diagnostic).value_or(diagnostic));
    diagnostics.report(diagnostic.place, *diagnostic.kind);
    diagnostics.report(diagnostic.place, *diagnostic.kind, view);
    diagnostics.report(diagnostic.place, *diagnostic.kind, text);
    diagnostics.report(diagnostic.place, *diagnostic.kind, view, view);

    document::Document document;
    document::Table table;
    table.rows.push_back({text});
    document.add(std::move(table));
    document.add(document::Paragraph{text});
    document.json[text] = llvm::json::Object{{"", text}, {"", texts}};
}

} // namespace tric::precompiled
