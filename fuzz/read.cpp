// The argument of `Read`.

#include <optional>

#include "fuzz/target.hpp"
#include "library/data.hpp"
#include "library/error.hpp"
#include "library/values/text.hpp"

namespace orc::fuzz {
namespace {

/// UTF-8 cannot spell a lone surrogate, which a string can hold. So the bytes 0xFE and 0xFF each stand for
/// one.
library::Value string_of(std::string_view bytes) {
  std::u16string characters;
  while (true) {
    const std::size_t end = bytes.find_first_of("\xFE\xFF");
    characters += library::characters_of(library::make_string(bytes.substr(0, end)));
    if (end == std::string_view::npos) return library::make_string(std::move(characters));
    characters += static_cast<char16_t>(bytes[end] == '\xFE' ? 0xD800 : 0xDC00);
    bytes.remove_prefix(end + 1);
  }
}

void check_read(std::string_view bytes) {
  const library::Store store;
  library::Value value;
  library::Value text;
  try {
    value = library::read_value(string_of(bytes), store);
    text = library::make_string(library::written(value, store));
  } catch (const library::SiteError&) {
    return;
  }
  // `Write` does not escape these line breaks, and a string literal cannot hold them.
  if (library::characters_of(text).find_first_of(u"\u0085\u2028\u2029") != std::u16string::npos) return;
  const library::Value again = library::read_value(text, store);
  require_same(library::write(value, store), library::write(again, store), "Read undoes Write");
  require(library::equal(value, again), "a value that is written and read is equal to the first");
}

}  // namespace
}  // namespace orc::fuzz

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  orc::fuzz::check_read(orc::fuzz::as_text(data, size));
  return 0;
}
