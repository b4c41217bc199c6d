#include "library/world/streams.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <bit>

#include "library/data.hpp"

namespace orc::world {

Inlet::Inlet(Loop& loop, Descriptor pipe) : pipe_(std::move(pipe)) {
  make_non_blocking(pipe_);
  watch_.emplace(loop, pipe_.number(), [this](Readiness) { flush(); });
}

Answer Inlet::write(const std::string& text) {
  if (finishing_ || !pipe_.is_open()) return library::Halt{};
  if (queued_.size() - written_ > stream_limit_mebibytes << 20U)
    return library::Fail{
        fmt::format("the process has left over {} MiB of input unread", stream_limit_mebibytes)};
  queued_ += text;
  flush();
  return pipe_.is_open() ? Answer{library::Publish{}} : library::Halt{};
}

void Inlet::finish() {
  finishing_ = true;
  if (pipe_.is_open()) flush();
}

void Inlet::close() {
  watch_.reset();
  pipe_ = {};
  std::string().swap(queued_);
}

void Inlet::flush() {
  if (!queued_.empty()) {
    const SigpipeShield shield;
    const ssize_t count = ::write(pipe_.number(), queued_.data() + written_, queued_.size() - written_);
    if (count < 0 && !should_retry()) return close();
    if (count > 0) written_ += static_cast<std::size_t>(count);
  }
  // Not after every write, which would take quadratic time.
  if (written_ * 2 >= queued_.size()) queued_.erase(0, std::exchange(written_, 0));
  if (finishing_ && queued_.empty()) return close();
  watch_->want(Readiness::Writable, !queued_.empty());
}

Outlet::Outlet(Loop& loop, Answers& answers, Descriptor pipe, Task on_change)
    : answers_(answers), pipe_(std::move(pipe)), on_change_(std::move(on_change)) {
  make_non_blocking(pipe_);
  const auto on_ready = [this](Readiness) {
    fill();
    serve();
  };
  watch_.emplace(loop, pipe_.number(), on_ready).want(Readiness::Readable);
}

void Outlet::read(CallId call, Amount amount) {
  if (amount == Amount::ChunkIfReady) {
    fill();
    serve();
    answers_.give(call, readers_.empty() ? take_available() : library::Halt{});
  } else {
    readers_.push_back({call, amount});
  }
  serve();
}

void Outlet::note_end_of_process() {
  process_has_ended_ = true;
  serve();
}

void Outlet::fail_readers(const std::string& message) {
  for (const Reader& reader : std::exchange(readers_, {})) answers_.give(reader.call, library::Fail{message});
}

void Outlet::close() {
  watch_.reset();
  pipe_ = {};
}

void Outlet::fill() {
  if (has_ended() || is_full()) return;
  std::array<char, 1U << 16U> chunk;
  const ssize_t count = ::read(pipe_.number(), chunk.data(), chunk.size());
  if (count > 0) {
    unread_.append(chunk.data(), static_cast<std::size_t>(count));
  } else if (count == 0 || !should_retry()) {
    close();
  }
}

void Outlet::serve() {
  const auto can_serve = [&](const Reader& reader) {
    return reader.amount == Amount::All ? has_ended() && process_has_ended_ : has_ended() || available() > 0;
  };
  for (; !readers_.empty() && can_serve(readers_.front()); readers_.pop_front())
    answers_.give(readers_.front().call, take_available());
  if (watch_) watch_->want(Readiness::Readable, !is_full());
  if (has_ended() || is_full()) on_change_();
}

std::size_t Outlet::available() const {
  if (has_ended()) return unread_.size();
  for (std::size_t back = 1; back <= std::min<std::size_t>(3, unread_.size()); ++back) {
    // In UTF-8, one leading 1 continues a character, and more give the length of the one that starts.
    const auto ones =
        static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(unread_[unread_.size() - back])));
    if (ones != 1) return unread_.size() - (ones > back && ones <= 4 ? back : 0);
  }
  return unread_.size();
}

Answer Outlet::take_available() {
  const std::size_t count = available();
  if (count == 0) return library::Halt{};
  library::Value text = library::make_string(std::string_view(unread_).substr(0, count));
  unread_.substr(count).swap(unread_);
  return library::Publish{std::move(text)};
}

}  // namespace orc::world
