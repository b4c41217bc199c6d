#include "library/world/transfer.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <system_error>

#include "library/data.hpp"
#include "library/error.hpp"
#include "library/sites/url.hpp"
#include "library/world/charset.hpp"

namespace orc::world {
namespace {

constexpr std::size_t largest_body_mebibytes = 64;
constexpr long most_redirects = 20;
constexpr long first_error_status = 400;
constexpr const char* web_protocols = "http,https";

template <class Fact>
Fact fact_about(CURL* handle, CURLINFO subject) {
  Fact fact{};
  curl_easy_getinfo(handle, subject, &fact);
  return fact;
}

}  // namespace

template <class Setting>
void Transfer::set(CURLoption option, Setting setting) {
  if (const CURLcode result = curl_easy_setopt(handle(), option, setting); result != CURLE_OK)
    throw library::SiteError(std::string("cannot set up the request: ") + curl_easy_strerror(result));
}

// Certificates and host names are verified by default.
Transfer::Transfer(CallId call, Request request) : call_(call), request_(std::move(request)) {
  set(CURLOPT_PRIVATE, this);
  set(CURLOPT_URL, library::with_ascii_path(request_.url).c_str());
  set(CURLOPT_PROTOCOLS_STR, web_protocols);
  set(CURLOPT_REDIR_PROTOCOLS_STR, web_protocols);
  set(CURLOPT_FOLLOWLOCATION, 1L);
  set(CURLOPT_MAXREDIRS, most_redirects);
  set(CURLOPT_FAILONERROR, 1L);
  set(CURLOPT_ACCEPT_ENCODING, "");
  set(CURLOPT_USERAGENT, "orc");
  set(CURLOPT_NOSIGNAL, 1L);
  // Otherwise cancelling a request waits for the thread that looks up its host.
  set(CURLOPT_QUICK_EXIT, 1L);
  set(CURLOPT_ERRORBUFFER, error_.data());
  set(CURLOPT_HEADERFUNCTION, on_header);
  set(CURLOPT_HEADERDATA, this);
  set(CURLOPT_WRITEFUNCTION, on_body);
  set(CURLOPT_WRITEDATA, this);
  if (const char* authorities = std::getenv("SSL_CERT_FILE"); authorities != nullptr && *authorities != '\0')
    set(CURLOPT_CAINFO, authorities);
  if (request_.payload) attach(*request_.payload);
}

const Transfer& Transfer::of(CURL* handle) {
  return *static_cast<const Transfer*>(fact_about<void*>(handle, CURLINFO_PRIVATE));
}

void Transfer::add_header(const std::string& line) {
  curl_slist* const list = curl_slist_append(headers_.get(), line.c_str());
  if (list == nullptr) throw std::bad_alloc();
  if (!headers_) headers_.reset(list);
}

void Transfer::attach(const Request::Payload& payload) {
  add_header("Content-Type: " + payload.content_type);
  add_header("Expect:");
  set(CURLOPT_HTTPHEADER, headers_.get());
  set(CURLOPT_POSTFIELDSIZE_LARGE, static_cast<curl_off_t>(payload.body.size()));
  set(CURLOPT_POSTFIELDS, payload.body.data());
  // When a reused connection dies, libcurl sends the request again, and a post might then act twice.
  set(CURLOPT_FRESH_CONNECT, 1L);
}

std::size_t Transfer::on_header(char* bytes, std::size_t /*one*/, std::size_t count, void* transfer) {
  auto& self = *static_cast<Transfer*>(transfer);
  const std::string_view line(bytes, count);
  // Other lines may be trailers, which come after a whole head.
  if (line.starts_with("HTTP/")) self.has_whole_head_ = false;
  if (line == "\r\n" || line == "\n") self.has_whole_head_ = true;
  return count;
}

std::size_t Transfer::on_body(char* bytes, std::size_t /*one*/, std::size_t count, void* transfer) {
  auto& self = *static_cast<Transfer*>(transfer);
  self.is_too_large_ = self.body_.size() + count > largest_body_mebibytes << 20U;
  if (self.is_too_large_) return CURL_WRITEFUNC_ERROR;
  try {
    self.body_.append(bytes, count);
    return count;
  } catch (const std::bad_alloc&) {
    return CURL_WRITEFUNC_ERROR;
  }
}

std::optional<std::string> Transfer::fault(CURLcode result) const {
  const long status = fact_about<long>(handle(), CURLINFO_RESPONSE_CODE);
  if (status >= first_error_status) return fmt::format("the server answered with status {}", status);
  if (is_too_large_) return fmt::format("the response is larger than {} MiB", largest_body_mebibytes);
  if (result == CURLE_UNSUPPORTED_PROTOCOL && fact_about<long>(handle(), CURLINFO_REDIRECT_COUNT) > 0)
    return "it was redirected to something other than http or https";
  if (const long error = fact_about<long>(handle(), CURLINFO_OS_ERRNO);
      result == CURLE_COULDNT_CONNECT && error != 0)
    return "cannot connect: " + std::generic_category().message(static_cast<int>(error));
  // libcurl takes a connection that closes within the headers for a response without a body.
  if (result == CURLE_PARTIAL_FILE || result == CURLE_GOT_NOTHING || (result == CURLE_OK && !has_whole_head_))
    return "the connection was cut off before the end of the response";
  if (result == CURLE_OK) return std::nullopt;
  return error_[0] != '\0' ? error_.data() : curl_easy_strerror(result);
}

Answer Transfer::answer(CURLcode result) const {
  std::optional<std::string> cause = fault(result);
  if (!cause) {
    try {
      const char* content_type = fact_about<char*>(handle(), CURLINFO_CONTENT_TYPE);
      return library::Publish{
          library::make_string(decode_body(body_, content_type == nullptr ? "" : content_type))};
    } catch (const library::SiteError& error) {
      cause = error.what();
    }
  }
  return library::Fail{fmt::format("{} {} failed: {}", is_post() ? "POST" : "GET", request_.url, *cause)};
}

}  // namespace orc::world
