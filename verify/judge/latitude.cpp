#include "verify/judge/latitude.hpp"

#include <algorithm>
#include <array>
#include <tuple>

#include "core/traversal.hpp"
#include "library/class.hpp"
#include "library/data.hpp"
#include "library/formats/xml.hpp"
#include "library/numbers/number.hpp"

namespace orc::verify {
namespace {

using namespace semantics;

bool prints_freely(const Value& value) {
  if (value.is(Kind::Object) || value.is(Kind::Instance)) {
    const library::Class& type = *library::class_of(value);
    return !type.text && !library::is_xml(value);
  }
  return value.is(Kind::Site) || value.is(Kind::Method) || value.is(Kind::Closure) ||
         library::is_constructor(value);
}

bool is_hash_table(const Value& value) {
  return value.is(Kind::Object) && value.object_class().name.starts_with("Hash");
}

bool is_compound(const Value& value) {
  return !value.is(Kind::String) &&
         (value.is(Kind::Record) || !value.parts().empty() || prints_freely(value));
}

bool is_scalar(const Value& value) {
  return !is_compound(value) && !value.is(Kind::Object);
}

bool is_host_object(const Value& value) {
  return value.is(Kind::Object) && value.object_class().nullable;
}

bool has_string_pattern(const core::Term& term) {
  bool has = false;
  if (std::holds_alternative<core::Match>(term.form)) {
    core::for_each_operand(term, [&](const core::Operand& operand) {
      const auto* constant = std::get_if<Value>(&operand);
      has = has || (constant != nullptr && constant->is(Kind::String));
    });
  }
  return has;
}

constexpr std::string_view looks_into_text =
    "the program looks into the text of a value whose printed form is free";

}  // namespace

const Value& receiver_in(const Calling& call) {
  return call.target().is(Kind::Method) ? call.target().parts().front() : call.target();
}

Latitude::Latitude(const core::Program& program)
    : text_(program.dialect->text),
      has_string_patterns_(std::ranges::any_of(program.terms, has_string_pattern)) {}

void Latitude::note_doubt(Cutoff cutoff, std::string_view cause) {
  if (!doubt_) doubt_ = Doubt{cutoff, std::string(cause)};
}

void Latitude::note_shown(const Value& value, const library::Store& store) {
  note_text(value, {}, store);
}

void Latitude::note_text(const Value& value, Setting setting, const library::Store& store) {
  if (is_scalar(value)) return note_scalar(value, setting, store);
  std::set<std::tuple<const library::Box*, bool, bool>> seen;
  for (std::vector<std::pair<const Value*, Setting>> unvisited{{&value, setting}}; !unvisited.empty();) {
    const Value& next = *unvisited.back().first;
    Setting within = unvisited.back().second;
    unvisited.pop_back();
    if (is_scalar(next)) {
      note_scalar(next, within, store);
    } else if (prints_freely(next)) {
      free_texts_.insert(library::write(next, store));
    } else if (next.is(Kind::Object)) {
      note_doubt(Cutoff::OutsideCall,
                 "the program prints an object of a host class, whose text is the host's");
    } else if (!next.is_shared() ||
               seen.emplace(&next.as<library::Box>(), within.is_record, within.is_markup).second) {
      const bool has_order = next.is(Kind::Record) && next.parts().size() > 1;
      if (has_order && within.is_markup)
        note_doubt(Cutoff::OutsideCall,
                   "the program writes JSON members or XML attributes, whose order is free");
      has_shown_records_ = has_shown_records_ || has_order || (next.is(Kind::Record) && next.parts().empty());
      within = {within.is_record || has_order, within.is_markup || library::is_xml(next)};
      for (const Value& part : next.parts().subspan(next.is(Kind::Tagged) ? 1 : 0))
        unvisited.emplace_back(&part, within);
    }
  }
}

void Latitude::note_scalar(const Value& value, Setting setting, const library::Store& store) {
  if (text_.has_free_digits && library::is_number(value) && !library::is_integer(value))
    note_doubt(Cutoff::OutsideCall, "the program shows a decimal, whose digits this dialect leaves free");
  if (!value.is(Kind::String)) return;
  if (setting.is_markup && may_vary(library::write(value, store)))
    note_doubt(Cutoff::OutsideCall, "the program writes JSON or XML with a text whose form is free");
  if (setting.is_record && text_.has_bare_strings &&
      library::characters_of(value).find_first_of(u"\"\\{}=") != std::u16string::npos)
    note_doubt(Cutoff::OutsideCall, "the program prints a record in which it is unclear where a field ends");
}

void Latitude::note_step(const Step& step, const Configuration& after, NodeId node) {
  const auto* made = std::get_if<SiteCall>(&step.label);
  if (made == nullptr) return;
  const library::Effect effect = library::site_of(made->call.target())->effect;
  has_met_time_ = has_met_time_ || effect == library::Effect::Timed || effect == library::Effect::ReadsTime;
  note_host_choices(made->call);

  const auto* answered = after.term.holds(node) ? std::get_if<Answered>(&after.term[node].form) : nullptr;
  if (answered == nullptr || !answered->value) return;
  const Value& answer = *answered->value;
  if (answer.is(Kind::String)) note_string_made(made->call, answer, after.store);
  const bool is_query =
      effect == library::Effect::Pure && (made->call.target().is(Kind::Method) || answer.is(Kind::Boolean));
  // A collection of the host compares what it is given.
  if (has_made_varying_strings_ && (is_query || is_host_object(receiver_in(made->call))))
    note_inspection(made->call, after.store);
}

void Latitude::note_string_made(const Calling& call, const Value& string, const library::Store& store) {
  const bool writes_json = library::site_of(call.target())->name == "WriteJSON";
  for (const Value& argument : call.arguments()) {
    note_text(argument, {.is_markup = writes_json}, store);
    if (writes_json && (is_compound(argument) || argument.is(Kind::Nil)))
      note_doubt(Cutoff::OutsideCall, "the program writes JSON, in which blanks are free");
    has_made_varying_strings_ = has_made_varying_strings_ || is_compound(argument);
  }
  if (has_string_patterns_ && has_made_varying_strings_ && holds_varying_string(string, store))
    note_doubt(Cutoff::OutsideCall, looks_into_text);
}

void Latitude::note_host_choices(const Calling& call) {
  constexpr std::array<std::string_view, 6> walks{"iterator", "toArray", "toString",
                                                  "keySet",   "values",  "entrySet"};
  const std::string_view name = library::site_of(call.target())->name;
  const bool is_walked = is_hash_table(receiver_in(call)) && std::ranges::find(walks, name) != walks.end();
  const bool is_handed_over = std::ranges::any_of(call.arguments(), is_hash_table) &&
                              library::effect_of(call.target(), call.arguments()) != library::Effect::Pure;
  if (is_walked || is_handed_over)
    note_doubt(Cutoff::OutsideCall,
               "the program may depend on the order of a hash table, which is the host's");
  if (name == "OrcVersion" || name == "identityHashCode" || name == "hashCode")
    note_doubt(Cutoff::OutsideCall,
               "the program calls `" + std::string(name) + "`, whose answer is the host's");
}

void Latitude::note_inspection(const Calling& call, const library::Store& store) {
  const auto varies = [&](const Value& value) { return holds_varying_string(value, store); };
  if (varies(receiver_in(call)) || std::ranges::any_of(call.arguments(), varies))
    note_doubt(Cutoff::OutsideCall, looks_into_text);
}

// Of a value that is too large to search, the safe answer is yes.
bool Latitude::holds_varying_string(const Value& value, const library::Store& store) const {
  constexpr std::size_t most_searched = 10'000;
  if (free_texts_.empty() && !has_shown_records_) return false;
  std::vector<const Value*> parts{&value};
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const Value& next = *parts[i];
    if (i == most_searched || (next.is(Kind::String) && may_vary(library::write(next, store)))) return true;
    if (next.is(Kind::Closure)) continue;
    for (const Value& part : next.parts()) parts.push_back(&part);
  }
  return false;
}

bool Latitude::may_vary(std::string_view text) const {
  const auto occurs = [&](std::string_view part) { return text.find(part) != std::string_view::npos; };
  return (has_shown_records_ && occurs("{. ")) || std::ranges::any_of(free_texts_, occurs);
}

}  // namespace orc::verify
