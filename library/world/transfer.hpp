#pragma once

#include <curl/curl.h>

#include <array>
#include <memory>
#include <optional>
#include <string>

#include "library/world/answers.hpp"

namespace orc::world {

struct Request {
  struct Payload {
    std::string body;
    std::string content_type;
  };
  std::string url;
  std::optional<Payload> payload;  ///< Makes it a POST.
};

/// One request and its response, as a handle of libcurl. Throws SiteError if it cannot be set up.
class Transfer {
 public:
  Transfer(CallId call, Request request);
  Transfer(const Transfer&) = delete;
  Transfer& operator=(const Transfer&) = delete;

  [[nodiscard]] static const Transfer& of(CURL* handle);
  [[nodiscard]] CURL* handle() const { return handle_.get(); }
  [[nodiscard]] CallId call() const { return call_; }
  [[nodiscard]] bool is_post() const { return request_.payload.has_value(); }

  /// For a transfer that libcurl has finished with this result.
  [[nodiscard]] Answer answer(CURLcode result) const;

 private:
  template <class Setting>
  void set(CURLoption option, Setting setting);
  void add_header(const std::string& line);
  void attach(const Request::Payload& payload);
  [[nodiscard]] std::optional<std::string> fault(CURLcode result) const;
  static std::size_t on_header(char* bytes, std::size_t one, std::size_t count, void* transfer);
  static std::size_t on_body(char* bytes, std::size_t one, std::size_t count, void* transfer);

  CallId call_;
  Request request_;
  std::string body_;
  bool has_whole_head_ = false;
  bool is_too_large_ = false;
  std::array<char, CURL_ERROR_SIZE> error_{};
  std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)> headers_{nullptr, curl_slist_free_all};
  std::unique_ptr<CURL, decltype(&curl_easy_cleanup)> handle_{curl_easy_init(), curl_easy_cleanup};
};

}  // namespace orc::world
