#include "verify/generate/vocabulary.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "verify/generate/generator.hpp"
#include "verify/generate/sample_run.hpp"

namespace orc::verify {
namespace {

struct Word {
  /// The first is that of the productions. A dialect gets the first with which `trial` runs cleanly.
  std::array<std::string_view, 3> spellings;
  std::string_view trial = "% >> stop";  ///< It may use the words above it.
};

// clang-format off
constexpr auto varying_words = std::to_array<Word>({
    {{"stop", "null"}, "%"},
    {{"signal", "()"}},
    {{"<:", "<"}, "0 % 1"},
    {{":>", ">"}, "0 % 1"},
    {{"#", "\n", "\n0 >>"}, "0 >x> (val y = x % (y))"},
    {{"Let", "let"}},
    {{"Ift", "if"}, "%(true)"},
    {{"Error", "error"}},
    {{"Print", "print"}},
    {{"Println", "println"}},
    {{"Random", "random"}},
    {{"Rwait", "Rtimer"}},
    {{"Rtime", "Rtimer.time"}},
    {{"Ltimer.time"}},
    {{"Channel", "Buffer"}},
    {{"getD", "getnb"}, "Channel().% >> stop"},
    {{"closeD", "closenb"}, "Channel().% >> stop"},
    {{"close"}, "Channel().% >> stop"},
    {{"getAll"}, "Channel().% >> stop"},
    {{"acquireD", "acquirenb"}, "Semaphore(0).% >> stop"},
    {{"(0).write"}, "Array(1) >a> a%(0)"},
});
// clang-format on

/// In the place of a word that the dialect lacks, so that no production with it compiles.
constexpr std::string_view unspeakable = "$";

/// The features that sorts need, and a program that has each.
constexpr auto feature_trials = std::to_array<std::pair<Feature, std::string_view>>({
    {Feature::Records, "{. a = 0 .}"},
    {Feature::Datatypes, "type T = C(_) # C(Some(0))"},
    {Feature::Types, "signal :: Signal"},
});

std::string with_word_replaced(std::string text, std::string_view word, std::string_view replacement) {
  const auto is_letter = [](char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0; };
  for (std::size_t at = 0; (at = text.find(word, at)) != std::string::npos;) {
    const std::size_t end = at + word.size();
    const bool is_whole = (at == 0 || !is_letter(word.front()) || !is_letter(text[at - 1])) &&
                          (!is_letter(word.back()) || !is_letter(text[end]));
    if (is_whole) text.replace(at, word.size(), replacement);
    at += is_whole ? replacement.size() : word.size();
  }
  return text;
}

/// With the least that can stand in each hole. An expression may be no name, which some dialects cannot call.
std::string with_holes_plugged(std::string_view form) {
  std::string text;
  for (std::size_t at = 0; at < form.size(); ++at) {
    if (form[at] != '$') {
      text += form[at];
    } else if (form[at + 1] == '{' || form.substr(at + 2).starts_with('{')) {
      text += std::islower(form[at + 1]) != 0 ? "_" : "(0)";
      at = form.find('}', at);
    }
  }
  return text;
}

std::vector<Production> copy_of(std::span<const Production> table) {
  return {table.begin(), table.end()};
}

}  // namespace

Vocabulary::Vocabulary(const grammar::Dialect& dialect)
    : dialect_(&dialect),
      expressions_(copy_of(expression_productions())),
      patterns_(copy_of(pattern_productions())),
      probes_(copy_of(probe_productions())) {
  if (&dialect == &grammar::default_dialect()) return;
  learn_spellings();
  for (const auto& [feature, trial] : feature_trials) {
    if (sample_run(spell(std::string(trial)), dialect).health != Health::Clean) lacking_ = lacking_ | feature;
  }
  expressions_.insert(expressions_.end(), older_productions().begin(), older_productions().end());
  keep_what_compiles(expressions_, "%");
  keep_what_compiles(patterns_, "0 >%> 0");
  keep_what_compiles(probes_, "%");
}

const Vocabulary& Vocabulary::standard() {
  static const Vocabulary vocabulary(grammar::default_dialect());
  return vocabulary;
}

std::string Vocabulary::spell(std::string text) const {
  for (const auto& [word, spelling] : spellings_) text = with_word_replaced(std::move(text), word, spelling);
  return text;
}

void Vocabulary::learn_spellings() {
  for (const Word& word : varying_words) {
    const std::string trial = spell(std::string(word.trial));
    const auto* found = std::ranges::find_if(word.spellings, [&](std::string_view spelling) {
      return !spelling.empty() &&
             sample_run(with_word_replaced(trial, "%", spelling), *dialect_).health == Health::Clean;
    });
    spellings_.emplace_back(word.spellings.front(), found == word.spellings.end() ? unspeakable : *found);
  }
}

void Vocabulary::keep_what_compiles(std::vector<Production>& productions, std::string_view context) const {
  const Features features = within(Features::all());
  std::erase_if(productions, [&](const Production& production) {
    if (!features.has(production.needs)) return true;
    const std::string example = with_holes_plugged(with_annotations_for(features, production.form));
    const std::string program =
        with_fixtures(with_word_replaced(std::string(context), "%", example), features);
    return sample_run(spell(program), *dialect_).health == Health::Rejected;
  });
}

}  // namespace orc::verify
