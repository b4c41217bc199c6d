#include "library/world/charset.hpp"

#include <unicode/ucnv.h>
#include <unicode/ucnv_cb.h>

#include <algorithm>
#include <cctype>
#include <vector>

#include "library/error.hpp"

namespace orc::world {
namespace {

/// The parts of a header between its semicolons, in lower case and without blanks or quotes.
std::vector<std::string> parameters_of(std::string_view header) {
  std::vector<std::string> parameters(1);
  bool is_quoted = false;
  for (const unsigned char c : header) {
    if (c == '"') {
      is_quoted = !is_quoted;
    } else if (c == ';' && !is_quoted) {
      parameters.emplace_back();
    } else if (c > ' ' && c <= '~') {
      parameters.back() += static_cast<char>(std::tolower(c));
    }
  }
  return parameters;
}

std::string charset_of(std::string_view content_type) {
  constexpr std::string_view key = "charset=";
  for (const std::string& parameter : parameters_of(content_type))
    if (parameter.starts_with(key) && parameter != key) return parameter.substr(key.size());
  return "utf-8";
}

void replace_malformed(const void* /*context*/, UConverterToUnicodeArgs* arguments, const char* /*bytes*/,
                       std::int32_t /*length*/, UConverterCallbackReason reason, UErrorCode* status) {
  if (reason > UCNV_IRREGULAR) return;
  *status = U_ZERO_ERROR;
  ucnv_cbToUWriteUChars(arguments, u"\uFFFD", 1, 0, status);
}

}  // namespace

std::u16string decode_body(std::string_view bytes, std::string_view content_type) {
  const std::string charset = charset_of(content_type);
  // ICU would take other characters for options, or for the path of a file of its own.
  const bool is_name = std::ranges::all_of(charset, [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '-' || c == '_' || c == ':' || c == '.';
  });
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(is_name ? ucnv_open(charset.c_str(), &status) : nullptr);
  if (converter.isNull()) throw library::SiteError("the response has the unknown charset `" + charset + "`");
  ucnv_setToUCallBack(converter.getAlias(), replace_malformed, nullptr, nullptr, nullptr, &status);

  std::u16string text;
  const auto convert = [&] {
    status = U_ZERO_ERROR;
    text.resize(static_cast<std::size_t>(ucnv_toUChars(converter.getAlias(), text.data(),
                                                       static_cast<std::int32_t>(text.size()), bytes.data(),
                                                       static_cast<std::int32_t>(bytes.size()), &status)));
  };
  text.resize(bytes.size());
  convert();
  if (status == U_BUFFER_OVERFLOW_ERROR) convert();
  if (U_FAILURE(status) != 0) throw library::SiteError("the response cannot be read as `" + charset + "`");
  if (text.starts_with(u'\uFEFF')) text.erase(0, 1);
  return text;
}

}  // namespace orc::world
