#include "library/world/loop.hpp"

#include <array>
#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/posix/basic_stream_descriptor.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/steady_timer.hpp>

namespace orc::world {

namespace asio = boost::asio;
using Executor = asio::io_context::executor_type;
using Timer = asio::basic_waitable_timer<Clock, asio::wait_traits<Clock>, Executor>;

struct Loop::State {
  asio::io_context context{1};
  asio::executor_work_guard<Executor> keep_waiting{context.get_executor()};
};

Loop::Loop() : state_(std::make_unique<State>()) {}
Loop::~Loop() = default;

void Loop::post(Task task) {
  asio::post(state_->context, std::move(task));
}

void Loop::poll() {
  constexpr int most_tasks = 64;
  int tasks = 0;
  while (tasks < most_tasks && state_->context.poll_one() > 0) ++tasks;
}

void Loop::run_until(const std::function<bool()>& done, std::optional<Clock::time_point> deadline) {
  bool is_late = false;
  Alarm alarm(*this, [&] { is_late = true; });
  if (deadline) alarm.set(*deadline);
  while (!is_late && !done()) state_->context.run_one();
}

struct Watch::State : std::enable_shared_from_this<State> {
  using Descriptor = asio::posix::basic_stream_descriptor<Executor>;
  struct Interest {
    bool wanted = false;
    bool awaited = false;
  };

  State(const Executor& executor, int number, std::function<void(Readiness)> callback)
      : descriptor(executor, number), on_ready(std::move(callback)) {}

  Interest& interest_in(Readiness readiness) { return interests[static_cast<std::size_t>(readiness)]; }

  void await(Readiness readiness) {
    Interest& interest = interest_in(readiness);
    if (!interest.wanted || std::exchange(interest.awaited, true)) return;
    // An error counts as readiness: the read or write that follows will tell what it is.
    descriptor.async_wait(readiness == Readiness::Readable ? Descriptor::wait_read : Descriptor::wait_write,
                          [self = shared_from_this(), &interest, readiness](boost::system::error_code) {
                            interest.awaited = false;
                            if (interest.wanted) self->on_ready(readiness);
                            self->await(readiness);
                          });
  }

  Descriptor descriptor;
  std::function<void(Readiness)> on_ready;
  std::array<Interest, 2> interests;
};

Watch::Watch(Loop& loop, int descriptor, std::function<void(Readiness)> on_ready)
    : state_(std::make_shared<State>(loop.state_->context.get_executor(), descriptor, std::move(on_ready))) {}

Watch::~Watch() {
  for (State::Interest& interest : state_->interests) interest.wanted = false;
  state_->descriptor.release();
}

void Watch::want(Readiness readiness, bool wanted) {
  state_->interest_in(readiness).wanted = wanted;
  state_->await(readiness);
}

struct Alarm::State {
  State(const Executor& executor, Task callback) : timer(executor), on_time(std::move(callback)) {}

  Timer timer;
  Task on_time;
  std::uint64_t setting = 0;  ///< Tells the current wait from one that had expired when it was cancelled.
};

Alarm::Alarm(Loop& loop, Task on_time)
    : state_(std::make_shared<State>(loop.state_->context.get_executor(), std::move(on_time))) {}

Alarm::~Alarm() {
  clear();
}

void Alarm::set(Clock::time_point time) {
  state_->timer.expires_at(time);
  state_->timer.async_wait(
      [weak = std::weak_ptr(state_), setting = ++state_->setting](boost::system::error_code) {
        if (const auto state = weak.lock(); state && state->setting == setting) state->on_time();
      });
}

void Alarm::clear() {
  ++state_->setting;
}

}  // namespace orc::world
