// The usual path of each instruction. Where one does not apply it changes nothing and gives false, and
// instructions.cpp takes over. No path lets the address of the state escape, so it stays in the CPU's
// registers.

#include <algorithm>
#include <bit>
#include <functional>

#include "interp/processor.hpp"
#include "interp/reports.hpp"
#include "library/values/boxes.hpp"
#include "library/values/datatypes.hpp"

namespace orc::interp {
namespace {

using Integer = std::int64_t;
using Cell = library::FixedBox<2>;

struct UsualPaths {
  const Instruction* pc;
  Value* r;
  Activation* activation;
  const Instruction* stop;
  const Value* end_of_stack;
  std::int64_t fuel;

  [[nodiscard, gnu::always_inline]] Value& a() const { return r[pc->a]; }
  [[nodiscard, gnu::always_inline]] const Value& b() const {
    return pc->has_constant ? pc->constant : r[pc->b];
  }

  [[gnu::always_inline]] bool give(Value result) {
    r[pc++->to] = std::move(result);
    return true;
  }

  [[gnu::always_inline]] bool jump_unless(bool holds) {
    if (holds) {
      ++pc;
    } else {
      pc += pc->jump;
    }
    return true;
  }

  // A variable that was captured while it was a future is read many times, so the closure is updated.
  [[nodiscard, gnu::always_inline]] const Value& captured() const {
    Value& variable = a().as_mutable<Closure>().trail()[pc->b];
    if (is_future(variable)) [[unlikely]]
      resolve(variable);
    return variable;
  }

  /// Null unless the call can go ahead.
  [[gnu::always_inline]] const Function* callee() {
    if (!is_function(a())) return nullptr;
    const Function& function = function_of(a());
    if (function.parameters != pc->b || fuel <= 0 || end_of_stack - &a() < function.registers) [[unlikely]]
      return nullptr;
    --fuel;
    return &function;
  }

  [[gnu::always_inline]] bool call() {
    const Function* function = callee();
    if (function == nullptr) return false;
    for (std::uint32_t dead = pc->dead; dead != 0; dead &= dead - 1) r[std::countr_zero(dead)] = {};
    activation[1] = {pc, origin_of_call(*pc, activation->origin), nullptr, nullptr};
    ++activation;
    r += pc->a;
    stop = nullptr;
    pc = function->code.data();
    return true;
  }

  [[gnu::always_inline]] bool tail_call() {
    const Function* function = callee();
    return function != nullptr && replace_with(*function);
  }

  // The caller's mark must not be a region, which has its own copy of the registers. And if the list turns
  // out to have no proper end, the caller's `:` must report that at the same place as this one would.
  [[gnu::always_inline]] bool cons_call() {
    const Instruction* waiting = activation->call;
    const Value& head = r[pc->jump];
    if (waiting == nullptr || waiting->op != Op::ConsCall || activation->method != nullptr ||
        activation[-1].stop == waiting + 1 || !is_value(head) ||
        origin_of_call(*pc, activation->origin) != origin_of_call(*waiting, activation[-1].origin))
      return call();
    const Function* function = callee();
    if (function == nullptr) return false;
    Value* const cells = r - waiting->a + waiting->to + 1;
    Value cell = Value::boxed<Cell>(Kind::Cons, head, Value::nil());
    (cells[0].is(Kind::Cons) ? cells[1].as_mutable<Cell>().values[1] : cells[0]) = cell;
    cells[1] = std::move(cell);
    return replace_with(*function);
  }

  [[gnu::always_inline]] bool splice() {
    Value* const list = &a();
    if (!list[1].is(Kind::Cons) || !library::is_list(*list)) return jump_unless(true);
    list[2].as_mutable<Cell>().values[1] = std::move(*list);
    return give(std::move(list[1]));
  }

  [[gnu::always_inline]] bool replace_with(const Function& function) {
    activation->origin = origin_of_call(*pc, activation->origin);
    Value* window = &a();
    for (std::uint32_t i = 0, last = pc->b; i <= last; ++i) r[i] = std::move(window[i]);
    pc = function.code.data();
    return true;
  }

  // An operand is mostly followed by more, and then by its call. Looking for them saves their dispatch.
  [[gnu::always_inline]] bool give_operand(Value operand) {
    give(std::move(operand));
    while (pc->op == Op::Move) give(a());
    if (pc->op == Op::Call) return call();
    return pc->op != Op::TailCall || tail_call();
  }

