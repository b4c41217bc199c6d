#include "core/other_dialects.hpp"

#include <fmt/format.h>

#include <span>
#include <vector>

#include "grammar/dialect.hpp"

namespace orc::core {
namespace {

bool compiles_in(const grammar::Dialect& dialect, grammar::Source source, const Options& options) {
  source.dialect = &dialect;
  source.landmarks.clear();
  grammar::Sources sources;
  grammar::Diagnostics ignored;
  try {
    return resolve_program(sources.add(std::move(source)), options, sources, ignored) != nullptr;
  } catch (const grammar::UnreadableFile&) {
    return false;  // An additional include may be bundled with one dialect only.
  }
}

}  // namespace

std::optional<std::string> note_on_other_dialects(const grammar::Source& source, const Options& options) {
  std::vector<std::string_view> names;
  for (const grammar::Dialect& dialect : grammar::dialects()) {
    if (&dialect != source.dialect && compiles_in(dialect, source, options)) names.push_back(dialect.name);
  }
  if (names.empty()) return std::nullopt;
  std::string note = fmt::format("this program compiles as Orc {0}: use `--dialect {0}`", names.front());
  if (names.size() > 1) note += fmt::format(" (or {})", fmt::join(std::span(names).subspan(1), ", or "));
  return note;
}

}  // namespace orc::core
