#include "library/world/prompts.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <iostream>

#include "library/data.hpp"

namespace orc::world {
namespace {

constexpr std::size_t longest_reply_mebibytes = 16;

/// A descriptor that is readable when standard input is. Watching the input itself would make it
/// non-blocking, and with it the terminal, for our own output and for the shell.
Descriptor readiness_of_input() {
  Descriptor set = opened(epoll_create1(EPOLL_CLOEXEC));
  epoll_event interest{.events = EPOLLIN, .data = {}};
  if (epoll_ctl(set.number(), EPOLL_CTL_ADD, STDIN_FILENO, &interest) == 0) return set;
  // A file cannot be watched, and is always readable.
  return opened(eventfd(1, EFD_CLOEXEC));
}

}  // namespace

Prompts::Prompts(Loop& loop, Answers& answers)
    : loop_(loop), answers_(answers), has_input_ended_(fcntl(STDIN_FILENO, F_GETFD) < 0) {}

void Prompts::ask(CallId call, std::string question) {
  if (!watch_) {
    readiness_ = readiness_of_input();
    watch_.emplace(loop_, readiness_.number(), [this](Readiness) { read_input(); });
  }
  questions_.push_back({call, std::move(question)});
  advance();
}

void Prompts::abandon(CallId call) {
  if (!is_asking_ || questions_.front().call != call) return;
  withdraw();
  // Posted, because the same step may have killed the next question too.
  loop_.post([this] { advance(); });
}

void Prompts::withdraw() {
  if (!std::exchange(is_asking_, false)) return;
  std::cerr << '\n';
  questions_.pop_front();
  watch_->want(Readiness::Readable, false);
}

void Prompts::advance() {
  for (; !questions_.empty(); questions_.pop_front()) {
    const Question& question = questions_.front();
    if (!answers_.is_awaited(question.call)) continue;
    if (!std::exchange(is_asking_, true))
      std::cerr << question.text + (question.text.ends_with(' ') ? "" : " ");
    std::optional<Answer> reply = take_reply();
    if (!reply) break;
    // A terminal has echoed the line break.
    if (isatty(STDIN_FILENO) != 1 || has_input_ended_) std::cerr << '\n';
    is_asking_ = false;
    answers_.give(question.call, std::move(*reply));
  }
  watch_->want(Readiness::Readable, is_asking_);
}

void Prompts::read_input() {
  // The readiness may be stale, and the read would then block.
  pollfd input{.fd = STDIN_FILENO, .events = POLLIN, .revents = 0};
  if (poll(&input, 1, 0) != 1) return;
  std::array<char, 1U << 16U> chunk;
  const ssize_t count = read(STDIN_FILENO, chunk.data(), chunk.size());
  if (count > 0) {
    input_.append(chunk.data(), static_cast<std::size_t>(count));
  } else if (count == 0 || !should_retry()) {
    has_input_ended_ = true;
  }
  advance();
}

std::optional<Answer> Prompts::take_reply() {
  const std::size_t end = std::min(input_.find('\n'), input_.size());
  if (end > longest_reply_mebibytes << 20U) {
    input_.clear();
    has_input_ended_ = true;
    return library::Fail{fmt::format("the reply to Prompt is longer than {} MiB", longest_reply_mebibytes)};
  }
  if (end == input_.size() && !has_input_ended_) return std::nullopt;
  if (input_.empty()) return library::Halt{};
  std::string line = input_.substr(0, end);
  input_.erase(0, end + 1);
  if (line.ends_with('\r')) line.pop_back();
  return library::Publish{library::make_string(line)};
}

}  // namespace orc::world
