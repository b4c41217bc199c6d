#include "tools/oracle/case_writer.hpp"

#include <algorithm>
#include <map>

#include "grammar/dialect.hpp"
#include "tools/oracle/case_format.hpp"
#include "tools/oracle/reference.hpp"
#include "verify/outcomes.hpp"

namespace orc::oracle {
namespace {

using Lines = std::vector<std::string_view>;

constexpr std::size_t most_listed_outcomes = 1000;

/// Otherwise a reader would take some of it for an error, or for the edge of a comment.
bool fits_in_a_block(const verify::Outcome& outcome) {
  const auto is_misread = [](std::string_view line) {
    return line.starts_with("Error:") || line.ends_with('\r') || line.find("{-") != std::string_view::npos ||
           line.find("-}") != std::string_view::npos;
  };
  return (outcome.output.empty() || outcome.output.ends_with('\n')) &&
         std::ranges::none_of(split_lines(outcome.output), is_misread);
}

/// `lines` are sorted.
bool has_every_order(Lines lines, const std::set<Lines>& orders) {
  // A reader may list the orders of a block without noticing that some lines are equal.
  constexpr std::size_t longest_permutable = 7;
  if (orders.size() == 1 || lines.size() > longest_permutable) return false;
  std::size_t count = 1;
  while (std::ranges::next_permutation(lines).found) ++count;
  return count == orders.size();
}

std::string block_text(std::string_view kind, const Lines& lines, std::uint64_t errors) {
  std::string text = "{-\nOUTPUT:" + std::string(kind) + "\n";
  for (const std::string_view line : lines) text.append(line) += '\n';
  for (std::uint64_t i = 0; i < errors; ++i) text += "Error: a run-time error\n";
  return text + "-}\n";
}

std::string output_blocks(const std::vector<verify::Outcome>& outcomes) {
  std::map<std::pair<Lines, std::uint64_t>, std::set<Lines>> orders_of;
  for (const verify::Outcome& outcome : outcomes) {
    Lines sorted = split_lines(outcome.output);
    std::ranges::sort(sorted);
    orders_of[{sorted, outcome.errors}].insert(split_lines(outcome.output));
  }
  std::string text;
  for (const auto& [content, orders] : orders_of) {
    const auto& [lines, errors] = content;
    if (has_every_order(lines, orders)) {
      text += block_text("PERMUTABLE", lines, errors);
    } else {
      for (const Lines& order : orders) text += block_text("", order, errors);
    }
  }
  return text;
}

}  // namespace

WrittenCase write_case(const std::string& program, const grammar::Dialect& dialect,
                       const core::Options& options, const verify::Limits& limits) {
  const std::string dialect_line =
      &dialect == &grammar::default_dialect() ? "" : "DIALECT: " + std::string(dialect.name) + "\n";
  const auto with_directives = [&](const std::string& blocks, const std::string& directives) {
    const std::string rest = directives + dialect_line;
    return program + "\n" + blocks + (rest.empty() ? "" : "{-\n" + rest + "-}\n");
  };
  const std::string unlisted =
      "NOTE: The outputs cannot be listed; orc-oracle judges a run without a list.\n";
  const Reference reference({.name = "<generated>", .text = program, .dialect = &dialect}, options);
  if (reference.program() == nullptr) return {with_directives("", unlisted)};

  verify::Budget budget(limits);
  const verify::StateSpace space = verify::explore(*reference.program(), {}, budget);
  if (!space.is_complete()) return {with_directives("", unlisted)};
  const verify::Outcomes outcomes = find_outcomes(space, verify::Order::Kept, most_listed_outcomes, budget);
  const std::vector<verify::Outcome>& found = outcomes.found;
  if (!outcomes.are_all || outcomes.cutoff || !std::ranges::all_of(found, fits_in_a_block))
    return {with_directives("", unlisted)};

  const bool always_blocks = std::ranges::all_of(found, &verify::Outcome::is_blocked);
  const bool never_blocks = std::ranges::none_of(found, &verify::Outcome::is_blocked);
  if (verify::find_cycles(space).example || always_blocks == never_blocks)
    return {with_directives(output_blocks(found), "NOTE: Some runs never halt.\n")};
  return {with_directives(output_blocks(found), always_blocks ? "EXHAUSTIVE\nBLOCKS\n" : "EXHAUSTIVE\n"),
          true};
}

}  // namespace orc::oracle
