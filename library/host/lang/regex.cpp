#include "library/host/lang/regex.hpp"

#include <unicode/regex.h>

#include <array>
#include <cstdint>
#include <limits>
#include <utility>

#include "library/data.hpp"
#include "library/error.hpp"
#include "library/store.hpp"
#include "library/values/text.hpp"

namespace orc::library {
namespace {

using Units = std::u16string_view;

/// Java's predefined classes hold ASCII characters only, unlike ICU's.
constexpr std::array<std::pair<Units, Units>, 16> ascii_classes{{
    {u"d", u"0-9"},
    {u"s", u"\\t-\\r\\x20"},
    {u"w", u"a-zA-Z_0-9"},
    {u"p{Lower}", u"a-z"},
    {u"p{Upper}", u"A-Z"},
    {u"p{ASCII}", u"\\x00-\\x7F"},
    {u"p{Alpha}", u"a-zA-Z"},
    {u"p{Digit}", u"0-9"},
    {u"p{Alnum}", u"a-zA-Z0-9"},
    {u"p{Punct}", u"\\x21-\\x2F\\x3A-\\x40\\x5B-\\x60\\x7B-\\x7E"},
    {u"p{Graph}", u"\\x21-\\x7E"},
    {u"p{Print}", u"\\x20-\\x7E"},
    {u"p{Blank}", u"\\t\\x20"},
    {u"p{Cntrl}", u"\\x00-\\x1F\\x7F"},
    {u"p{XDigit}", u"0-9a-fA-F"},
    {u"p{Space}", u"\\t-\\r\\x20"},
}};

/// Translates the escape at the start of `rest`, and gives its length.
std::size_t translate_escape(Units rest, std::u16string& out) {
  for (const auto& [name, members] : ascii_classes) {
    const bool negated = rest[1] == name[0] - u'a' + u'A';
    if ((rest[1] != name[0] && !negated) || !rest.substr(2).starts_with(name.substr(1))) continue;
    out.append(negated ? u"[^" : u"[").append(members).append(u"]");
    return name.size() + 1;
  }
  const Units escape = rest.substr(0, rest[1] == u'Q' ? std::min(rest.find(u"\\E"), rest.size()) + 2 : 2);
  out += escape;
  return escape.size();
}

/// Follows `(?s)`, `(?-s)` and `(?s:...)` through the nesting of groups.
class DotMode {
 public:
  /// `rest` starts with a parenthesis.
  void pass(Units rest) {
    if (rest.front() == u')') {
      if (matches_all_.size() > 1) matches_all_.pop_back();
      return;
    }
    bool all = matches_all_.back();
    const std::size_t end = rest.starts_with(u"(?") ? rest.find_first_not_of(u"idmsux-", 2) : Units::npos;
    if (end != Units::npos) {
      const Units flags = rest.substr(0, end);
      if (flags.find(u's') != Units::npos) all = flags.rfind(u's') < flags.find(u'-');
      if (rest[end] == u')') matches_all_.back() = all;
    }
    matches_all_.push_back(all);
  }

  /// ICU's own dot knows more line ends than Java's, and takes CR LF as one character.
  [[nodiscard]] Units dot() const {
    return matches_all_.back() ? u"[\\s\\S]" : u"[^\\n\\r\\x85\\u2028\\u2029]";
  }

