#include "verify/judge/observed.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "grammar/encoding.hpp"

namespace orc::verify {
namespace {

constexpr std::string_view record_opener = "{. ";
constexpr std::string_view record_closer = " .}";
constexpr std::string_view empty_record = "{.  .}";
constexpr std::string_view field_separator = ", ";
constexpr std::size_t nowhere = std::string_view::npos;

/// `key = `, if the text starts so.
std::string_view field_label(std::string_view text) {
  const std::size_t end = text.find_first_of(" \",");
  return end != nowhere && end > 0 && text.substr(end).starts_with(" = ") ? text.substr(0, end + 3) : "";
}

struct RecordText {
  std::vector<std::string_view> fields;
  std::size_t length = 0;
};

std::optional<RecordText> record_starting(std::string_view text) {
  if (!text.starts_with(record_opener)) return std::nullopt;
  RecordText record;
  std::size_t field = record_opener.size();
  std::size_t depth = 0;
  bool is_quoted = false;
  for (std::size_t i = field; i < text.size(); ++i) {
    const std::string_view rest = text.substr(i);
    if (text[i] == '\\') {
      ++i;
    } else if (text[i] == '"' || is_quoted) {
      is_quoted = is_quoted != (text[i] == '"');
    } else if (rest.starts_with(record_opener)) {
      ++depth;
    } else if (rest.starts_with(record_closer) && depth-- == 0) {
      record.fields.push_back(text.substr(field, i - field));
      record.length = i + record_closer.size();
      return record;
    } else if (depth == 0 && rest.starts_with(field_separator) && !field_label(rest.substr(2)).empty()) {
      record.fields.push_back(text.substr(field, i - field));
      field = i + field_separator.size();
    }
  }
  return std::nullopt;
}

void put_in_order(Positions& positions) {
  std::ranges::sort(positions);
  positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
}

/// Each method gives the positions at which a match can end that starts at one of those given.
class Matcher {
 public:
  Matcher(const Observed& observed, const Latitude& latitude)
      : output_(observed.text()), is_cut_short_(observed.is_cut_short()), latitude_(latitude) {}

  [[nodiscard]] Positions literal(const Positions& starts, std::string_view text) const {
    Positions ends;
    for (const std::size_t start : starts) {
      if (const std::size_t end = end_of_literal(start, text); end != nowhere) ends.push_back(end);
    }
    put_in_order(ends);
    return ends;
  }

  [[nodiscard]] Positions pattern(Positions positions, std::string_view text, std::size_t depth = 0) const {
    constexpr std::size_t deepest_record = 2000;
    const bool seeks_records = latitude_.has_shown_records() && depth < deepest_record;
    std::size_t matched = 0;
    const auto skip_to = [&](std::size_t i, std::size_t length) {
      positions = literal(positions, text.substr(matched, i - matched));
      matched = i + length;
    };
    for (std::size_t i = 0; i < text.size() && !positions.empty(); i = std::max(i + 1, matched)) {
      if (const std::size_t length = free_length(text.substr(i)); length > 0) {
        skip_to(i, length);
        positions = any_text(positions);
      } else if (seeks_records && text.substr(i).starts_with(empty_record)) {
        skip_to(i, empty_record.size());
        positions = literal(maybe(literal(positions, record_opener), " "), ".}");
      } else if (const auto found = seeks_records ? record_starting(text.substr(i)) : std::nullopt) {
        skip_to(i, found->length);
        positions =
            literal(fields(literal(positions, record_opener), found->fields, depth + 1), record_closer);
      }
    }
    return literal(positions, text.substr(matched));
  }

 private:
  // A carriage return that the program prints at the end of a line may have been taken for part of a CRLF.
  [[nodiscard]] std::size_t end_of_literal(std::size_t position, std::string_view text) const {
    for (const char byte : text) {
      if (position == output_.size()) return is_cut_short_ ? position : nowhere;
      if (output_[position] == byte) {
        ++position;
      } else if (byte != '\r' || output_[position] != '\n') {
        return nowhere;
      }
    }
    return position;
  }

  [[nodiscard]] Positions maybe(const Positions& starts, std::string_view text) const {
    Positions ends = literal(starts, text);
    ends.insert(ends.end(), starts.begin(), starts.end());
    put_in_order(ends);
    return ends;
  }

