#include "library/world/web.hpp"

#include <sys/resource.h>

#include <algorithm>

#include "library/error.hpp"
#include "library/world/posix.hpp"

namespace orc::world {
namespace {

/// Further requests wait their turn, rather than fail for want of a descriptor. While it is being made,
/// a connection can take three.
long most_connections() {
  rlimit descriptors{};
  getrlimit(RLIMIT_NOFILE, &descriptors);
  return static_cast<long>(std::clamp<rlim_t>(descriptors.rlim_cur / 4, 1, 16'384));
}

}  // namespace

Web::Web(Loop& loop, Answers& answers)
    : loop_(loop), answers_(answers), alarm_(loop, [this] { act(CURL_SOCKET_TIMEOUT, 0); }) {
  static const CURLcode initialised = curl_global_init(CURL_GLOBAL_DEFAULT);
  if (initialised == CURLE_OK) multi_.reset(curl_multi_init());
  if (!multi_) throw library::SiteError("cannot start libcurl");
  curl_multi_setopt(multi_.get(), CURLMOPT_SOCKETFUNCTION, on_socket);
  curl_multi_setopt(multi_.get(), CURLMOPT_SOCKETDATA, this);
  curl_multi_setopt(multi_.get(), CURLMOPT_TIMERFUNCTION, on_timer);
  curl_multi_setopt(multi_.get(), CURLMOPT_TIMERDATA, this);
  curl_multi_setopt(multi_.get(), CURLMOPT_MAX_TOTAL_CONNECTIONS, most_connections());
}

Web::~Web() {
  const SigpipeShield shield;
  for (const auto& entry : transfers_) curl_multi_remove_handle(multi_.get(), entry.second.handle());
  multi_.reset();
}

void Web::start(CallId call, Request&& request) {
  const Transfer& transfer = transfers_.try_emplace(call, call, std::move(request)).first->second;
  if (const CURLMcode result = curl_multi_add_handle(multi_.get(), transfer.handle()); result != CURLM_OK) {
    transfers_.erase(call);
    throw library::SiteError(std::string("cannot start the request: ") + curl_multi_strerror(result));
  }
}

void Web::abandon(CallId call) {
  const auto found = transfers_.find(call);
  if (found == transfers_.end() || found->second.is_post()) return;
  const SigpipeShield shield;
  remove(call);
}

void Web::remove(CallId call) {
  curl_multi_remove_handle(multi_.get(), transfers_.at(call).handle());
  transfers_.erase(call);
}

void Web::act(curl_socket_t socket, int events) {
  const SigpipeShield shield;
  int count = 0;
  curl_multi_socket_action(multi_.get(), socket, events, &count);
  while (const CURLMsg* message = curl_multi_info_read(multi_.get(), &count)) {
    if (message->msg != CURLMSG_DONE) continue;
    const Transfer& transfer = Transfer::of(message->easy_handle);
    answers_.give(transfer.call(), transfer.answer(message->data.result));
    remove(transfer.call());
  }
}

void Web::watch(curl_socket_t socket, int interest) {
  if (interest == CURL_POLL_REMOVE) {
    sockets_.erase(socket);
    return;
  }
  const auto on_ready = [this, socket](Readiness readiness) {
    act(socket, readiness == Readiness::Readable ? CURL_CSELECT_IN : CURL_CSELECT_OUT);
  };
  Watch& watch = sockets_.try_emplace(socket, loop_, socket, on_ready).first->second;
  watch.want(Readiness::Readable, (interest & CURL_POLL_IN) != 0);
  watch.want(Readiness::Writable, (interest & CURL_POLL_OUT) != 0);
}

// No exception may pass through libcurl; -1 makes it fail its transfers.

int Web::on_socket(CURL* /*handle*/, curl_socket_t socket, int interest, void* web, void* /*data*/) {
  try {
    static_cast<Web*>(web)->watch(socket, interest);
    return 0;
  } catch (const std::exception&) {
    return -1;
  }
}

int Web::on_timer(CURLM* /*multi*/, long milliseconds, void* web) {
  Alarm& alarm = static_cast<Web*>(web)->alarm_;
  try {
    alarm.clear();
    if (milliseconds >= 0) alarm.set(Clock::now() + std::chrono::milliseconds(milliseconds));
    return 0;
  } catch (const std::exception&) {
    return -1;
  }
}

}  // namespace orc::world
