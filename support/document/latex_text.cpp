#include "support/document/latex_text.h"

#include "support/encoding.h"

#include <fmt/format.h>

#include <algorithm>

namespace tric::document {
namespace {

struct MathSymbol {
    char32_t character;
    std::string_view command;
};

// clang-format off
constexpr MathSymbol mathSymbols[] = {
    {U'<', "<"}, {U'>', ">"}, {U'|', "|"}, {U'\\', "\\backslash"}, {U'~', "\\sim"}, {U'^', "\\hat{\\ }"},
    {U'→', "\\rightarrow"}, {U'←', "\\leftarrow"}, {U'↑', "\\uparrow"}, {U'↔', "\\leftrightarrow"},
    {U'⇒', "\\Rightarrow"}, {U'⇔', "\\Leftrightarrow"}, {U'•', "\\bullet"}, {U'·', "\\cdot"},
    {U'⟨', "\\langle"}, {U'⟩', "\\rangle"}, {U'…', "\\ldots"}, {U'′', "'"}, {U'⁺', "^+"},
    {U'⊥', "\\bot"}, {U'⊤', "\\top"}, {U'∧', "\\wedge"}, {U'∨', "\\vee"}, {U'¬', "\\neg"},
    {U'×', "\\times"}, {U'÷', "\\div"}, {U'±', "\\pm"}, {U'≤', "\\leq"}, {U'≥', "\\geq"},
    {U'≠', "\\neq"}, {U'≡', "\\equiv"}, {U'∈', "\\in"}, {U'∪', "\\cup"}, {U'∩', "\\cap"},
    {U'∅', "\\emptyset"}, {U'∀', "\\forall"}, {U'∃', "\\exists"}, {U'⊢', "\\vdash"}, {U'⊣', "\\dashv"},
    {U'α', "\\alpha"}, {U'β', "\\beta"}, {U'γ', "\\gamma"}, {U'δ', "\\delta"}, {U'ε', "\\varepsilon"},
    {U'ϵ', "\\epsilon"}, {U'ζ', "\\zeta"}, {U'η', "\\eta"}, {U'θ', "\\theta"}, {U'ι', "\\iota"},
    {U'κ', "\\kappa"}, {U'λ', "\\lambda"}, {U'μ', "\\mu"}, {U'ν', "\\nu"}, {U'ξ', "\\xi"},
    {U'π', "\\pi"}, {U'ρ', "\\rho"}, {U'σ', "\\sigma"}, {U'τ', "\\tau"}, {U'υ', "\\upsilon"},
    {U'φ', "\\varphi"}, {U'χ', "\\chi"}, {U'ψ', "\\psi"}, {U'ω', "\\omega"}, {U'Γ', "\\Gamma"},
    {U'Δ', "\\Delta"}, {U'Θ', "\\Theta"}, {U'Λ', "\\Lambda"}, {U'Π', "\\Pi"}, {U'Σ', "\\Sigma"},
    {U'Φ', "\\Phi"}, {U'Ψ', "\\Psi"}, {U'Ω', "\\Omega"},
    {U'├', "|"}, {U'│', "|"}, {U'└', "\\lfloor"}, {U'─', "-"},
};
// clang-format on

/// The accented letters that LaTeX's default font can make.
constexpr std::u32string_view latinLetters =
    U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
    U"ĆćČčĎďĚěĞğİıŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";

std::string latexCharacter(char32_t character, std::string_view bytes) {
    if (const auto* symbol = std::ranges::find(mathSymbols, character, &MathSymbol::character);
        symbol != std::end(mathSymbols))
        return fmt::format("${}$", symbol->command);
    if (character >= 0x80 && latinLetters.find(character) == std::u32string_view::npos)
        return fmt::format("{{\\small U+{:04X}}}", static_cast<std::uint32_t>(character));
    if (std::u32string_view(U"#%&").find(character) != std::u32string_view::npos)
        return fmt::format("\\{}", bytes);
    // The typewriter font has these where ASCII does. The text fonts have others there.
    if (std::u32string_view(U"\"$_{}").find(character) != std::u32string_view::npos)
        return fmt::format("\\texttt{{\\symbol{{{}}}}}", static_cast<std::uint32_t>(character));
    // These could join their neighbours in a ligature, or be taken for a part of \\.
    if (std::u32string_view(U"-`'[*").find(character) != std::u32string_view::npos)
        return fmt::format("{{}}{}{{}}", bytes);
    return std::string(bytes);
}

} // namespace

std::string latexText(std::string_view text) {
    // TeX reads a line at a time, into a buffer of limited size.
    constexpr std::size_t maxLineLength = 1000;
    std::string result;
    for (std::size_t lineStart = 0; !text.empty();) {
        const CodePoint character = decodeUtf8(text).value_or(CodePoint{U'\uFFFD', 1});
        result += latexCharacter(character.value, text.substr(0, character.length));
        text.remove_prefix(character.length);
        if (result.size() - lineStart > maxLineLength && character.value != ' ')
            lineStart = (result += "%\n{}").size();
    }
    return result;
}

} // namespace tric::document
