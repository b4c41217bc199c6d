#include "verify/judge/refusal.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "grammar/shortened.hpp"
#include "grammar/wording.hpp"

namespace orc::verify {
namespace {

std::string quoted_line(std::string_view line) {
  constexpr std::size_t widest = 200;
  std::string text = "   | ";
  for (const char byte : grammar::shortened(line.substr(0, line.find('\n')), widest)) {
    const bool is_control = static_cast<unsigned char>(byte) < ' ' && byte != '\t';
    text += is_control ? fmt::format("\\x{:02x}", static_cast<int>(byte)) : std::string(1, byte);
  }
  return text;
}

}  // namespace

void Refusal::note_reached(std::size_t position) {
  if (position <= furthest_) return;
  const std::size_t line_break = observed_.text().substr(furthest_, position - furthest_).rfind('\n');
  if (line_break != std::string_view::npos) {
    line_start_ = furthest_ + line_break + 1;
    lines_.clear();
    has_more_lines_ = can_end_ = false;
  }
  furthest_ = position;
}

void Refusal::note_mismatch(std::size_t position, std::string_view shown) {
  const auto agreed = static_cast<std::size_t>(
      std::ranges::mismatch(shown, observed_.text().substr(position)).in1 - shown.begin());
  note_reached(position + agreed);
  offer(position + agreed, shown.substr(agreed));
}

void Refusal::offer(std::size_t position, std::string_view continuation) {
  constexpr std::size_t most_lines = 10;
  if (position < line_start_ || has_more_lines_) return;
  const std::size_t line_break = continuation.find('\n');
  std::string line(observed_.text().substr(line_start_, position - line_start_));
  line += line_break == std::string_view::npos ? continuation : continuation.substr(0, line_break + 1);
  has_more_lines_ = lines_.size() == most_lines && !lines_.contains(line);
  if (!has_more_lines_) lines_.insert(std::move(line));
}

void Refusal::note_end(std::size_t position, bool has_halted, std::uint64_t errors) {
  if (observed_.is_end(position)) {
    note_reached(observed_.text().size());
    endings_.emplace(has_halted, errors);
  } else if (position == line_start_) {
    can_end_ = true;
  } else {
    offer(position, "\n");
  }
}

std::string Refusal::explanation(bool is_exact) const {
  if (!endings_.empty()) return endings();
  const std::string_view text = observed_.text();
  if (furthest_ == text.size() && observed_.is_cut_short())
    return "The output is allowed, but not with that number of errors.\n";
  std::string said = allowed_prefix(is_exact);
  if (line_start_ == text.size()) return said + "The output cannot end there.\n" + alternatives();
  said += fmt::format("Line {} {}:\n{}\n", std::ranges::count(text.substr(0, line_start_), '\n') + 1,
                      is_exact ? "cannot come next" : "did not come next in any run that was followed",
                      quoted_line(text.substr(line_start_)));
  return said + alternatives();
}

std::string Refusal::allowed_prefix(bool is_exact) const {
  constexpr std::size_t most_shown = 5;
  std::vector<std::string_view> lines;
  for (std::string_view rest = observed_.text().substr(0, line_start_); !rest.empty();
       rest.remove_prefix(lines.back().size()))
    lines.push_back(rest.substr(0, rest.find('\n') + 1));
  const std::string_view prefix =
      is_exact ? "The longest allowed prefix" : "The longest allowed prefix found";
  if (lines.empty()) return fmt::format("{} is empty.\n", prefix);
  std::string said = fmt::format("{} has {}{}:\n", prefix, grammar::counted(lines.size(), "line"),
                                 lines.size() > most_shown ? ", and ends" : "");
  for (std::size_t i = lines.size() - std::min(lines.size(), most_shown); i < lines.size(); ++i)
    said += quoted_line(lines[i]) + '\n';
  return said;
}

std::string Refusal::alternatives() const {
  if (lines_.empty() && !can_end_) return "From there the program can only run for ever, and show nothing.\n";
  std::string said = "What could have come instead:\n";
  for (const std::string& line : lines_)
    said += quoted_line(line) + (line.ends_with('\n') ? "\n" : "   (the start of a line)\n");
  if (has_more_lines_) said += "   and other lines\n";
  if (can_end_) said += "   the end of the output\n";
  return said;
}

std::string Refusal::endings() const {
  std::string said = "The output is allowed, but a run that shows it does not end as observed. It can:\n";
  for (const auto& [has_halted, errors] : endings_) {
    said += has_halted ? "   halt" : "   be blocked for ever";
    if (const auto& observed = observed_.errors())
      said += (errors > *observed ? " after more than " : " after ") +
              grammar::counted(std::min(errors, *observed), "error");
    said += '\n';
  }
  return said;
}

}  // namespace orc::verify
