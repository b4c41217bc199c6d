#include "spec-tests/library/fake_engine.hpp"

#include <sstream>
#include <stdexcept>

#include "grammar/overloaded.hpp"
#include "grammar/parse.hpp"
#include "library/catalog.hpp"
#include "library/data.hpp"

namespace orc::library {
namespace {

/// An evaluation that ended without a value.
struct NoValue {
  std::string outcome;
};

template <class Outcome>
Value published(Outcome outcome) {
  return match(
      std::move(outcome), [](const Publish& publish) { return publish.value; },
      [](const Halt&) -> Value { throw NoValue{"halt"}; },
      [](const Fail& fail) -> Value { throw NoValue{"error: " + fail.message}; },
      [](const Wait&) -> Value { throw NoValue{"wait"}; },
      [](const Sleep& sleep) -> Value { throw NoValue{"sleep " + std::to_string(sleep.milliseconds)}; },
      [](const AwaitVirtualTime&) -> Value { throw NoValue{"await virtual time"}; },
      [](const ReadVirtualTime&) -> Value { throw NoValue{"read virtual time"}; },
      [](const Execute&) -> Value { throw NoValue{"execute"}; },
      [](const AskOutside&) -> Value { throw NoValue{"ask outside"}; });
}

class Transcript final : public Describer {
 public:
  Transcript(const Store& store, const std::map<CallId, std::string>& waiting)
      : store_(store), waiting_(waiting) {}

  void number(std::int64_t n) override { text << n << ' '; }
  void bytes(std::string_view bytes) override { text << '"' << bytes << "\" "; }
  void symbol(const void* address) override { text << address << ' '; }
  void value(const Value& value) override {
    number(static_cast<std::int64_t>(value.kind()));
    describe_head(value, *this);
    for (const Value& part : value.parts()) this->value(part);
    if (value.is(Kind::Object)) store_.read<Object>(value).describe(*this);
  }
  [[nodiscard]] bool is_waiting(CallId call) const override { return waiting_.contains(call); }
  void queued_call(CallId call) override { text << waiting_.at(call) << ' '; }
  void call_set(std::span<const CallId> calls) override {
    for (const CallId call : calls)
      if (is_waiting(call)) queued_call(call);
    text << "; ";
  }

  std::ostringstream text;

 private:
  const Store& store_;
  const std::map<CallId, std::string>& waiting_;
};

}  // namespace

FakeEngine::FakeEngine() {
  const Catalog catalog;
  for (const std::string& location : catalog.site_locations()) {
    const Value site = *catalog.find_site(location);
    bind(callee_name(site.is(Kind::Record) ? *find_field(site, "apply") : site, store_), site);
  }
}

std::string FakeEngine::run(std::string_view expression) {
  try {
    return write(evaluate(expression), store_);
  } catch (const NoValue& end) {
    return end.outcome;
  }
}

Value FakeEngine::evaluate(std::string_view expression) {
  const grammar::Source source{.text = std::string(expression)};
  grammar::Diagnostics diagnostics;
  const auto tree = grammar::parse_program(source, diagnostics);
  if (!tree) throw std::invalid_argument(render(diagnostics.all().front()));
  return value_of(*tree);
}

std::vector<Value> FakeEngine::values_of(const std::vector<grammar::Expression>& expressions) {
  std::vector<Value> values;
  values.reserve(expressions.size());
  for (const grammar::Expression& expression : expressions) values.push_back(value_of(expression));
  return values;
}

Value FakeEngine::value_of(const grammar::Expression& expression) {
  return match(
      expression.form, [](const grammar::Literal& literal) { return literal_value(literal).value(); },
      [&](const grammar::Variable& variable) { return names_.at(variable.name.text); },
      [&](const grammar::Tuple& tuple) { return call(builtin::tuple(), values_of(tuple.items)); },
      [&](const grammar::List& list) { return call(builtin::list(), values_of(list.items)); },
      [&](const grammar::Record& record) {
        std::vector<Value> arguments;
        for (const auto& field : record.fields) {
          arguments.push_back(make_string(field.key.text));
          arguments.push_back(value_of(*field.item));
        }
        return call(builtin::record(), arguments);
      },
      [&](const grammar::Dot& dot) { return published(member(value_of(*dot.target), dot.key.text)); },
      [&](const grammar::Call& written) {
        Value callee = value_of(*written.target);
        return call(std::move(callee), values_of(written.arguments));
      },
      [](const auto&) -> Value { throw std::invalid_argument("only the semantics can run this"); });
}

Value FakeEngine::call(Value callee, std::span<const Value> arguments) {
  if (callee.is(Kind::Record)) callee = published(member(callee, "apply"));
  if (site_of(callee) == nullptr) throw NoValue{"not callable"};
  Call site_call{*this, ++last_call_, arguments, draw % range_of(callee, arguments, store_)};
  return published(invoke(callee, site_call));
}

void FakeEngine::start(const std::string& label, std::string_view expression) {
  if (run(expression) != "wait") throw std::invalid_argument(std::string(expression) + " does not wait");
  waiting_[last_call_] = label;
}

void FakeEngine::kill(const std::string& label) {
  std::erase_if(waiting_, [&](const auto& entry) { return entry.second == label; });
}

void FakeEngine::answer(CallId call, Answer answer) {
  const auto waiter = waiting_.extract(call);
  if (!waiter) return;
  const auto* publish = std::get_if<Publish>(&answer);
  log_ += waiter.mapped() + ": " + (publish != nullptr ? write(publish->value, store_) : "halt") + "; ";
}

std::string FakeEngine::description(std::string_view expression) {
  Transcript transcript(store_, waiting_);
  transcript.value(evaluate(expression));
  return transcript.text.str();
}

}  // namespace orc::library
