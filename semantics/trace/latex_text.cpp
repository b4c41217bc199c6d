#include "semantics/trace/latex_text.hpp"

#include <fmt/core.h>

#include <array>
#include <map>

#include "grammar/unicode.hpp"

namespace orc::semantics {
namespace {

using Spellings = std::map<char32_t, std::string>;

void add_symbols(Spellings& spellings) {
  // clang-format off
  constexpr auto symbols = std::to_array<std::pair<char32_t, std::string_view>>({
      {U'α', "alpha"}, {U'β', "beta"}, {U'γ', "gamma"}, {U'δ', "delta"}, {U'ε', "varepsilon"}, {U'ζ', "zeta"},
      {U'η', "eta"}, {U'θ', "theta"}, {U'ι', "iota"}, {U'κ', "kappa"}, {U'λ', "lambda"}, {U'μ', "mu"},
      {U'ν', "nu"}, {U'ξ', "xi"}, {U'π', "pi"}, {U'ρ', "rho"}, {U'ς', "varsigma"}, {U'σ', "sigma"},
      {U'τ', "tau"}, {U'υ', "upsilon"}, {U'φ', "varphi"}, {U'χ', "chi"}, {U'ψ', "psi"}, {U'ω', "omega"},
      {U'Γ', "Gamma"}, {U'Δ', "Delta"}, {U'Θ', "Theta"}, {U'Λ', "Lambda"}, {U'Ξ', "Xi"}, {U'Π', "Pi"},
      {U'Σ', "Sigma"}, {U'Υ', "Upsilon"}, {U'Φ', "Phi"}, {U'Ψ', "Psi"}, {U'Ω', "Omega"},
      {U'⊥', "bot"}, {U'…', "ldots"}, {U'‹', "langle"}, {U'›', "rangle"}, {U'→', "rightarrow"},
      {U'←', "leftarrow"}, {U'≤', "leq"}, {U'≥', "geq"}, {U'×', "times"}, {U'∞', "infty"}});
  // clang-format on
  for (const auto& [code, name] : symbols) spellings[code] = fmt::format("${{\\{}}}$", name);
  spellings[U'ο'] = "$o$";
  for (char32_t digit = 0; digit < 10; ++digit)
    spellings[U'₀' + digit] = fmt::format("${{}}_{}$", static_cast<int>(digit));
}

void add_latin_letters(Spellings& spellings) {
  // clang-format off
  constexpr auto letters = std::to_array<std::pair<char32_t, std::string_view>>({
      {U'ß', "ss"}, {U'æ', "ae"}, {U'Æ', "AE"}, {U'œ', "oe"}, {U'Œ', "OE"}, {U'ø', "o"}, {U'Ø', "O"}});
  constexpr auto accents = std::to_array<std::pair<char32_t, char>>({
      {0x300, '`'}, {0x301, '\''}, {0x302, '^'}, {0x303, '~'}, {0x304, '='}, {0x306, 'u'}, {0x308, '"'},
      {0x30A, 'r'}, {0x30C, 'v'}, {0x327, 'c'}});
  // clang-format on
  for (const auto& [code, name] : letters) spellings[code] = fmt::format("\\{}{{}}", name);
  for (const auto& [mark, accent] : accents) {
    for (const char letter : std::string_view("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")) {
      std::string pair(1, letter);
      grammar::append(pair, mark);
      const char32_t composed = grammar::character_at(grammar::to_nfc(pair), 0).code;
      if (composed != static_cast<char32_t>(letter))
        spellings[composed] = fmt::format("\\{}{{{}}}", accent, letter);
    }
  }
}

Spellings all_spellings() {
  Spellings spellings;
  for (char c = '!'; c <= '~'; ++c) spellings[c] = std::string(1, c);
  for (const char c : std::string_view("\\{}$&#^_%~\""))
    spellings[c] = fmt::format("\\symbol{{{}}}", static_cast<int>(c));
  // The places of the upright quotes in the typewriter font.
  spellings['\''] = "\\symbol{13}";
  spellings['`'] = "\\symbol{18}";
  spellings[' '] = "\\ ";
  add_symbols(spellings);
  add_latin_letters(spellings);
  return spellings;
}

}  // namespace

std::string latex_text(std::string_view text) {
  constexpr std::size_t longest_unbroken_word = 16;
  // TeX reads a line into a buffer of fixed size.
  constexpr std::size_t longest_source_line = 100;
  static const Spellings spellings = all_spellings();
  std::string latex;
  std::size_t word_length = 0;
  std::size_t line_start = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const grammar::Character character = grammar::character_at(text, offset);
    offset += character.bytes;
    if (latex.size() - line_start > longest_source_line) {
      latex += "%\n";
      line_start = latex.size();
    }
    word_length = character.code == ' ' ? 0 : word_length + 1;
    if (word_length > longest_unbroken_word) latex += "\\OrcBreak ";
    const auto spelling = spellings.find(character.code);
    latex += spelling != spellings.end()
                 ? spelling->second
                 : fmt::format("\\OrcUnicode{{{:04X}}}", static_cast<std::uint32_t>(character.code));
  }
  return latex;
}

}  // namespace orc::semantics
