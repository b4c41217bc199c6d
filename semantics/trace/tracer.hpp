#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "semantics/trace/term_printer.hpp"
#include "semantics/transitions.hpp"

namespace orc::semantics {

struct TraceOptions {
  bool show_prelude = false;
  bool derivations = false;
  bool fold_steps = true;  ///< Otherwise a step is shown even where the prelude is not.
};

/// `source ─label→ target`, by `rule`.
struct Judgement {
  Rule rule;
  std::string source;
  std::string label;
  std::string target;
};

/// Some of our words, and the piece of Orc that follows them: `kills` and `f(1) | 2`.
struct RemarkPart {
  std::string words;
  std::string code;
};

struct TracedStep {
  std::uint64_t number = 0;
  Step step;
  Footprint footprint;
  /// It is inside the prelude and shows nothing. Then the fields below are left empty.
  bool folded = false;
  std::string label;
  std::string output;
  std::string remark;                    ///< What it bound and killed, or its error.
  ShownTerm term;                        ///< After the step, with the changed parts marked.
  std::vector<Judgement> derivation;     ///< From the axiom to the conclusion.
  std::vector<RemarkPart> remark_parts;  ///< Of a remark that is not an error.
};

/// Takes steps, and says what each did.
class Tracer {
 public:
  Tracer(const core::Program& program, TraceOptions options)
      : configuration_(initial_configuration(program)), options_(options) {}

  [[nodiscard]] const Configuration& configuration() const { return configuration_; }
  [[nodiscard]] const ObjectNames& objects() const { return objects_; }
  [[nodiscard]] std::uint64_t steps_taken() const { return steps_; }
  [[nodiscard]] ShownTerm term() const { return show_term(view_of(configuration_), Tree::top); }
  /// They may change between steps.
  TraceOptions& options() { return options_; }

  TracedStep take(Move move);

 private:
  [[nodiscard]] TermView view_of(const Configuration& configuration) const {
    return {configuration, objects_, options_.show_prelude};
  }
  [[nodiscard]] std::string show(const Value& value) const {
    return value_phrase(value, configuration_, objects_).text;
  }
  [[nodiscard]] std::string label_text(const Label& label) const;
  std::vector<RemarkPart> explain_binding(NodeId publisher);
  void forget_reused_name(const Step& step);
  [[nodiscard]] std::vector<Judgement> judgements(const Configuration& before, NodeId node,
                                                  const Footprint& footprint, const std::string& label) const;

  Configuration configuration_;
  TraceOptions options_;
  ObjectNames objects_;
  std::uint64_t steps_ = 0;
};

}  // namespace orc::semantics
