#pragma once

#include <cstdint>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grammar/syntax.hpp"
#include "library/site.hpp"

namespace orc::library {

/// Evaluates literals, data, dots and site calls, one after another, to test the sites without the semantics.
class FakeEngine final : public Engine {
 public:
  FakeEngine();

  /// The value as it prints, or `halt`, `error: MESSAGE`, `wait`, `sleep N` and so on.
  std::string run(std::string_view expression);
  Value evaluate(std::string_view expression);
  void bind(const std::string& name, Value value) { names_[name] = std::move(value); }
  void define(const std::string& name, std::string_view expression) { bind(name, evaluate(expression)); }

  /// Makes a call that must wait. Its answer will be logged under the label.
  void start(const std::string& label, std::string_view expression);
  void kill(const std::string& label);
  /// What was printed and answered since the last time: `a: 1; b: halt; `.
  std::string take_log() { return std::exchange(log_, {}); }

  /// All that a describer is told about a value, the objects in it included.
  std::string description(std::string_view expression);

  std::int64_t time = 0;
  std::uint64_t draw = 0;

  Store& store() override { return store_; }
  void print(std::string_view utf8) override { log_ += utf8; }
  [[nodiscard]] std::int64_t now() const override { return time; }
  void answer(CallId call, Answer answer) override;
  [[nodiscard]] bool is_waiting(CallId call) const override { return waiting_.contains(call); }

 private:
  Value value_of(const grammar::Expression& expression);
  std::vector<Value> values_of(const std::vector<grammar::Expression>& expressions);
  Value call(Value callee, std::span<const Value> arguments);

  Store store_;
  std::map<std::string, Value> names_;
  std::map<CallId, std::string> waiting_;
  CallId last_call_ = 0;
  std::string log_;
};

struct Step {
  std::string_view expression;
  std::string_view outcome;  ///< As `run` gives it. Just `error` stands for any message.
};

void check_steps(FakeEngine& engine, std::initializer_list<Step> steps);
void check_steps(std::initializer_list<Step> steps);

}  // namespace orc::library
