#include "grammar/overloaded.hpp"
#include "interp/compiler/compiler.hpp"

namespace orc::interp {
namespace {

bool only_halts(const core::Term& term) {
  const auto* sequential = std::get_if<core::Sequential>(&term.form);
  return std::holds_alternative<core::Stop>((sequential != nullptr ? *sequential->left : term).form);
}

}  // namespace

Compiler::Compiler(const Layout& layout, const core::Group* group, Function& function)
    : layout_(layout), group_(group), out_(function) {
  if (group == nullptr) return;
  for (const core::Variable* variable : group->free_variables) captured_.emplace(variable, captured_.size());
}

void Compiler::body(std::span<const core::Variable* const> parameters, const core::Term& term) {
  out_.take();
  for (const core::Variable* parameter : parameters) locals_[parameter] = out_.take();
  this->term(term, std::nullopt);
  out_.finish();
}

// The prunings that the translation put around a form are taken with it, so that each operand is computed
// from left to right, and straight into the register where the form wants it.
Compiler::Deflations Compiler::deflations_of(const core::Term& source) {
  Deflations deflations{&source};
  while (const auto* around = std::get_if<core::Pruning>(&deflations.form->form)) {
    if (!around->variable->name.empty()) break;
    deflations.terms.emplace(around->variable, around->right);
    deflations.form = around->left;
  }
  return deflations;
}

void Compiler::term(const core::Term& source, Destination to) {
  if (const auto next_clause = next_clauses_.find(&source); next_clause != next_clauses_.end())
    return out_.jump(*next_clause->second);
  Deflations deflations = deflations_of(source);
  const Register height = out_.height();
  const std::size_t held = bundles_.count();
  out_.at(*deflations.form);
  form(*deflations.form, deflations, to);
  bundles_.release_from(held);
  out_.release_from(height);
}

void Compiler::form(const core::Term& source, Deflations& deflations, Destination to) {
  match(
      source.form, [&](const core::Stop&) { stop(to); },
      [&](const core::Atom& t) { atom(t.operand, deflations, to); },
      [&](const core::Call& t) { call(t, deflations, to); },
      [&](const core::Dot& t) {
        const Register target = in_register(t.target, deflations);
        publish({.op = Op::Member, .a = target}, {target}, to).member = MemberCache(t.key);
      },
      [&](const core::Parallel& t) { parallel(t, to); },
      [&](const core::Sequential& t) { sequential(t, to); }, [&](const core::Pruning& t) { pruning(t, to); },
      [&](const core::Otherwise& t) { otherwise(t, to); },
      [&](const core::Conditional& t) { conditional(t, deflations, to); },
      [&](const core::Match& t) { matching(t, to); }, [&](const core::Definitions& t) { definitions(t, to); },
      [&](const core::Datatype& t) { datatype(t, to); },
      [&](const core::Clock& t) { clock(t, deflations, to); });
}

// It counts as writing its destination, or the dead code that reads it would make that register live earlier.
void Compiler::stop(Destination to) {
  out_.emit({.op = Op::Halt, .to = to.value_or(0)}, {}, to ? 1 : 0);
}

void Compiler::atom(const core::Operand& operand, Deflations& deflations, Destination to) {
  if (to && core::variable_of(operand) == nullptr) {
    load(operand, *to, deflations);
    return finish(*to, to);
  }
  const Register value = in_register(operand, deflations);
  if (!to && !layout_.defers_responses) return emit_return(value);
  publish({.op = Op::Force, .a = value}, {value}, to);
}

Place& Compiler::publish(Instruction instruction, std::vector<Register> operands, Destination to) {
  const Register result = instruction.to = to ? *to : out_.take();
  // A call defers the response of a site itself, and what a function publishes has been deferred already.
  const bool responds = instruction.op != Op::Call && instruction.op != Op::TailCall;
  Place& place = out_.emit(std::move(instruction), std::move(operands));
  finish(result, to, responds);
  return place;
}

void Compiler::finish(Register value, Destination to, bool responds) {
  if (responds && layout_.defers_responses) out_.emit({.op = Op::Defer, .to = value}, {value});
  if (!to) emit_return(value);
}

void Compiler::emit_return(Register value) {
  out_.emit({.op = Op::Return, .a = value}, {value}, 0);
}

void Compiler::branches(const core::Term& first, const Label& to_second, const core::Term& second,
                        Destination to) {
  Label join;
  term(first, to);
  if (to) out_.jump(join);
  out_.bind(to_second);
  term(second, to);
  out_.bind(join);
}

void Compiler::parallel(const core::Parallel& source, Destination to) {
  // So a class whose goal is `stop` makes its objects without leaving the stack.
  if (only_halts(*source.left)) return term(*source.right, to);
  Label right;
  out_.emit({.op = Op::Fork}, {}, 0);
  out_.aim(right);
  branches(*source.left, right, *source.right, to);
}

// Each publication of the left side comes from a task of its own, which simply runs on into the right side.
void Compiler::sequential(const core::Sequential& source, Destination to) {
  const Register value = out_.take();
  term(*source.left, value);
  if (source.variable == nullptr) {
    out_.release_from(value);
  } else {
    locals_[source.variable] = value;
    bundles_.hold(value);
  }
  term(*source.right, to);
}

void Compiler::pruning(const core::Pruning& source, Destination to) {
  const Register variable = locals_[source.variable] = out_.take();
  pruned(*source.right, variable, waits_for(*source.left, source.variable));
  bundles_.hold(variable);
  term(*source.left, to);
}

void Compiler::pruned(const core::Term& right, Register variable, bool is_strict) {
  const core::Term& around = out_.term();
  Mark& mark = out_.open_mark(is_strict ? Mark::Form::StrictPruning : Mark::Form::Pruning, variable);
  term(right, variable);
  out_.close_mark(mark);
  out_.at(around);
}

void Compiler::otherwise(const core::Otherwise& source, Destination to) {
  const Register value = to ? *to : out_.take();
  Mark& mark = out_.open_mark(Mark::Form::Otherwise, value);
  term(*source.left, value);
  out_.close_mark(mark);
  Label join;
  to ? out_.jump(join) : emit_return(value);
  mark.alternative = out_.here();
  term(*source.right, to);
  out_.bind(join);
}

void Compiler::conditional(const core::Conditional& source, Deflations& deflations, Destination to) {
  const Register height = out_.height();
  const Register test = in_register(source.test, deflations);
  Label alternative;
  out_.emit({.op = Op::Test, .a = test}, {test}, 0);
  out_.aim(alternative);
  out_.release_from(height);
  branches(*source.consequent, alternative, *source.alternative, to);
}

void Compiler::definitions(const core::Definitions& source, Destination to) {
  const core::Group& group = *source.group;
  const Register closure = locals_[group.variable] = out_.take();
  const auto count = static_cast<std::uint32_t>(group.free_variables.size());
  for (const core::Variable* variable : group.free_variables) load_variable(variable, out_.take());
  out_.emit({.op = Op::Close, .to = closure, .a = closure + 1, .b = count}, window(closure + 1, count))
      .group = layout_.code.groups[group.id].data();
  out_.release_from(closure + 1);
  bundles_.hold(closure);
  term(*source.scope, to);
}

void Compiler::datatype(const core::Datatype& source, Destination to) {
  for (const auto& [variable, shape] : source.constructors) {
    const Register constructor = locals_[variable] = out_.take();
    out_.emit({.op = Op::NewConstructor, .to = constructor}).constructor = &shape;
  }
  term(*source.scope, to);
}

void Compiler::clock(const core::Clock& source, Deflations& deflations, Destination to) {
  const Register comparator = in_register(source.comparator, deflations);
  const Register value = to ? *to : out_.take();
  Place& start = out_.emit({.op = Op::StartClock, .a = comparator}, {comparator}, 0);
  Mark& mark = out_.open_mark(Mark::Form::Clock, value);
  start.clock = &mark;
  term(*source.scope, value);
  out_.close_mark(mark);
  if (!to) emit_return(value);
}

}  // namespace orc::interp
