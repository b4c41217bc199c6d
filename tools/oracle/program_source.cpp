#include "tools/oracle/program_source.hpp"

#include <fmt/core.h>

#include "tools/oracle/word_list.hpp"

namespace orc::oracle {
namespace {

verify::Features parse_features(const std::vector<std::string>& lists) {
  verify::Features features;
  for (const std::string& name : words_of(lists)) {
    const std::optional<verify::Feature> feature = verify::feature_named(name);
    if (!feature) throw tools::UsageError("'" + name + "' is not a feature");
    features = features.with(*feature);
  }
  return features;
}

}  // namespace

ProgramFlags::ProgramFlags(tools::CommandLine& line) {
  line.number("--seed", seed, "Chooses the programs (default 1)");
  line.texts("--features", "NAME,...", features, "What the programs may use (default: all; see below)");
  line.texts("--without", "NAME,...", lacking, "Features to leave out");
}

ProgramSource::ProgramSource(const ProgramFlags& flags, const grammar::Dialect& dialect)
    : seed_(flags.seed.value_or(1)),
      features_((flags.features.empty() ? verify::Features::all() : parse_features(flags.features))
                    .without(parse_features(flags.lacking))),
      vocabulary_(dialect) {}

std::string ProgramSource::name_of(std::uint64_t index) const {
  return fmt::format("seed-{}-program-{:05}.orc", seed_, index + 1);
}

std::string ProgramSource::feature_names() const {
  std::string names;
  for (const verify::FeatureEntry& entry : verify::named_features) {
    if (vocabulary_.within(features_).has(entry.feature))
      names.append(names.empty() ? "" : ",").append(entry.name);
  }
  return names;
}

std::string describe_features() {
  std::string text = "\n\nFeatures:";
  for (const verify::FeatureEntry& entry : verify::named_features)
    text += fmt::format("\n  {:<14}{}", entry.name, entry.description);
  return text;
}

}  // namespace orc::oracle
