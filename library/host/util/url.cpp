// java.net.URL, as an immutable value whose one part is its text. It never touches the network.

#include <algorithm>
#include <array>
#include <charconv>
#include <optional>
#include <utility>

#include "library/host/objects.hpp"
#include "library/host/registry.hpp"
#include "library/values/boxes.hpp"
#include "library/values/text.hpp"

namespace orc::library {
namespace {

using Component = std::optional<std::string>;
constexpr std::size_t nowhere = std::string::npos;

constexpr std::array<std::pair<std::string_view, int>, 6> default_ports{
    {{"http", 80}, {"https", 443}, {"ftp", 21}, {"file", -1}, {"jar", -1}, {"mailto", -1}}};

struct Url {
  std::string protocol;  ///< Empty in a relative reference.
  Component authority;
  std::string path;
  Component query;
  Component fragment;

  [[nodiscard]] std::string file() const { return query ? path + "?" + *query : path; }

  [[nodiscard]] std::string text() const {
    const std::string server = authority.value_or("");
    return protocol + (server.empty() ? ":" : "://") + server + file() + (fragment ? "#" + *fragment : "");
  }
};

/// Cuts off what follows the first `mark`.
Component split_off(std::string& text, char mark, std::size_t from = 0) {
  const std::size_t place = text.find(mark, from);
  if (place == nowhere) return std::nullopt;
  std::string rest = text.substr(place + 1);
  text.resize(place);
  return rest;
}

std::string in_lower_case(std::string text) {
  for (char& letter : text)
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  return text;
}

Url parse_url(std::string text) {
  const auto is_visible = [](char byte) { return static_cast<unsigned char>(byte) > ' '; };
  while (!text.empty() && !is_visible(text.back())) text.pop_back();
  text.erase(text.begin(), std::ranges::find_if(text, is_visible));
  Url url;
  url.fragment = split_off(text, '#');
  url.query = split_off(text, '?');
  if (const std::size_t end = text.find_first_of(":/"); end != nowhere && end > 0 && text[end] == ':') {
    url.protocol = in_lower_case(text.substr(0, end));
    text.erase(0, end + 1);
  }
  if (text.starts_with("//")) {
    const std::size_t end = std::min(text.find('/', 2), text.size());
    url.authority = text.substr(2, end - 2);
    text.erase(0, end);
  }
  url.path = std::move(text);
  return url;
}

struct Authority {
  Component user;
  std::string host;
  int port = -1;
};

Authority authority_of(const Url& url) {
  Authority parts{.host = url.authority.value_or("")};
  if (const Component rest = split_off(parts.host, '@')) parts.user = std::exchange(parts.host, *rest);
  const std::size_t address_end = parts.host.starts_with('[') ? parts.host.find(']') : 0;
  const std::string port = split_off(parts.host, ':', address_end).value_or("");
  const auto [end, fault] = std::from_chars(port.data(), port.data() + port.size(), parts.port);
  if (!port.empty() && (fault != std::errc{} || end != port.data() + port.size() || parts.port < -1))
    throw SiteError("\"" + port + "\" is not the number of a port");
  return parts;
}

int default_port(const Url& url) {
  for (const auto& [protocol, port] : default_ports)
    if (protocol == url.protocol) return port;
  throw SiteError(url.protocol.empty() ? "the URL has no protocol"
                                       : "the protocol " + url.protocol + " is unknown");
}

/// As in Java, a `..` that would climb above the root stays.
std::string without_dot_segments(std::string path) {
  if (path.ends_with("/.") || path.ends_with("/..")) path += '/';
  for (std::size_t place = 0; (place = path.find("/./")) != nowhere;) path.erase(place, 2);
  for (std::size_t place = 0; (place = path.find("/../", place + 1)) != nowhere;) {
    const std::size_t parent = path.rfind('/', place - 1);
    if (parent == nowhere || path.compare(parent, 4, "/../") == 0) continue;
    path.erase(parent, place + 3 - parent);
    place = 0;
  }
  return path;
}

Url resolved(const Url& base, Url reference) {
  if (!reference.protocol.empty() && reference.protocol != base.protocol) return reference;
  reference.protocol = base.protocol;
  if (reference.authority) return reference;
  reference.authority = base.authority;
  if (reference.path.empty() && !reference.query) {
    reference.path = base.path;
    reference.query = base.query;
    if (!reference.fragment) reference.fragment = base.fragment;
  } else if (!reference.path.starts_with('/')) {
    const std::string folder = base.path.empty() ? "/" : base.path.substr(0, base.path.rfind('/') + 1);
    reference.path = without_dot_segments(folder + reference.path);
  }
  return reference;
}

/// Throws unless the protocol and the port make sense.
Value make_url(const Url& url) {
  default_port(url);
  authority_of(url);
  return make_instance(url_class(), make_string(url.text()));
}

Value url_from_parts(Args a) {
  const int port = a.count() > 3 ? a.int32(2) : -1;
  Url url{.protocol = in_lower_case(a.utf8(0)), .path = a.utf8(a.count() - 1)};
  const std::string host = a.utf8(1);
  const bool needs_brackets = host.find(':') != nowhere && !host.starts_with('[');
  url.authority = (needs_brackets ? "[" + host + "]" : host) + (port == -1 ? "" : ":" + std::to_string(port));
  return make_url(url);
}

std::string text_of_url(const Value& url, const Store& store) {
  return displayed(url.parts()[0], store);
}

Url own_url(Args a) {
  return parse_url(text_of_url(a.self(), a.store()));
}

Value string_or_null(const Component& component) {
  return component ? make_string(*component) : Value::null();
}

}  // namespace

const Class& url_class() {
  static const Class type =
      object_members(Effect::Pure)
          .pure({
              {"toExternalForm() :: String", [](Args a) { return a.self().parts()[0]; }},
              {"getProtocol() :: String", [](Args a) { return own_url(a).protocol; }},
              {"getAuthority() :: String", [](Args a) { return string_or_null(own_url(a).authority); }},
              {"getUserInfo() :: String",
               [](Args a) { return string_or_null(authority_of(own_url(a)).user); }},
              {"getHost() :: String", [](Args a) { return authority_of(own_url(a)).host; }},
              {"getPort() :: Integer", [](Args a) { return authority_of(own_url(a)).port; }},
              {"getDefaultPort() :: Integer", [](Args a) { return default_port(own_url(a)); }},
              {"getPath() :: String", [](Args a) { return own_url(a).path; }},
              {"getFile() :: String", [](Args a) { return own_url(a).file(); }},
              {"getQuery() :: String", [](Args a) { return string_or_null(own_url(a).query); }},
              {"getRef() :: String", [](Args a) { return string_or_null(own_url(a).fragment); }},
              {"openConnection|openStream() :: Bot",
               [](Args) { throw SiteError("a URL cannot be opened; use HTTP(url).get()"); }},
          })
          .values("URL <: Object", text_of_url);
  return type;
}

const Class& url_proxy() {
  static const Class type =
      Members()
          .pure({
              {"(String) :: URL", [](Args a) { return make_url(parse_url(a.utf8(0))); }},
              {"(URL, String) :: URL",
               [](Args a) {
                 return make_url(resolved(parse_url(text_of_url(a[0], a.store())), parse_url(a.utf8(1))));
               }},
              {"(String, String, String) :: URL; (String, String, Integer, String) :: URL", url_from_parts},
          })
          .proxy("URL");
  return type;
}

}  // namespace orc::library
