#pragma once

#include <optional>
#include <set>
#include <string>

#include "grammar/dialect.hpp"
#include "semantics/transitions.hpp"
#include "verify/limits.hpp"

namespace orc::verify {

/// Why a search that finds nothing proves nothing.
struct Doubt {
  Cutoff cutoff;
  std::string cause;
};

/// Where another implementation may rightly differ from this one. A string does not say what it was made
/// from, so this is learnt from the values that runs turn into text.
class Latitude {
 public:
  explicit Latitude(const core::Program& program);

  void note_shown(const library::Value& value, const library::Store& store);
  /// Of a step that has just been taken at `node`.
  void note_step(const semantics::Step& step, const semantics::Configuration& after, semantics::NodeId node);
  void note_doubt(Cutoff cutoff, std::string_view cause);

  /// How closures, sites and objects have printed here. Each stands for any text.
  [[nodiscard]] const std::set<std::string>& free_texts() const { return free_texts_; }
  [[nodiscard]] bool has_shown_records() const { return has_shown_records_; }
  [[nodiscard]] bool has_met_time() const { return has_met_time_; }
  [[nodiscard]] const std::optional<Doubt>& doubt() const { return doubt_; }

  /// Whether the text may be another in a correct implementation.
  [[nodiscard]] bool may_vary(std::string_view text) const;

 private:
  /// What a part of a value lies within.
  struct Setting {
    bool is_record = false;  ///< Of several fields.
    bool is_markup = false;  ///< XML or JSON.
  };
  void note_text(const library::Value& value, Setting setting, const library::Store& store);
  void note_scalar(const library::Value& value, Setting setting, const library::Store& store);
  void note_host_choices(const semantics::Calling& call);
  void note_string_made(const semantics::Calling& call, const library::Value& string,
                        const library::Store& store);
  [[nodiscard]] bool holds_varying_string(const library::Value& value, const library::Store& store) const;
  void note_inspection(const semantics::Calling& call, const library::Store& store);

  grammar::TextOptions text_;
  bool has_string_patterns_;
  std::set<std::string> free_texts_;
  bool has_shown_records_ = false;
  bool has_made_varying_strings_ = false;
  bool has_met_time_ = false;
  std::optional<Doubt> doubt_;
};

/// The value whose method is called, or else the target itself.
const library::Value& receiver_in(const semantics::Calling& call);

}  // namespace orc::verify
