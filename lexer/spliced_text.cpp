#include "lexer/spliced_text.h"

#include "lexer/messages.h"

#include <algorithm>

namespace tric {
namespace {

constexpr std::size_t trigraphLength = 3;

/// The character that a trigraph at the start of `text` stands for, or 0.
char trigraphAt(std::string_view text) {
    constexpr std::string_view written = "=(/)'<!>-";
    constexpr std::string_view meant = "#[\\]^{|}~";
    if (text.size() < trigraphLength || !text.starts_with("??"))
        return 0;
    const std::size_t index = written.find(text[2]);
    return index == std::string_view::npos ? '\0' : meant[index];
}

/// The length of the line end that `text` starts with, or 0. Like clang, this forgives the
/// invisible spaces that editors leave after a backslash.
std::size_t lineEndAt(std::string_view text) {
    const std::size_t end = text.find_first_not_of(" \t\f\v");
    return end != std::string_view::npos && text[end] == '\n' ? end + 1 : 0;
}

bool needsSplicing(std::string_view text) {
    for (auto at = text.find('\\'); at != std::string_view::npos; at = text.find('\\', at + 1))
        if (lineEndAt(text.substr(at + 1)) != 0)
            return true;
    return text.find("??") != std::string_view::npos;
}

} // namespace

SplicedText::SplicedText(const SourceFile& file, Diagnostics& diagnostics)
    : start_(file.start()), written_(file.text()), text_(file.text()) {
    if (!needsSplicing(text_))
        return;
    copy_.reserve(text_.size());
    // The next of each character that can begin a change.
    std::size_t backslash = 0;
    std::size_t question = 0;
    for (std::uint32_t at = 0; at < text_.size();) {
        backslash = backslash > at ? backslash : text_.find('\\', at);
        question = question > at ? question : text_.find("??", at);
        if (const std::size_t plain = std::min({backslash, question, text_.size()}) - at) {
            copy_ += text_.substr(at, plain);
            at += plain;
            continue;
        }
        const char trigraph = trigraphAt(text_.substr(at));
        const char character = trigraph != 0 ? trigraph : text_[at];
        at += trigraph != 0 ? trigraphLength : 1;

        const std::size_t lineEnd = character == '\\' ? lineEndAt(text_.substr(at)) : 0;
        if (lineEnd == 0)
            copy_ += character;
        else if (trigraph != 0)
            warnOfTrigraphAt(at - trigraphLength, diagnostics);
        at += lineEnd;
        if (trigraph != 0 || lineEnd != 0) {
            const auto offset = static_cast<std::uint32_t>(copy_.size());
            cuts_.push_back({offset, at - offset});
        }
    }
    text_ = copy_;
}

void SplicedText::warnOfTrigraphsIn(SourceRange token, Diagnostics& diagnostics) const {
    for (std::uint32_t at = token.begin - start_; at < token.end - start_; ++at) {
        const char trigraph = trigraphAt(written_.substr(at));
        if (trigraph != 0 &&
            (trigraph != '\\' || lineEndAt(written_.substr(at + trigraphLength)) == 0))
            warnOfTrigraphAt(at, diagnostics);
    }
}

void SplicedText::warnOfTrigraphAt(std::uint32_t at, Diagnostics& diagnostics) const {
    const std::string_view trigraph = written_.substr(at, trigraphLength);
    diagnostics.report(wordAt(start_ + at, trigraph), diag::trigraph, trigraph,
                       trigraphAt(trigraph));
}

SplicedText::Stretch SplicedText::stretchAt(const char* place) const {
    const auto offset = static_cast<std::uint32_t>(place - text_.data());
    const auto next = std::ranges::upper_bound(cuts_, offset, {}, &Cut::offset);
    return {text_.data() + (next == cuts_.end() ? text_.size() : next->offset),
            next == cuts_.begin() ? 0 : (next - 1)->removed};
}

SourceLocation SplicedText::locate(std::uint32_t offset) const {
    return start_ + offset + stretchAt(text_.data() + offset).shift;
}

} // namespace tric
