// Starting a term takes no step: it only builds the frames and leaves that the term consists of.

#include <unordered_map>

#include "grammar/overloaded.hpp"
#include "semantics/machine.hpp"

namespace orc::semantics {

namespace {

class Starter {
 public:
  Starter(Machine& machine, Configuration& configuration, const core::Term* caller)
      : machine_(machine), configuration_(configuration), caller_(caller) {}

  void start(const core::Term& term, const Environment& env, Place place);

 private:
  // Searching an environment takes long under thousands of prunings. One start binds no variable twice, so
  // from then on a single table stands for all of its environments.
  [[nodiscard]] bool is_large() const { return prunings_ > 32; }

  FutureId add_variable(const core::Variable* variable) {
    const FutureId x = configuration_.futures.add_variable(variable);
    ++prunings_;
    if (is_large()) known_.emplace(variable, Value::future(x));
    return x;
  }

  Value evaluate(const core::Operand& operand, const Environment& env) {
    const auto* variable = std::get_if<const core::Variable*>(&operand);
    if (variable == nullptr || !is_large()) return configuration_.evaluate(operand, env);
    const auto [known, is_new] = known_.try_emplace(*variable);
    if (is_new) known->second = configuration_.evaluate(operand, env);
    return known->second;
  }

  Machine& machine_;
  Configuration& configuration_;
  const core::Term* caller_;
  std::size_t prunings_ = 0;
  std::unordered_map<const core::Variable*, Value> known_;
};

void Starter::start(const core::Term& term, const Environment& env, Place place) {
  const auto value = [&](const core::Operand& operand) { return evaluate(operand, env); };
  const auto append = [&](Values values, const std::vector<core::Operand>& operands) {
    for (const core::Operand& operand : operands) values.push_back(value(operand));
    return values;
  };
  const auto put = [&](Form form) { return machine_.add(place, std::move(form), {&term, caller_}); };
  const auto here = [&](const core::Term* part, const Environment& scope) { start(*part, scope, place); };
  const auto inside = [&](NodeId frame, const core::Term* part) { start(*part, env, {frame}); };
  match(
      term.form, [](const core::Stop&) {}, [&](const core::Atom& t) { put(Publishing{value(t.operand)}); },
      [&](const core::Call& t) { put(Calling{append({value(t.target)}, t.arguments)}); },
      [&](const core::Dot& t) { put(Selecting{value(t.target)}); },
      [&](const core::Conditional& t) { put(Testing{value(t.test), env}); },
      [&](const core::Match& t) { put(Matching{append({}, t.subjects), env}); },
      [&](const core::Clock& t) { put(StartingClock{value(t.comparator), env}); },
      [&](const core::Parallel& t) {
        here(t.left, env);
        here(t.right, env);
      },
      [&](const core::Sequential& t) { inside(put(SequenceFrame{env}), t.left); },
      [&](const core::Otherwise& t) { inside(put(OtherwiseFrame{env}), t.left); },
      [&](const core::Pruning& t) {
        const FutureId x = add_variable(t.variable);
        here(t.left, env.with(t.variable, Value::future(x)));
        const NodeId frame = put(PruneFrame{x});
        configuration_.futures[x].frame = frame;
        inside(frame, t.right);
      },
      [&](const core::Definitions& t) {
        here(t.scope, env.with(t.group->variable, configuration_.futures.close(*t.group, env)));
      },
      [&](const core::Datatype& t) {
        Environment scope = env;
        for (const auto& [variable, shape] : t.constructors)
          scope = scope.with(variable, library::make_constructor(shape));
        here(t.scope, scope);
      });
}

}  // namespace

void Machine::start(const core::Term& term, const Environment& environment, Place place,
                    const core::Term* caller) {
  Starter(*this, configuration_, caller).start(term, environment, place);
}

void Machine::start_beside(NodeId node, const core::Term& term, const Environment& environment) {
  start(term, environment, configuration_.term.before(node), (*this)[node].from.caller);
}

void Machine::replace(NodeId node, const core::Term& term, const Environment& environment) {
  start_beside(node, term, environment);
  remove(node);
}

void Machine::start_inside(NodeId frame, const core::Term& term, const Environment& environment) {
  start(term, environment, {frame}, (*this)[frame].from.caller);
}

void Machine::unfold(NodeId call, const Value& function, const Calling& operands) {
  const auto& closure = function.as<Closure>();
  const core::Definition& definition = definition_of(function);
  Environment scope = closure.environment().with(closure.group->variable, operands.target().with_index(0));
  for (std::size_t i = 0; i < definition.parameters.size(); ++i) {
    const Value& argument = operands.arguments()[i];
    scope = scope.with(definition.parameters[i], argument);
    if (!is_unsettled(argument)) continue;
    // From now on, traces show an argument that is still being computed under the name of its parameter.
    const core::Variable*& name = configuration_.futures[argument.as_future()].name;
    if (name->name.empty()) name = definition.parameters[i];
  }
  start(*definition.body, scope, configuration_.term.before(call), (*this)[call].from.users_term());
  remove(call);
}

}  // namespace orc::semantics