  // The callee's registers are not cleared. What they hold is freed when they are next written.
  [[gnu::always_inline]] bool return_to_caller() {
    Value& result = a();
    if (activation->call == nullptr || !is_value(result)) return false;
    pc = activation->call;
    r -= pc->a;
    stop = (--activation)->stop;
    return give(std::move(result));
  }

  [[nodiscard, gnu::always_inline]] bool are_integers(const Value& y) const {
    return a().is(Kind::SmallInteger) && y.is(Kind::SmallInteger);
  }

  /// `operation` gives true where the site has to decide.
  template <class Operation>
  [[gnu::always_inline]] bool arithmetic(Operation operation) {
    const Value& y = b();
    Integer result = 0;
    if (!are_integers(y) || operation(a().as_small_integer(), y.as_small_integer(), &result)) [[unlikely]]
      return false;
    return give(Value::integer(result));
  }

  // Most comparisons are tested at once, and then the Boolean need not be dispatched on.
  [[gnu::always_inline]] bool give_truth(bool truth) {
    const Register to = pc->to;
    give(Value::boolean(truth));
    return pc != stop && pc->op == Op::Test && pc->a == to ? jump_unless(truth) : true;
  }

  template <class Order>
  [[gnu::always_inline]] bool comparison(Order order) {
    const Value& y = b();
    return are_integers(y) && give_truth(order(a().as_small_integer(), y.as_small_integer()));
  }

  [[gnu::always_inline]] bool equality(bool when_equal) {
    const Value& y = b();
    if (are_integers(y)) return give_truth((a().as_small_integer() == y.as_small_integer()) == when_equal);
    return is_value(a()) && is_value(y) && give_truth(library::equal(a(), y) == when_equal);
  }

  template <class Connective>
  [[gnu::always_inline]] bool logic(Connective connective) {
    const Value& y = b();
    return a().is(Kind::Boolean) && y.is(Kind::Boolean) &&
           give_truth(connective(a().as_boolean(), y.as_boolean()));
  }

  [[gnu::always_inline]] bool cons() {
    const Value& tail = b();
    return is_value(a()) && library::is_list(tail) && give(Value::boxed<Cell>(Kind::Cons, a(), tail));
  }

  [[gnu::always_inline]] bool condition(bool passes_on) {
    return a().is(Kind::Boolean) && a().as_boolean() == passes_on && give(Value::signal());
  }

  /// Gives what `build` makes of a window, once that holds only values.
  template <class Build>
  [[gnu::always_inline]] bool structure(Value* first, Build build) {
    const std::span<const Value> parts(first, pc->b);
    for (const Value& part : parts)
      if (!is_value(part)) return false;
    return give(build(*pc, a(), parts));
  }

  [[gnu::always_inline]] bool field() {
    const Value* field = a().is(Kind::Record) ? pc->place->member.field(a()) : nullptr;
    return field != nullptr && give(*field);
  }

  [[gnu::always_inline]] bool match_anything() {
    for (const Register subject : pc->place->operands)
      if (!is_value(r[subject])) return false;
    return jump_unless(true);
  }

  [[gnu::always_inline]] bool match_constant() {
    if (pc->constant.is(Kind::Nil)) return jump_unless(a().is(Kind::Nil));
    if (are_integers(pc->constant))
      return jump_unless(a().as_small_integer() == pc->constant.as_small_integer());
    return jump_unless(library::equal(a(), pc->constant));
  }

  [[gnu::always_inline]] bool unpack(std::span<const Value> parts) {
    Value* to = r + pc->to;
    for (const Value& part : parts) *to++ = part;
    return jump_unless(true);
  }

  [[gnu::always_inline]] bool match_cons() {
    if (!a().is(Kind::Cons)) return is_value(a()) && jump_unless(false);
    const auto& [head, tail] = a().as<Cell>().values;
    r[pc->to + 1] = tail;
    // Lists are mostly walked on, and their cells lie far apart.
    if (tail.is(Kind::Cons)) {
      const Value& ahead = tail.as<Cell>().values[1];
      if (ahead.is(Kind::Cons)) {
        __builtin_prefetch(&ahead.as<Cell>(), 1);
        __builtin_prefetch(&ahead.as<Cell>().values[1]);
      }
    }
    return give(head);
  }

  [[gnu::always_inline]] bool match_tuple() {
    if (!a().is(Kind::Tuple)) return is_value(a()) && jump_unless(false);
    const std::span<const Value> items = a().parts();
    return items.size() == pc->b ? unpack(items) : jump_unless(false);
  }

  [[gnu::always_inline]] bool match_field() {
    const Value* field = pc->place->member.field(a());
    return field == nullptr ? jump_unless(false) : give(*field);
  }

