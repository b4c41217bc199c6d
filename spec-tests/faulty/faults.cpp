#include "spec-tests/faulty/faults.hpp"

#include <array>
#include <ranges>

#include "library/catalog.hpp"

namespace orc::testing {
namespace {

using core::Operand;
using core::Term;
using core::Variable;

/// Adds terms to a program.
class Builder {
 public:
  Builder(core::Program& program, grammar::Span span) : program_(program), span_(span) {}

  const Variable* fresh() {
    return &program_.variables.emplace_back(
        Variable{{}, static_cast<std::uint32_t>(program_.variables.size())});
  }

  template <class Form>
  const Term* term(Form form) {
    return &program_.terms.emplace_back(
        Term{std::move(form), span_, static_cast<std::uint32_t>(program_.terms.size())});
  }

  const Term* par(const Term* left, const Term* right) { return term(core::Parallel{left, right}); }
  const Term* seq(const Term* left, const Variable* variable, const Term* right) {
    return term(core::Sequential{left, variable, right});
  }
  const Term* silent(const Term* left) { return seq(left, nullptr, term(core::Stop{})); }
  const Term* otherwise(const Term* left, const Term* right) { return term(core::Otherwise{left, right}); }

  const Term* method(const Variable* object, std::string key, std::vector<Operand> arguments = {}) {
    const Variable* site = fresh();
    return seq(term(core::Dot{object, std::move(key)}), site, term(core::Call{site, std::move(arguments)}));
  }

  /// `Class() >object> scope`
  const Term* with_new(const std::string& type, const Variable* object, const Term* scope) {
    return seq(term(core::Call{library::Catalog().find_site("orc.lib.state." + type).value()}), object,
               scope);
  }

 private:
  core::Program& program_;
  grammar::Span span_;
};

template <class Form, const Term* (*Replacement)(Builder&, const Form&)>
void replace_each(core::Program& program) {
  const std::size_t original_terms = program.terms.size();
  for (std::size_t i = 0; i < original_terms; ++i) {
    Term& term = program.terms[i];
    Builder builder(program, term.span);
    if (const auto* form = std::get_if<Form>(&term.form)) term.form = Replacement(builder, *form)->form;
  }
}

/// `Channel() >c> ((F <x< c.get()) | (G >v> c.put(v) >> stop ; c.closeD() >> stop))`
const Term* without_killing(Builder& b, const core::Pruning& pruning) {
  const Variable* channel = b.fresh();
  const Variable* value = b.fresh();
  const Term* reader = b.term(core::Pruning{pruning.left, pruning.variable, b.method(channel, "get")});
  const Term* writer = b.seq(pruning.right, value, b.silent(b.method(channel, "put", {value})));
  return b.with_new("Channel", channel,
                    b.par(reader, b.otherwise(writer, b.silent(b.method(channel, "closeD")))));
}

/// `Cell() >c> ((F >v> (v | c.write(c) >> stop) ; c.write(c) >> stop) | c.read() >> G)`
const Term* firing_after_publication(Builder& b, const core::Otherwise& otherwise) {
  const Variable* cell = b.fresh();
  const Variable* value = b.fresh();
  const auto fire = [&] { return b.silent(b.method(cell, "write", {cell})); };
  const Term* left =
      b.otherwise(b.seq(otherwise.left, value, b.par(b.term(core::Atom{value}), fire())), fire());
  return b.with_new("Cell", cell, b.par(left, b.seq(b.method(cell, "read"), nullptr, otherwise.right)));
}

/// `Cell() >c> F >x> c.write(c) >> G`
const Term* for_first_publication(Builder& b, const core::Sequential& sequential) {
  const Variable* cell = b.fresh();
  const Term* once = b.seq(b.method(cell, "write", {cell}), nullptr, sequential.right);
  return b.with_new("Cell", cell, b.seq(sequential.left, sequential.variable, once));
}

/// `def f(x, y) = x >> y >> F`
void make_calls_strict(core::Program& program) {
  for (core::Group& group : program.groups) {
    for (core::Definition& definition : group.definitions) {
      Builder b(program, definition.span);
      for (const Variable* parameter : std::views::reverse(definition.parameters))
        definition.body = b.seq(b.term(core::Atom{parameter}), nullptr, definition.body);
    }
  }
}

// The real channel holds one token for each item on the stack, so that calls wait and halt as they should.
constexpr std::string_view stack_as_channel = R"(
  import site TrueChannel = "orc.lib.state.Channel"
  import class ItemStack = "java.util.Stack"
  def Channel() = TrueChannel() >tokens> ItemStack() >items> {.
    put = MakeSite(lambda(x) = Iff(tokens.isClosed()) >> items.push(x) >> tokens.put(signal)),
    get = MakeSite(lambda() = tokens.get() >> items.pop()),
    getD = MakeSite(lambda() = tokens.getD() >> items.pop()),
    getAll = MakeSite(lambda() = map(lambda(_) = items.pop(), tokens.getAll())),
    close = tokens.close, closeD = tokens.closeD, isClosed = tokens.isClosed .}
)";

// Of the timers that are set in one moment, the longest fires first.
constexpr std::string_view reversed_timers = R"(
  import site TrueRwait = "orc.lib.time.Rwait"
  def Rwait(delay) = TrueRwait(if delay :> 0 then 1000000000 / delay else delay)
)";

constexpr auto fault_table = std::to_array<Fault>({
    {"none"},
    {"pruning-does-not-kill", "", replace_each<core::Pruning, without_killing>},
    {"strict-calls", "", make_calls_strict},
    {"otherwise-after-publication", "", replace_each<core::Otherwise, firing_after_publication>},
    {"sequence-drops-publications", "", replace_each<core::Sequential, for_first_publication>},
    {"last-in-first-out", stack_as_channel},
    {"timers-out-of-order", reversed_timers},
});

}  // namespace

std::span<const Fault> faults() {
  return fault_table;
}

}  // namespace orc::testing
