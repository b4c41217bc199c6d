#pragma once

#include <memory>
#include <unordered_map>

#include "library/world/loop.hpp"
#include "library/world/transfer.hpp"

namespace orc::world {

/// All HTTP requests, on libcurl's multi interface, whose sockets and timer the loop watches.
class Web {
 public:
  Web(Loop& loop, Answers& answers);
  Web(const Web&) = delete;
  Web& operator=(const Web&) = delete;
  ~Web();

  void start(CallId call, Request&& request);
  /// Cancels a `get`, which nobody can observe any more. A `post` goes on.
  void abandon(CallId call);

 private:
  void act(curl_socket_t socket, int events);
  void remove(CallId call);
  void watch(curl_socket_t socket, int interest);
  static int on_socket(CURL* handle, curl_socket_t socket, int interest, void* web, void* data);
  static int on_timer(CURLM* multi, long milliseconds, void* web);

  Loop& loop_;
  Answers& answers_;
  Alarm alarm_;
  std::unordered_map<curl_socket_t, Watch> sockets_;
  std::unordered_map<CallId, Transfer> transfers_;
  std::unique_ptr<CURLM, decltype(&curl_multi_cleanup)> multi_{nullptr, curl_multi_cleanup};
};

}  // namespace orc::world
