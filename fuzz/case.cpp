// A case file: its directives, and the comparison of an output with its blocks.

#include <algorithm>

#include "fuzz/target.hpp"
#include "grammar/encoding.hpp"
#include "tools/oracle/case_format.hpp"

namespace orc::fuzz {
namespace {

void check_block(const oracle::OutputBlock& block) {
  std::vector<std::string> lines = block.lines;
  if (block.permutable) std::ranges::reverse(lines);
  std::string output;
  for (const std::string& line : lines) output += line + '\n';
  require(block.lists(output, block.errors), "a block lists its own lines");
  require(!block.lists(output + '\n', block.errors), "a block lists no longer output");
}

void check_case(std::string_view text) {
  try {
    const oracle::Case expected = oracle::parse_case(text);
    require(!expected.rejected || (expected.outputs.empty() && !expected.type),
            "a rejected program has neither an output nor a type");
    std::ranges::for_each(expected.outputs, check_block);
  } catch (const oracle::MalformedCase& fault) {
    require(fault.line >= 1 && fault.line <= oracle::split_lines(grammar::with_line_feeds(text)).size(),
            "a fault is on a line of the file");
  }
}

}  // namespace
}  // namespace orc::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  orc::fuzz::check_case(orc::fuzz::as_text(data, size));
  return 0;
}
