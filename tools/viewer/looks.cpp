#include "tools/viewer/looks.hpp"

#include <fmt/core.h>

#include "grammar/overloaded.hpp"
#include "grammar/print.hpp"
#include "grammar/shortened.hpp"
#include "semantics/trace/code_printer.hpp"

namespace orc::viewer {

using namespace semantics;

namespace {

std::string_view kind_of(const Node& node) {
  if (node.is<Failing>()) return "failing";
  if (node.is<SequenceFrame>()) return "sequence";
  if (node.is<OtherwiseFrame>()) return "otherwise";
  if (node.is<ProtectedFrame>()) return "protected";
  if (node.is<ClockFrame>()) return "clock";
  if (node.is<PruneFrame>()) return node.code<core::Pruning>().variable->name.empty() ? "operand" : "prune";
  return node.axiom ? "running" : "blocked";
}

std::uint64_t call_number(const Form& form) {
  return match(
      form, [](const Pending& f) { return number_of(f.id); },
      [](const Answered& f) { return number_of(f.id); },
      [](const ProtectedFrame& f) { return number_of(f.caller); },
      [](const auto& /*no call*/) { return std::uint64_t{0}; });
}

std::string awaited_response(const Pending& call) {
  switch (call.on) {
    case Pending::On::Timer: return fmt::format("waits until {} ms", call.deadline);
    case Pending::On::VirtualTime: return "waits for its virtual clock";
    case Pending::On::Execution: return "waits for its protected execution";
    case Pending::On::Outside: return "waits for the outside world";
    case Pending::On::Site: break;
  }
  return "waits for the site to respond";
}

}  // namespace

Look Looks::of(NodeId id) {
  constexpr std::size_t longest = 120;
  const Node& node = configuration_.term[id];
  return {kind_of(node), grammar::shortened(text_of(id), longest), grammar::shortened(note_of(id), longest),
          call_number(node.form)};
}

std::vector<NodeRef> Looks::release(FutureId variable) {
  auto entry = variables_.extract(variable);
  if (!entry) return {};
  numbers_[entry.mapped().name].free.insert(entry.mapped().number);
  return std::move(entry.mapped().mentioned_by);
}

Looks::Variable& Looks::variable(FutureId id) {
  const auto [entry, is_new] = variables_.try_emplace(id);
  Variable& named = entry->second;
  if (!is_new) return named;
  const std::string& name = configuration_.futures[id].name->name;
  named.name = name.empty() ? "it" : name == "_" ? name : grammar::print_name(name);
  Numbers& numbers = numbers_[named.name];
  named.number =
      numbers.free.empty() ? ++numbers.highest : numbers.free.extract(numbers.free.begin()).value();
  return named;
}

Phrase Looks::operand(const Value& unresolved, NodeId user) {
  const Value value = configuration_.futures.resolve(unresolved);
  if (is_halted(value)) return {"⊥"};
  if (is_value(value)) return value_phrase(value, configuration_, objects_);
  if (const auto function = configuration_.futures.function_named(value)) return operand(*function, user);
  Variable& named = variable(value.as_future());
  const NodeRef mention = configuration_.term.ref(user);
  if (named.mentioned_by.empty() || named.mentioned_by.back().serial != mention.serial)
    named.mentioned_by.push_back(mention);
  return {numbered(named.name, named.number)};
}

// A combinator's text is what follows its left side; a pruning's is only its variable.
std::string Looks::text_of(NodeId id) {
  const Node& node = configuration_.term[id];
  const auto show = [this, id](const Value& value) { return operand(value, id); };
  const auto code = [&](const Environment& scope) { return CodePrinter(configuration_, scope, show); };
  std::vector<Phrase> a;
  for (const Value& value : operands_of(node.form)) a.push_back(show(value));
  const Phrase phrase = match(
      node.form, [&](const Publishing&) { return a[0]; },
      [&](const Calling& f) {
        return call_phrase(f.target(), a[0], {a.begin() + 1, a.end()}, configuration_.dialect->syntax);
      },
      [&](const Selecting&) { return dot_phrase(a[0], node.code<core::Dot>().key); },
      [&](const Testing& f) { return code(f.environment).conditional(a[0], node.code<core::Conditional>()); },
      [&](const Matching& f) { return code(f.environment).matching(a, node.code<core::Match>()); },
      [&](const StartingClock& f) { return code(f.environment).clock(a[0], node.code<core::Clock>()); },
      [&](const SequenceFrame& f) {
        return code(f.environment).sequential({}, node.code<core::Sequential>());
      },
      [&](const OtherwiseFrame& f) {
        return otherwise_phrase({}, code(f.environment).term(*node.code<core::Otherwise>().right));
      },
      [&](const PruneFrame& f) { return show(Value::future(f.variable)); },
      [&](const ProtectedFrame& f) { return Phrase{fmt::format("protected_{}", number_of(f.caller))}; },
      [&](const ClockFrame& f) { return Phrase{f.time ? "clock@" + show(*f.time).text : "clock"}; },
      [](const auto& /*a call that has been made*/) { return Phrase{}; });
  return phrase.text;
}

std::string Looks::note_of(NodeId id) {
  const Node& node = configuration_.term[id];
  return match(
      node.form, [](const Pending& f) { return awaited_response(f); },
      [&](const Answered& f) {
        return f.value ? "the response " + operand(*f.value, id).text + " is on its way"
                       : "the site will never publish";
      },
      [](const Failing&) { return std::string("its error is yet to be reported"); },
      [&](const auto& /*other*/) { return node.axiom ? "" : awaited_variables(node, id); });
}

std::string Looks::awaited_variables(const Node& leaf, NodeId id) {
  std::vector<Phrase> awaited;
  for (const Value& value : operands_of(leaf.form)) {
    if (is_unsettled(value)) awaited.push_back(operand(value, id));
  }
  return awaited.empty() ? "" : "waits for " + comma_separated(awaited);
}

}  // namespace orc::viewer