  [[gnu::always_inline]] bool match_tagged() {
    if (!a().is(Kind::Tagged)) return is_value(a()) && jump_unless(false);
    const std::span<const Value> parts = a().parts();
    const Value& tag = pc->has_constant ? pc->constant : library::declared_tag(r[pc->b]);
    return parts[0].identical(tag) ? unpack(parts.subspan(1)) : jump_unless(false);
  }

  [[gnu::always_inline]] inline bool step();
};

constexpr auto sum = [](Integer x, Integer y, Integer* z) { return __builtin_add_overflow(x, y, z); };
constexpr auto difference = [](Integer x, Integer y, Integer* z) { return __builtin_sub_overflow(x, y, z); };
constexpr auto product = [](Integer x, Integer y, Integer* z) { return __builtin_mul_overflow(x, y, z); };

template <class Division>
constexpr auto of_naturals = [](Integer x, Integer y, Integer* z) {
  if (x < 0 || y <= 0) return true;
  *z = Division{}(x, y);
  return false;
};

using Parts = std::span<const Value>;
constexpr auto new_tuple = [](const Instruction&, const Value&, Parts items) {
  return library::make_tuple(items);
};
constexpr auto new_record = [](const Instruction& instruction, const Value&, Parts fields) {
  return instruction.place->record->make(fields);
};
constexpr auto new_tagged = [](const Instruction&, const Value& constructor, Parts slots) {
  return library::make_compound(Kind::Tagged, library::declared_tag(constructor), slots);
};

bool UsualPaths::step() {
  switch (pc->op) {
    case Op::Constant: return give(pc->constant);
    case Op::Move: return give_operand(a());
    case Op::Sibling: return give_operand(a().with_index(pc->b));
    case Op::Capture: return give_operand(captured());
    case Op::Close: return give(Closure::make(pc->place->group, {&a(), pc->b}));
    case Op::NewConstructor: return give(library::make_constructor(*pc->place->constructor));
    case Op::Call: return call();
    case Op::TailCall: return tail_call();
    case Op::ConsCall: return cons_call();
    case Op::Splice: return splice();
    case Op::Jump: return jump_unless(false);
    case Op::Pack:
    case Op::Unpack:
    case Op::Fork:
    case Op::Halt:
    case Op::Defer:
    case Op::StartClock: return false;
    case Op::Member:
    case Op::Method: return field();
    case Op::Force: return is_value(a()) && give(a());
    case Op::Return: return return_to_caller();
    case Op::Test: return a().is(Kind::Boolean) && jump_unless(a().as_boolean());
    case Op::Tuple: return structure(&a(), new_tuple);
    case Op::Record: return structure(&a(), new_record);
    case Op::Construct: return structure(&a() + 1, new_tagged);
    case Op::Add: return arithmetic(sum);
    case Op::Subtract: return arithmetic(difference);
    case Op::Multiply: return arithmetic(product);
    case Op::Divide: return arithmetic(of_naturals<std::divides<>>);
    case Op::Remainder: return arithmetic(of_naturals<std::modulus<>>);
    case Op::Less: return comparison(std::less{});
    case Op::AtMost: return comparison(std::less_equal{});
    case Op::Greater: return comparison(std::greater{});
    case Op::AtLeast: return comparison(std::greater_equal{});
    case Op::Equal: return equality(true);
    case Op::Unequal: return equality(false);
    case Op::And: return logic(std::logical_and{});
    case Op::Or: return logic(std::logical_or{});
    case Op::Cons: return cons();
    case Op::Not: return a().is(Kind::Boolean) && give_truth(!a().as_boolean());
    case Op::Ift: return condition(true);
    case Op::Iff: return condition(false);
    case Op::MatchAnything: return match_anything();
    case Op::MatchConstant: return is_value(a()) && match_constant();
    case Op::MatchCons: return match_cons();
    case Op::MatchTuple: return match_tuple();
    case Op::MatchRecord: return is_value(a()) && jump_unless(a().is(Kind::Record));
    case Op::MatchField: return match_field();
    case Op::MatchTagged: return match_tagged();
  }
  __builtin_unreachable();
}

}  // namespace

void Processor::run_usual_paths() {
  UsualPaths paths{cursor_.pc,
                   cursor_.r,
                   cursor_.activation,
                   cursor_.activation->stop,
                   registers_.data() + registers_.size(),
                   agenda_.fuel};
  while (paths.pc != paths.stop && paths.step()) {
  }
  cursor_ = {paths.pc, paths.r, paths.activation};
  agenda_.fuel = paths.fuel;
}

}  // namespace orc::interp