  [[nodiscard]] std::size_t free_length(std::string_view text) const {
    for (const std::string& free : latitude_.free_texts()) {
      if (text.starts_with(free)) return free.size();
    }
    return 0;
  }

  [[nodiscard]] std::size_t end_of_line(std::size_t position) const {
    return std::min(output_.find('\n', position), output_.size());
  }

  [[nodiscard]] Positions any_text(const Positions& starts) const {
    Positions ends;
    for (const std::size_t start : starts) {
      if (!ends.empty() && start <= ends.back()) continue;
      for (std::size_t end = start, last = end_of_line(start); end <= last; ++end) ends.push_back(end);
    }
    return ends;
  }

  [[nodiscard]] Positions fields(const Positions& starts, const std::vector<std::string_view>& all,
                                 std::size_t depth) const {
    // By the fields that are still to match.
    std::map<std::vector<std::string_view>, Positions> ways{{all, starts}};
    for (std::size_t round = 0; round < all.size(); ++round) {
      for (const auto& [wanted, positions] : std::exchange(ways, {})) {
        for (std::size_t i = 0; i < wanted.size(); ++i) {
          Positions ends = pattern(positions, wanted[i], depth);
          if (ends.empty()) continue;
          if (is_cut_short_ && ends.back() == output_.size()) return {output_.size()};
          std::vector<std::string_view> others = wanted;
          others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
          if (!others.empty()) ends = still_ahead(literal(ends, field_separator), others);
          if (ends.empty()) continue;
          Positions& known = ways[others];
          known.insert(known.end(), ends.begin(), ends.end());
          put_in_order(known);
        }
      }
    }
    return ways.empty() ? Positions{} : ways.begin()->second;
  }

  // Without this, a free text would swallow each subset of the fields in turn.
  [[nodiscard]] Positions still_ahead(const Positions& positions,
                                      const std::vector<std::string_view>& wanted) const {
    if (positions.size() < 2) return positions;
    Positions hopeful;
    for (const std::size_t position : positions) {
      const std::size_t end = end_of_line(position);
      const auto is_on_line = [&](std::string_view field) {
        return output_.substr(position, end - position).find(field_label(field)) != nowhere;
      };
      const auto breaks_line = [](std::string_view field) { return field.find('\n') != nowhere; };
      if (end == output_.size() || std::ranges::all_of(wanted, is_on_line) ||
          std::ranges::any_of(wanted, breaks_line))
        hopeful.push_back(position);
    }
    return hopeful;
  }

  std::string_view output_;
  bool is_cut_short_;
  const Latitude& latitude_;
};

}  // namespace

std::string plain_output(std::string_view bytes) {
  return grammar::without_crlf(grammar::decoded(std::string(bytes)));
}

Observed::Observed(const Observation& observation)
    : text_(observation.output), errors_(observation.errors), end_(observation.end) {
  // A cut may fall in the middle of a CRLF.
  while (is_cut_short() && text_.ends_with('\r')) text_.pop_back();
  if (!is_cut_short() && !text_.empty() && !text_.ends_with('\n')) text_.push_back('\n');
}

Positions Observed::after(const Positions& before, std::string_view shown, const Latitude& latitude) const {
  const Matcher matcher(*this, latitude);
  return latitude.may_vary(shown) ? matcher.pattern(before, shown) : matcher.literal(before, shown);
}

bool Observed::is_end(std::size_t position) const {
  if (position == text_.size()) return true;
  return !is_cut_short() && position + 1 == text_.size() && position > 0 && text_[position - 1] != '\n';
}

bool Observed::has_end_among(const Positions& positions) const {
  return !positions.empty() && is_end(positions.back());
}

bool Observed::accepts(const semantics::Configuration& configuration, const Positions& positions,
                       std::uint64_t errors) const {
  if (!has_end_among(positions) || errors != errors_.value_or(errors)) return false;
  if (is_cut_short()) return true;
  if (semantics::can_move(configuration)) return false;
  return end_ == Observation::End::Either || configuration.has_halted() == (end_ == Observation::End::Halted);
}

}  // namespace orc::verify
