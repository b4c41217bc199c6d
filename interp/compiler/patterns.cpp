#include <algorithm>

#include "interp/compiler/compiler.hpp"

namespace orc::interp {

using Shape = core::Pattern::Shape;

// No pattern is tried until all the subjects are values. The first test of a lone subject sees to that
// itself.
void Compiler::matching(const core::Match& source, Destination to) {
  const Register height = out_.height();
  Deflations none;
  std::vector<Register> subjects;
  subjects.reserve(source.subjects.size());
  for (const core::Operand& subject : source.subjects) subjects.push_back(in_register(subject, none));
  Label failure;
  const auto is_settled = [&](Register subject) { return settled_.contains(subject); };
  const auto is_untested = [](const core::Pattern& pattern) { return pattern.shape == Shape::Anything; };
  const bool is_alone = subjects.size() == 1;
  if ((!is_alone && !std::ranges::all_of(subjects, is_settled)) ||
      std::ranges::any_of(source.patterns, is_untested)) {
    out_.emit({.op = Op::MatchAnything}, subjects, 0);
    out_.aim(failure);
  }
  for (std::size_t i = 0; i < subjects.size(); ++i) pattern(source.patterns[i], subjects[i], failure);

  const std::size_t held = bundles_.count();
  for (const Register part : window(height, out_.height() - height)) bundles_.hold(part);
  Label join;
  next_clauses_[source.failure] = &failure;
  term(*source.success, to);
  next_clauses_.erase(source.failure);
  if (to) out_.jump(join);
  bundles_.release_from(held);
  out_.release_from(height);
  out_.bind(failure);
  const bool settles = is_alone && subjects[0] < height && settled_.insert(subjects[0]).second;
  term(*source.failure, to);
  if (settles) settled_.erase(subjects[0]);
  out_.bind(join);
}

Register Compiler::test(Instruction instruction, std::uint32_t parts, Label& failure) {
  const Register first = instruction.to = out_.take(parts);
  std::vector<Register> operands{instruction.a};
  if (instruction.op == Op::MatchTagged && !instruction.has_constant) operands.push_back(instruction.b);
  out_.emit(std::move(instruction), std::move(operands), parts);
  out_.aim(failure);
  return first;
}

void Compiler::items(const std::vector<core::Pattern>& sources, Register first, Label& failure) {
  for (const core::Pattern& item : sources) pattern(item, first++, failure);
}

void Compiler::pattern(const core::Pattern& source, Register subject, Label& failure) {
  for (const core::Variable* name : source.names) locals_[name] = subject;
  const auto count = static_cast<std::uint32_t>(source.items.size());
  switch (source.shape) {
    case Shape::Anything: break;
    case Shape::Constant:
      test({.op = Op::MatchConstant, .a = subject, .constant = std::get<Value>(source.operand)}, 0, failure);
      break;
    case Shape::Tuple:
      items(source.items, test({.op = Op::MatchTuple, .a = subject, .b = count}, count, failure), failure);
      break;
    case Shape::Cons:
      items(source.items, test({.op = Op::MatchCons, .a = subject}, 2, failure), failure);
      break;
    case Shape::List:
      for (const core::Pattern& item : source.items) {
        const Register head = test({.op = Op::MatchCons, .a = subject}, 2, failure);
        pattern(item, head, failure);
        subject = head + 1;
      }
      test({.op = Op::MatchConstant, .a = subject, .constant = Value::nil()}, 0, failure);
      break;
    case Shape::Record:
      test({.op = Op::MatchRecord, .a = subject}, 0, failure);
      for (std::size_t i = 0; i < count; ++i) {
        const Register field = out_.take();
        out_.emit({.op = Op::MatchField, .to = field, .a = subject}, {subject}).member =
            MemberCache(source.keys[i]);
        out_.aim(failure);
        pattern(source.items[i], field, failure);
      }
      break;
    case Shape::Constructed: constructed(source, subject, failure); break;
  }
}

// As if `unapply` had given signal, the one slot or a tuple of the slots,
// and that were matched against `_`, the one item or a tuple of the items.
void Compiler::constructed(const core::Pattern& source, Register subject, Label& failure) {
  Instruction instruction{.op = Op::MatchTagged, .a = subject};
  std::size_t arity = 0;
  if (const auto* builtin = std::get_if<Value>(&source.operand)) {
    instruction.has_constant = true;
    instruction.constant = *library::find_field(*builtin, "apply");
    arity = instruction.constant.as_site().least_arguments;
  } else {
    Deflations none;
    instruction.b = in_register(source.operand, none);
    arity = constructor_of(source.operand)->arity;
  }
  const auto slots = static_cast<std::uint32_t>(arity);
  const auto count = static_cast<std::uint32_t>(source.items.size());
  const Register first = test(std::move(instruction), slots, failure);
  if (count == 0 || count == slots) return items(source.items, first, failure);
  Register whole = first;
  if (slots == 0) out_.emit({.op = Op::Constant, .to = whole = out_.take()});
  if (slots > 1)
    out_.emit({.op = Op::Tuple, .to = whole = out_.take(), .a = first, .b = slots}, window(first, slots));
  if (count > 1) whole = test({.op = Op::MatchTuple, .a = whole, .b = count}, count, failure);
  items(source.items, whole, failure);
}

}  // namespace orc::interp
