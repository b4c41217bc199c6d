#include "library/sites/url.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace orc::library {
namespace {

bool is_url_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool is_alphanumeric_or(char c, std::string_view others) {
  return is_url_letter(c) || (c >= '0' && c <= '9') || others.find(c) != std::string_view::npos;
}

std::string query_component(std::string_view text) {
  return percent_encoded(text, [](char c) { return is_alphanumeric_or(c, "-._~"); });
}

std::size_t end_of_authority(std::string_view url) {
  return std::min(url.find_first_of("/?#", url.find("://") + 3), url.size());
}

}  // namespace

std::string percent_encoded(std::string_view text, bool (*stays)(char)) {
  std::string encoded;
  for (const char c : text) {
    if (stays(c)) {
      encoded += c;
    } else {
      encoded += fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
  }
  return encoded;
}

bool is_absolute_url(std::string_view text) {
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos || colon + 1 == text.size() || !is_url_letter(text[0])) return false;
  return std::ranges::all_of(text.substr(0, colon), [](char c) { return is_alphanumeric_or(c, "+-."); }) &&
         std::ranges::none_of(text, [](unsigned char c) { return c <= ' ' || c == 0x7F; });
}

bool is_web_url(std::string_view text) {
  if (!is_absolute_url(text)) return false;
  std::string scheme(text.substr(0, text.find(':')));
  for (char& c : scheme) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return (scheme == "http" || scheme == "https") && text.substr(scheme.size()).starts_with("://") &&
         end_of_authority(text) > scheme.size() + 3;
}

std::string with_query(std::string_view url, const Query& query) {
  const std::size_t fragment = std::min(url.find('#'), url.size());
  std::string result(url.substr(0, fragment));
  for (const auto& [key, value] : query) {
    if (result.find('?') == std::string::npos) {
      result += '?';
    } else if (!result.ends_with('?') && !result.ends_with('&')) {
      result += '&';
    }
    result += query_component(key) + '=' + query_component(value);
  }
  return result.append(url.substr(fragment));
}

std::string with_ascii_path(std::string_view url) {
  const std::size_t path = end_of_authority(url);
  return std::string(url.substr(0, path)) +
         percent_encoded(url.substr(path), [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

}  // namespace orc::library
