#include "verify/generate/portable.hpp"

#include <stdexcept>

#include "library/dice.hpp"
#include "verify/generate/generator.hpp"
#include "verify/generate/reductions.hpp"
#include "verify/generate/sample_run.hpp"

namespace orc::verify {
namespace {

/// Features that meet in a small program are more likely to interact, so each program does without some.
Features some_of(Features features, Choices& choices) {
  for (const FeatureEntry& entry : named_features) {
    const bool is_kept = entry.feature == Feature::Types ? choices.one_in(4) : choices.below(4) != 0;
    if (!is_kept) features = features.without(entry.feature);
  }
  return features;
}

std::string portable_text(Choices& choices, Features features, const Vocabulary& vocabulary) {
  const bool is_probe = choices.one_in(2);
  const int depth = static_cast<int>(choices.below(2)) + (is_probe ? 0 : 2);
  const GeneratorOptions options{.discipline = Discipline::WellTyped,
                                 .depth = depth,
                                 .features = some_of(features, choices),
                                 .probes = true,
                                 .vocabulary = &vocabulary};
  ProgramGenerator generator(choices, options);
  return vocabulary.spell(
      with_fixtures(is_probe ? generator.probe(features) : generator.goal(), options.features));
}

/// Outcomes multiply with the lines that a program writes, and states with its length.
bool is_modest(const std::string& text, const grammar::Dialect& dialect) {
  constexpr std::size_t most_characters = 500;
  constexpr std::size_t most_lines = 6;
  if (text.size() > most_characters) return false;
  const SampleRun run = sample_run(text, dialect);
  if (run.health == Health::Rejected) throw std::logic_error("a generated program is rejected: " + text);
  return run.health != Health::Unending && run.lines <= most_lines;
}

}  // namespace

PortableProgram portable_program(Choices& choices, Features features, const Vocabulary& vocabulary) {
  const std::string text =
      portable_text(choices, vocabulary.within(features).without(Feature::Unportable), vocabulary);
  return {reprinted(text, vocabulary.dialect()), features, choices.record(), &vocabulary};
}

PortableProgram portable_program(std::uint64_t seed, std::uint64_t index, Features features,
                                 const Vocabulary& vocabulary) {
  // The seed is scrambled, or neighbouring seeds would share their programs.
  library::Dice dice(library::Dice(seed).below(UINT64_MAX) + index);
  while (true) {
    Choices choices({}, [&](std::size_t bound) { return dice.below(bound); });
    PortableProgram program = portable_program(choices, features, vocabulary);
    if (is_modest(program.text, vocabulary.dialect())) return program;
  }
}

}  // namespace orc::verify
