#include "tools/library_doc/markdown.hpp"

#include <algorithm>

namespace orc::library_doc {
namespace {

std::string table_row(const Texts& cells) {
  std::string row = "|";
  for (const std::string& cell : cells) {
    row += ' ';
    for (const char character : cell) {
      if (character == '|') row += '\\';
      row += character;
    }
    row += " |";
  }
  return row + '\n';
}

}  // namespace

std::string code(std::string_view text) {
  return "`" + std::string(text) + "`";
}

std::string joined(const Texts& texts, std::string_view separator) {
  std::string whole;
  for (const std::string& text : texts) whole.append(whole.empty() ? "" : separator).append(text);
  return whole;
}

std::string type_cell(const Texts& types) {
  if (types.empty()) return "[none in Orc's syntax](typing.md)";
  Texts lines(types.size());
  std::ranges::transform(types, lines.begin(), code);
  return joined(lines, "<br>");
}

std::string table(const Texts& headings, const std::vector<Texts>& rows) {
  if (rows.empty()) return {};
  std::string text = "\n" + table_row(headings) + table_row(Texts(headings.size(), "---"));
  for (const Texts& row : rows) text += table_row(row);
  return text;
}

}  // namespace orc::library_doc
