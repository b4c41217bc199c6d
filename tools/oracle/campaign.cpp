#include "tools/oracle/campaign.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <iostream>
#include <mutex>
#include <thread>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "grammar/deep_stack.hpp"
#include "tools/interruption.hpp"

namespace orc::oracle {
namespace {

constexpr std::uint64_t most_jobs = 256;

std::chrono::duration<double> time_since(std::chrono::steady_clock::time_point start) {
  return std::chrono::steady_clock::now() - start;
}

/// The limit on memory is the whole process's, so what one search has freed must not count against the next.
void return_freed_memory([[maybe_unused]] const verify::Limits& limits) {
#ifdef __GLIBC__
  if (library::resident_memory_bytes() / library::megabyte > limits.megabytes / 4) malloc_trim(0);
#endif
}

/// Hands out the cases of a shard in order, and collects their results.
class Docket {
 public:
  Docket(const Plan& plan, Report& report) : plan_(plan), report_(report), next_(report.shard.number - 1) {}

  void work(const verify::Limits& limits) {
    try {
      while (const std::optional<std::uint64_t> index = take()) {
        const auto start = std::chrono::steady_clock::now();
        Result result = plan_.attempt(*index);
        result.index = *index;
        result.seconds = time_since(start).count();
        return_freed_memory(limits);
        record(std::move(result));
      }
    } catch (...) {
      const std::scoped_lock lock(mutex_);
      if (!fault_) fault_ = std::current_exception();
    }
  }

  /// Once the work is over. Drops what other jobs did beyond the last failure that was wanted.
  void close() {
    if (shows_progress_) std::cerr << "\r\x1b[K";
    if (fault_) std::rethrow_exception(fault_);
    std::vector<Result>& results = report_.results;
    std::ranges::sort(results, {}, &Result::index);
    std::size_t kept = 0;
    for (std::uint64_t failures = 0; kept < results.size() && failures < plan_.most_failures; ++kept)
      failures += results[kept].fails() ? 1 : 0;
    if (kept < results.size() || next_ < plan_.cases)
      report_.stopped_by.emplace(failures_ >= plan_.most_failures ? "--max-failures" : "--time");
    results.resize(kept);
  }

 private:
  std::optional<std::uint64_t> take() {
    const std::scoped_lock lock(mutex_);
    const bool is_late = plan_.time && time_since(start_) >= *plan_.time;
    if (fault_ || is_late || next_ >= plan_.cases || failures_ >= plan_.most_failures) return std::nullopt;
    return std::exchange(next_, next_ + report_.shard.count);
  }

  void record(Result result) {
    const std::scoped_lock lock(mutex_);
    failures_ += result.fails() ? 1 : 0;
    report_.results.push_back(std::move(result));
    if (shows_progress_)
      std::cerr << fmt::format("\r{} tried, {} failed\x1b[K", report_.results.size(), failures_);
  }

  const Plan& plan_;
  Report& report_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool shows_progress_ = tools::is_terminal(stderr);

  std::mutex mutex_;
  std::uint64_t next_;
  std::uint64_t failures_ = 0;
  std::exception_ptr fault_;
};

}  // namespace

CampaignFlags::CampaignFlags(tools::CommandLine& line) : implementation(line), reports(line), search(line) {
  line.flag("--loose", loose, "Allow a timer to fire while other steps are pending, as real clocks do");
  line.number("-j,--jobs", jobs, "Try this many programs at once (default: one for each processor)");
  line.text("--shard", "I/N", shard, "Try only every Nth program, starting with the Ith");
}

Campaign::Campaign(tools::Command& command, const CampaignFlags& flags, const std::stop_token& stop)
    : flags_(flags),
      shard_(parse_shard(flags.shard.value_or("1/1"))),
      implementation_(flags.implementation, scratch_, stop),
      court_{implementation_,
             command.options(),
             *command.options().dialect,
             flags.search.limits(),
             {.loose_time = flags.loose}} {
  if (flags.jobs && (*flags.jobs == 0 || *flags.jobs > most_jobs))
    throw tools::UsageError(fmt::format("--jobs must be from 1 to {}", most_jobs));
  flags.reports.check();
}

Report Campaign::run(const std::string& subcommand, const Plan& plan) const {
  Report report{.subcommand = subcommand, .settings = settings(), .shard = shard_};
  Docket docket(plan, report);
  const std::uint64_t processors =
      std::clamp<std::uint64_t>(std::thread::hardware_concurrency(), 1, most_jobs);
  std::vector<std::jthread> workers(std::min(flags_.jobs.value_or(processors), plan.cases));
  for (std::jthread& worker : workers)
    worker = std::jthread([&] { grammar::on_deep_stack([&] { docket.work(court_.limits); }); });
  workers.clear();
  docket.close();
  return report;
}

std::map<std::string, std::string> Campaign::settings() const {
  const ImplementationFlags& given = flags_.implementation;
  return {{"impl", given.runner.value_or("")},
          {"checker", given.checker.value_or("")},
          {"runs", std::to_string(implementation_.runs())},
          {"ignore", fmt::to_string(fmt::join(given.ignored, "\n"))},
          {"filter", given.filter.value_or("")},
          {"error-pattern", given.error_pattern.value_or("")},
          {"ok-status", fmt::to_string(fmt::join(given.halted_statuses, " "))},
          {"blocked-status", given.blocked_status ? std::to_string(*given.blocked_status) : ""},
          {"strict-ending", fmt::to_string(given.strict_ending)},
          {"loose", fmt::to_string(flags_.loose)},
          {"dialect", std::string(court_.dialect.name)}};
}

int campaign_main(tools::Command& command, const CampaignFlags& flags, int argc, char** argv,
                  const std::function<Report(const Campaign&)>& work) {
  // Where the parent ignores SIGCHLD, no exit status would be kept for us.
  std::ignore = std::signal(SIGCHLD, SIG_DFL);
  tools::Interruption interruption;
  const auto tidily = [&] {
    const std::stop_token stop = interruption.token();
    const Campaign campaign(command, flags, stop);
    // A long search does not heed the signal, and the process then ends without unwinding.
    const std::stop_callback tidy_up(stop, [&] { campaign.scratch().remove(); });
    return work(campaign);
  };
  const int status = command.main(argc, argv, [&] {
    try {
      const Report report = tidily();
      return interruption.exit_status() ? tools::Exit::Limit : flags.reports.publish(report);
    } catch (...) {
      if (interruption.exit_status()) return tools::Exit::Limit;
      throw;
    }
  });
  return interruption.exit_status().value_or(status);
}

}  // namespace orc::oracle
