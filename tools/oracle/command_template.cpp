#include "tools/oracle/command_template.hpp"

#include <algorithm>
#include <array>

#include "tools/command.hpp"
#include "tools/oracle/process.hpp"

namespace orc::oracle {
namespace {

/// Drops the quotes of `'{}'` and `"{}"`. Nothing if some `{}` may reach a second shell, as in
/// `sh -c 'run {}'`, or stands where quotes have other rules.
std::optional<std::string> with_bare_placeholders(std::string_view text) {
  constexpr std::array<std::string_view, 9> other_rules{"`", "$(", "${",   "$'", "<<",
                                                        "#", "\\", "eval", "ssh"};
  if (std::ranges::any_of(other_rules, [&](auto mark) { return text.find(mark) != std::string_view::npos; }))
    return std::nullopt;
  std::string bare;
  while (!text.empty()) {
    const bool is_quoted = text.front() == '\'' || text.front() == '"';
    const std::size_t last = is_quoted ? std::min(text.find(text.front(), 1), text.size() - 1) : 0;
    const std::string_view piece = text.substr(0, last + 1);
    text.remove_prefix(piece.size());
    if (piece == "'{}'" || piece == "\"{}\"") {
      bare += "{}";
    } else if (piece.find("{}") == std::string_view::npos) {
      bare += piece;
    } else {
      return std::nullopt;
    }
  }
  return bare;
}

/// A plain path to the same file, with the same neighbours for its includes.
std::filesystem::path plain_link_to(const std::filesystem::path& file, const Scratch& scratch) {
  namespace fs = std::filesystem;
  const fs::path folder = scratch.path() / "links";
  if (is_plain_path(file.filename())) {
    fs::create_directory_symlink(file.parent_path(), folder);
    return folder / file.filename();
  }
  fs::create_directory(folder);
  for (const fs::path& neighbour : fs::directory_iterator(file.parent_path()))
    fs::create_symlink(neighbour, folder / neighbour.filename());
  fs::path link = folder / (scratch.path().filename().string() + ".orc");
  fs::create_symlink(file, link);
  return link;
}

}  // namespace

CommandTemplate::CommandTemplate(std::string flag, std::string text)
    : flag_(std::move(flag)), text_(std::move(text)) {
  if (!mentions("{}")) throw tools::UsageError(flag_ + " needs {} where the file's name goes");
  const Execution reading = execute("/bin/sh -n -c -- " + tools::shell_word(text_), {});
  if (reading.status != 0) {
    throw tools::UsageError(
        flag_ + " is not a shell command: " + reading.diagnostics.substr(0, reading.diagnostics.find('\n')));
  }
  const std::optional<std::string> bare = with_bare_placeholders(text_);
  can_quote_ = bare.has_value();
  text_ = bare.value_or(text_);
}

std::string CommandTemplate::fill(const std::filesystem::path& file,
                                  const std::map<std::string, std::string>& words,
                                  const Scratch& scratch) const {
  // An absolute path cannot be mistaken for a flag.
  std::filesystem::path path = std::filesystem::absolute(file);
  if (!can_quote_ && !is_plain_path(path)) path = plain_link_to(path, scratch);
  std::map<std::string, std::string> replacements = words;
  replacements["{}"] = tools::shell_word(path.string());

  std::string command;
  for (std::string_view rest = text_; !rest.empty();) {
    const auto found =
        std::ranges::find_if(replacements, [&](const auto& entry) { return rest.starts_with(entry.first); });
    command += found == replacements.end() ? rest.substr(0, 1) : found->second;
    rest.remove_prefix(found == replacements.end() ? 1 : found->first.size());
  }
  return command;
}

}  // namespace orc::oracle
