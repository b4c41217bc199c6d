#include "tools/oracle/case_format.hpp"

#include <algorithm>
#include <sstream>

#include "grammar/encoding.hpp"
#include "tools/trimmed.hpp"

namespace orc::oracle {
namespace {

using tools::trimmed;

/// Of the string literal at the front of the text. One that is not closed takes all the text.
std::size_t length_of_string(std::string_view text) {
  std::size_t end = 1;
  while (end < text.size() && text[end] != '"') end += text[end] == '\\' ? 2 : 1;
  return std::min(end + 1, text.size());
}

class CaseReader {
 public:
  explicit CaseReader(std::string_view text) : lines_(split_lines(text)) {}

  Case read() && {
    for (; next_ < lines_.size(); ++next_) {
      if (open_comments_ > 0) read_directive(lines_[next_]);
      if (case_.rejected && (case_.type || !case_.outputs.empty()))
        fail("a REJECTED program has neither an OUTPUT nor a TYPE");
      follow_comments(lines_[next_]);
    }
    return std::move(case_);
  }

 private:
  [[noreturn]] void fail(const std::string& message) const { throw MalformedCase(next_ + 1, message); }

  void follow_comments(std::string_view line) {
    while (!line.empty()) {
      std::size_t length = 1;
      if (line.starts_with("{-")) {
        ++open_comments_;
        length = 2;
      } else if (open_comments_ > 0 && line.starts_with("-}")) {
        --open_comments_;
        length = 2;
      } else if (open_comments_ == 0 && line.starts_with("--")) {
        return;
      } else if (open_comments_ == 0 && line.starts_with('"')) {
        length = length_of_string(line);
      }
      line.remove_prefix(length);
    }
  }

  void read_directive(std::string_view line) {
    const std::size_t colon = line.find(':');
    if (colon == std::string_view::npos) return read_flag(line);
    const std::string_view name = line.substr(0, colon);
    const std::string_view value = trimmed(line.substr(colon + 1));
    if (name == "OUTPUT") read_output(value);
    if (name == "TYPE") set_once(case_.type, name, value);
    if (name == "DIALECT") set_once(case_.dialect, name, value);
    if (name == "NEEDS") read_needs(value);
  }

  void read_flag(std::string_view line) {
    const auto is = [&](std::string_view flag) { return line.starts_with(flag) && trimmed(line) == flag; };
    case_.exhaustive |= is("EXHAUSTIVE");
    case_.blocks |= is("BLOCKS");
    case_.rejected |= is("REJECTED");
  }

  void set_once(std::optional<std::string>& directive, std::string_view name, std::string_view value) const {
    if (value.empty()) fail(std::string(name) + ": needs a value on the same line");
    if (directive && *directive != value) fail("an earlier " + std::string(name) + ": says something else");
    directive = value;
  }

  void read_needs(std::string_view value) {
    std::istringstream words{std::string(value)};
    for (std::string word; words >> word;) case_.needs.insert(word);
  }

  /// Stops at the line that closes the block.
  void read_output(std::string_view kind) {
    OutputBlock block{.permutable = kind == "PERMUTABLE" || kind == "PERMUTABLE:"};
    if (!block.permutable && !kind.empty()) fail("only PERMUTABLE can follow OUTPUT: on its line");
    std::size_t end = next_ + 1;
    for (; end < lines_.size() && !lines_[end].starts_with("-}"); ++end) {
      if (lines_[end].starts_with("Error:")) {
        ++block.errors;
      } else {
        block.lines.emplace_back(lines_[end]);
      }
    }
    if (end == lines_.size()) fail("this OUTPUT block needs a line that starts with -} to end it");
    next_ = end;
    case_.outputs.push_back(std::move(block));
  }

  std::vector<std::string_view> lines_;
  std::size_t next_ = 0;
  std::size_t open_comments_ = 0;
  Case case_;
};

/// The text between a pair of brackets, split at its commas.
struct Bracketed {
  std::string_view opener;
  std::vector<std::string> items = {""};

  [[nodiscard]] bool is_closed_by(std::string_view token) const {
    return (opener == "{." && token == ".}") || (opener == "(" && token == ")") ||
           (opener == "[" && token == "]");
  }

  std::string close(std::string_view closer) {
    if (opener == "{.") {
      for (std::string& item : items) item = std::string(trimmed(item));
      std::ranges::sort(items);
    }
    std::string text(opener);
    for (const std::string& item : items) text += item + ",";
    text.pop_back();
    return text.append(closer);
  }
};

std::string_view first_token(std::string_view text) {
  if (text.starts_with('"')) return text.substr(0, length_of_string(text));
  return text.substr(0, text.starts_with("{.") || text.starts_with(".}") ? 2 : 1);
}

template <class Lines>
std::vector<std::string> comparable(const Lines& lines, bool permutable) {
  std::vector<std::string> result;
  result.reserve(lines.size());
  for (const auto& line : lines) result.push_back(with_sorted_fields(line));
  if (permutable) std::ranges::sort(result);
  return result;
}

}  // namespace

bool OutputBlock::lists(std::string_view output, std::optional<std::uint64_t> error_count) const {
  return error_count.value_or(errors) == errors &&
         comparable(split_lines(output), permutable) == comparable(lines, permutable);
}

Case parse_case(std::string_view text) {
  return CaseReader(grammar::with_line_feeds(text)).read();
}

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

std::string with_sorted_fields(std::string_view text) {
  // Each level copies what it holds, so text that is nested deeper is left as it is.
  constexpr std::size_t deepest = 200;
  std::vector<Bracketed> open(1);
  for (std::string_view rest = text; !rest.empty() && open.size() < deepest;) {
    const std::string_view token = first_token(rest);
    rest.remove_prefix(token.size());
    if (token == "{." || token == "(" || token == "[") {
      open.push_back({token});
    } else if (open.back().is_closed_by(token)) {
      const std::string closed = open.back().close(token);
      open.pop_back();
      open.back().items.back() += closed;
    } else if (token == "," && open.size() > 1) {
      open.back().items.emplace_back();
    } else {
      open.back().items.back() += token;
    }
  }
  return open.size() == 1 ? open.front().items.front() : std::string(text);
}

}  // namespace orc::oracle
