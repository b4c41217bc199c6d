#include "grammar/diagnostic.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

#include "grammar/unicode.hpp"

namespace orc::grammar {
namespace {

// Of a long line, only this many bytes on each side of the span's start are shown.
constexpr std::size_t excerpt_reach = 120;
constexpr std::string_view ellipsis = "...";
constexpr std::string_view tab_as_spaces = "    ";

struct Style {
  std::string_view label;
  std::string_view colour;
};

Style style_of(Severity severity) {
  switch (severity) {
    case Severity::Error: return {"error", "1;31"};
    case Severity::Warning: return {"warning", "1;35"};
    case Severity::RuntimeError: return {"runtime error", "1;31"};
    case Severity::Note: return {"note", "1;36"};
  }
  return {};
}

/// Appends a character in a form that is safe on a terminal, and gives the cells that it takes.
std::size_t append_visibly(std::string& line, char32_t code) {
  if (code == '\t') {
    line += tab_as_spaces;
    return tab_as_spaces.size();
  }
  if (is_printable(code)) {
    append(line, code);
    return display_width(code);
  }
  const std::string name = fmt::format("<U+{:04X}>", static_cast<std::uint32_t>(code));
  line += name;
  return name.size();
}

/// Messages quote the user's text, which may hold control characters.
std::string without_controls(std::string_view text) {
  std::string result;
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    if (character.code == '\n') {
      result += '\n';
    } else {
      append_visibly(result, character.code);
    }
    offset += character.bytes;
  }
  return result;
}

/// The line on which a span starts, and the cells of it that the span covers.
struct Excerpt {
  std::string line;
  std::size_t indent = 0;
  std::size_t width = 0;
};

Excerpt excerpt_of(Span span) {
  const std::string_view text = span.source->text;
  const std::size_t begin = std::min<std::size_t>(span.begin, text.size());
  std::size_t offset = begin - std::min(begin, excerpt_reach);
  while (offset < begin && continues_character(text[offset])) ++offset;

  Excerpt excerpt;
  if (offset > 0) excerpt = {std::string(ellipsis), ellipsis.size()};
  while (offset < text.size()) {
    const Character character = character_at(text, offset);
    if (is_newline(character.code)) {
      if (offset >= begin) break;
      excerpt = {};
    } else if (offset >= begin + excerpt_reach) {
      excerpt.line += ellipsis;
      break;
    } else {
      const std::size_t cells = append_visibly(excerpt.line, character.code);
      if (offset < begin) {
        excerpt.indent += cells;
      } else if (offset < span.end) {
        excerpt.width += cells;
      }
    }
    offset += character.bytes;
  }
  return excerpt;
}

}  // namespace

std::string render(const Diagnostic& diagnostic, bool colour) {
  const Style style = style_of(diagnostic.severity);
  const auto paint = [colour](std::string_view code, const std::string& text) {
    return colour ? fmt::format("\x1b[{}m{}\x1b[0m", code, text) : text;
  };
  const bool located = diagnostic.span.source != nullptr;

  std::string result;
  if (located) result += paint("1", without_controls(place_of(diagnostic.span)) + ":") + " ";
  result += paint(style.colour, std::string(style.label) + ":");
  result += " " + without_controls(diagnostic.message) + "\n";
  if (located) {
    const Excerpt excerpt = excerpt_of(diagnostic.span);
    const std::string underline(std::max<std::size_t>(excerpt.width, 1), '^');
    result +=
        fmt::format("  {}\n  {:{}}{}\n", excerpt.line, "", excerpt.indent, paint(style.colour, underline));
  }
  for (const std::string& note : diagnostic.notes) result += "  " + without_controls(note) + "\n";
  return result;
}

void Diagnostics::error(Span span, std::string message, std::vector<std::string> notes) {
  all_.push_back({Severity::Error, span, std::move(message), std::move(notes)});
}

void Diagnostics::warning(Span span, std::string message, std::vector<std::string> notes) {
  all_.push_back({Severity::Warning, span, std::move(message), std::move(notes)});
}

bool Diagnostics::has_errors() const {
  return std::ranges::any_of(all_, [](const Diagnostic& each) { return each.severity == Severity::Error; });
}

}  // namespace orc::grammar
