#include "tools/oracle/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <optional>
#include <set>
#include <sstream>

#include "library/world/posix.hpp"

namespace orc::oracle {
namespace {

using Clock = std::chrono::steady_clock;

/// For a process that was asked to end, and for one that outlives the command, to finish writing.
constexpr std::chrono::milliseconds grace{500};

/// The groups of a process's descendants. Wrappers such as `timeout` start groups of their own.
std::set<pid_t> groups_below(pid_t root) {
  struct Process {
    pid_t id = 0;
    pid_t group = 0;
  };
  std::multimap<pid_t, Process> by_parent;
  std::error_code error;
  for (std::filesystem::directory_iterator entry("/proc", error), end; !error && entry != end;
       entry.increment(error)) {
    std::string line;
    if (!std::getline(std::ifstream(entry->path() / "stat"), line)) continue;
    Process process;
    char state = 0;
    pid_t parent = 0;
    if (std::istringstream(line) >> process.id &&
        std::istringstream(line.substr(line.rfind(')') + 1)) >> state >> parent >> process.group) {
      by_parent.emplace(parent, process);
    }
  }
  std::set<pid_t> groups;
  for (std::vector<pid_t> parents{root}; !parents.empty();) {
    const auto child = by_parent.extract(parents.back());
    if (child.empty()) {
      parents.pop_back();
      continue;
    }
    parents.push_back(child.mapped().id);
    if (child.mapped().group > 1 && child.mapped().group != getpgrp()) groups.insert(child.mapped().group);
  }
  return groups;
}

/// A shell and all that it starts. It is reaped last, so its id cannot pass to a stranger before then.
class ProcessFamily {
 public:
  explicit ProcessFamily(pid_t leader) : leader_(leader), groups_{leader} {}
  ProcessFamily(const ProcessFamily&) = delete;
  ProcessFamily& operator=(const ProcessFamily&) = delete;
  ~ProcessFamily() {
    send(SIGKILL);
    waitpid(leader_, nullptr, 0);
  }

  [[nodiscard]] std::optional<int> status() const {
    siginfo_t info{};
    waitid(P_PID, static_cast<id_t>(leader_), &info, WEXITED | WNOHANG | WNOWAIT);
    if (info.si_pid == 0) return std::nullopt;
    return info.si_code == CLD_EXITED ? info.si_status : 128 + info.si_status;
  }

  void ask_to_end() {
    groups_.merge(groups_below(leader_));
    send(SIGTERM);
  }

 private:
  void send(int signal) const {
    for (const pid_t group : groups_) kill(-group, signal);
  }

  pid_t leader_;
  std::set<pid_t> groups_;
};

/// Keeps the start of what comes through a pipe.
struct Capture {
  world::Descriptor source;
  std::size_t most = 0;
  std::string text;
  bool has_overflowed = false;

  void read_some() {
    std::array<char, 1U << 16U> buffer;  // NOLINT(*-member-init): `read` fills it.
    const ssize_t count = read(source.number(), buffer.data(), buffer.size());
    if (count > 0) {
      const std::size_t kept = std::min(static_cast<std::size_t>(count), most - text.size());
      text.append(buffer.data(), kept);
      has_overflowed |= kept < static_cast<std::size_t>(count);
    } else if (count == 0 || !world::should_retry()) {
      source = {};
    }
  }
};

struct Captures {
  Capture output;
  Capture diagnostics;

  [[nodiscard]] bool are_closed() const { return !output.source.is_open() && !diagnostics.source.is_open(); }

  /// Waits a moment at most. A process that has closed both streams is usually about to end.
  void read_some() {
    std::array<pollfd, 2> streams{pollfd{output.source.number(), POLLIN, 0},
                                  pollfd{diagnostics.source.number(), POLLIN, 0}};
    if (poll(streams.data(), streams.size(), are_closed() ? 1 : 20) <= 0) return;
    if (streams[0].revents != 0) output.read_some();
    if (streams[1].revents != 0) diagnostics.read_some();
  }
};

}  // namespace

Execution execute(const std::string& command, const ProcessLimits& limits) {
  if (limits.stop.stop_requested()) throw Interrupted();
  const world::Descriptor nothing = world::opened(open("/dev/null", O_RDONLY | O_CLOEXEC));
  world::Pipe output;
  world::Pipe diagnostics;
  ProcessFamily family(
      world::spawn({"/bin/sh", "-c", "--", command},
                   {nothing.number(), output.writing.number(), diagnostics.writing.number()}));
  output.writing = {};
  diagnostics.writing = {};
  Captures captures{{std::move(output.reading), limits.output_bytes},
                    {std::move(diagnostics.reading), limits.output_bytes}};

  const Clock::time_point start = Clock::now();
  std::optional<int> status;
  while (!status && !captures.output.has_overflowed && !limits.stop.stop_requested() &&
         Clock::now() - start < limits.time) {
    captures.read_some();
    status = family.status();
  }
  const bool is_late = !status && !captures.output.has_overflowed;
  if (!status) family.ask_to_end();
  const std::size_t timely_bytes = captures.output.text.size();
  const Clock::time_point last_moment = Clock::now() + grace;
  while (!captures.are_closed() && Clock::now() < last_moment) captures.read_some();
  if (limits.stop.stop_requested()) throw Interrupted();

  Execution execution{.status = status.value_or(0),
                      .output = std::move(captures.output.text),
                      .diagnostics = std::move(captures.diagnostics.text),
                      .has_all_diagnostics = !captures.diagnostics.has_overflowed};
  if (captures.output.has_overflowed) execution.ending = Execution::Ending::Flooded;
  if (is_late) {
    execution.ending = Execution::Ending::TimedOut;
    // What a process writes on being ended may be its buffer or a farewell, so it is no evidence.
    execution.output.resize(timely_bytes);
  }
  return execution;
}

}  // namespace orc::oracle
