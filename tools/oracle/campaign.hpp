#pragma once

// What `test` and `fuzz` share: their flags, and the trying of many cases at once.

#include <functional>
#include <stop_token>

#include "tools/oracle/reference.hpp"
#include "tools/oracle/trial.hpp"

namespace orc::oracle {

struct CampaignFlags {
  explicit CampaignFlags(tools::CommandLine& line);

  ImplementationFlags implementation;
  bool loose = false;
  std::optional<std::uint64_t> jobs;
  std::optional<std::string> shard;
  ReportFlags reports;
  SearchFlags search;
};

struct Plan {
  std::uint64_t cases = 0;  ///< Of all shards.
  std::optional<std::chrono::duration<double>> time;
  std::uint64_t most_failures = UINT64_MAX;
  /// Tries the case with an index. It is called from several threads, each with a deep stack.
  std::function<Result(std::uint64_t)> attempt;
};

class Campaign {
 public:
  /// Throws UsageError.
  Campaign(tools::Command& command, const CampaignFlags& flags, const std::stop_token& stop);

  [[nodiscard]] const Court& court() const { return court_; }
  [[nodiscard]] const Scratch& scratch() const { return scratch_; }

  /// Tries the cases of this shard. Which results there are does not depend on the number of jobs.
  [[nodiscard]] Report run(const std::string& subcommand, const Plan& plan) const;

 private:
  [[nodiscard]] std::map<std::string, std::string> settings() const;

  const CampaignFlags& flags_;
  Shard shard_;
  Scratch scratch_;
  Implementation implementation_;
  Court court_;
};

/// The `main` of a campaign. On a signal it ends what it has started, and gives 128 + the signal's number.
int campaign_main(tools::Command& command, const CampaignFlags& flags, int argc, char** argv,
                  const std::function<Report(const Campaign&)>& work);

}  // namespace orc::oracle