 private:
  std::vector<bool> matches_all_{false};
};

/// Rewrites a pattern where ICU would read it differently from Java.
std::u16string in_icu_syntax(Units pattern) {
  std::u16string out;
  int open_sets = 0;
  bool in_braces = false;
  DotMode mode;
  while (!pattern.empty()) {
    const char16_t unit = pattern.front();
    if (unit == u'\\' && pattern.size() > 1) {
      pattern.remove_prefix(translate_escape(pattern, out));
      continue;
    }
    // To Java these are plain characters; to ICU, a POSIX class and a syntax error.
    if ((unit == u':' && open_sets > 0) || (unit == u'}' && !in_braces)) out += u'\\';
    if (unit == u'{' || unit == u'}') in_braces = unit == u'{';
    if (unit == u'[') ++open_sets;
    if (unit == u']' && open_sets > 0) --open_sets;
    if (open_sets == 0 && (unit == u'(' || unit == u')')) mode.pass(pattern);
    out += unit == u'.' && open_sets == 0 ? mode.dot() : pattern.substr(0, 1);
    pattern.remove_prefix(1);
  }
  return out;
}

icu::UnicodeString icu_string(Units text) {
  return {text.data(), static_cast<std::int32_t>(text.size())};
}

/// One pattern on one text.
class Search {
 public:
  Search(Units text, Units pattern)
      : pattern_(pattern), text_(icu_string(text)), matcher_(icu_string(in_icu_syntax(pattern)), 0, status_) {
    if (U_FAILURE(status_)) fail("is malformed");
    // ICU counts time in ticks of 10,000 steps, so the limit is the same on every machine.
    constexpr std::int32_t ticks = 10'000;
    constexpr std::int32_t stack_bytes = 256 << 20;
    matcher_.setTimeLimit(ticks + text_.length() / 1000, status_);
    matcher_.setStackLimit(stack_bytes, status_);
    matcher_.reset(text_);
  }

  bool matches_all() { return checked(matcher_.matches(status_)); }
  bool find_next() { return checked(matcher_.find(status_)); }
  std::size_t start() { return static_cast<std::size_t>(matcher_.start(status_)); }
  std::size_t end() { return static_cast<std::size_t>(matcher_.end(status_)); }

  std::u16string replace(Units replacement, std::size_t most) {
    const icu::UnicodeString with = icu_string(replacement);
    icu::UnicodeString result;
    for (std::size_t count = 0; count < most && find_next(); ++count) {
      matcher_.appendReplacement(result, with, status_);
      if (U_FAILURE(status_)) fail("has no group that a `$` in the replacement could name");
      check_string_length(static_cast<std::size_t>(result.length()));
    }
    matcher_.appendTail(result);
    return {result.getBuffer(), static_cast<std::size_t>(result.length())};
  }

 private:
  [[nodiscard]] bool checked(UBool found) const {
    if (U_FAILURE(status_)) fail("backtracks too much: the limit is 100 million steps and 256 MB");
    return found != 0;
  }

  [[noreturn]] void fail(const std::string& fault) const {
    throw SiteError("the regular expression " +
                    write_briefly(make_string(std::u16string(pattern_)), Store{}) + " " + fault);
  }

  Units pattern_;
  UErrorCode status_ = U_ZERO_ERROR;
  icu::UnicodeString text_;
  icu::RegexMatcher matcher_;
};

}  // namespace

bool regex_matches(Units text, Units pattern) {
  return Search(text, pattern).matches_all();
}

std::vector<Units> regex_split(Units text, Units pattern, int limit) {
  Search search(text, pattern);
  std::vector<Units> pieces;
  std::size_t from = 0;
  while ((limit <= 0 || std::cmp_less(pieces.size() + 1, limit)) && search.find_next()) {
    if (search.end() == 0) continue;  // An empty match at the start makes no piece.
    pieces.push_back(text.substr(from, search.start() - from));
    from = search.end();
  }
  if (pieces.empty()) return {text};
  pieces.push_back(text.substr(from));
  while (limit == 0 && !pieces.empty() && pieces.back().empty()) pieces.pop_back();
  return pieces;
}

std::u16string regex_replace_all(Units text, Units pattern, Units replacement) {
  return Search(text, pattern).replace(replacement, std::numeric_limits<std::size_t>::max());
}

std::u16string regex_replace_first(Units text, Units pattern, Units replacement) {
  return Search(text, pattern).replace(replacement, 1);
}

}  // namespace orc::library
