#pragma once

// A host class is a table of members. A row is a signature in Orc's syntax, and a plain function:
//
//   {"get(Integer) :: E", [](Args a) { return list_of(a).at(index_in_list(a), a.store()); }},
//
// The signature gives the member's type, its argument checks and the choice among overloads: a call goes to
// the first row whose parameters accept its arguments. `add|offer(E)` names two members, `;` separates
// signatures that share a function, and a signature without a name is a constructor's.

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "library/class.hpp"
#include "library/data.hpp"
#include "library/error.hpp"

namespace orc::library {

/// The receiver and the arguments of a call that a signature has accepted, with Java's conversions.
class Args {
 public:
  explicit Args(Call& call) : call_(&call) {}

  [[nodiscard]] Call& call() const { return *call_; }
  [[nodiscard]] Store& store() const { return call_->engine.store(); }
  [[nodiscard]] const Value& self() const { return call_->self; }
  [[nodiscard]] std::size_t count() const { return call_->arguments.size(); }
  const Value& operator[](std::size_t i) const { return call_->arguments[i]; }
  [[nodiscard]] const Value& last() const { return call_->arguments.back(); }

  /// The least significant bits of an integer.
  [[nodiscard]] std::int32_t int32(std::size_t i) const;
  [[nodiscard]] std::int64_t int64(std::size_t i) const;
  [[nodiscard]] double real(std::size_t i) const;
  [[nodiscard]] bool truth(std::size_t i) const { return (*this)[i].as_boolean(); }
  [[nodiscard]] char16_t character(std::size_t i) const;
  [[nodiscard]] const std::u16string& text(std::size_t i) const { return characters_of((*this)[i]); }
  [[nodiscard]] std::string utf8(std::size_t i) const;

  // These throw if the `int` is out of range.
  [[nodiscard]] std::size_t natural(std::size_t i) const;
  [[nodiscard]] std::size_t index(std::size_t i, std::size_t size, std::string_view what) const;
  /// A place between items, from 0 to `size`.
  [[nodiscard]] std::size_t gap(std::size_t i, std::size_t size, std::string_view what) const;

  struct Range {
    std::size_t from, to;
  };
  /// Arguments `i` and `i + 1`.
  [[nodiscard]] Range range(std::size_t i, std::size_t size, std::string_view what) const;

  template <class State>
  [[nodiscard]] const State& state() const {
    return store().read<State>(self());
  }
  template <class State>
  [[nodiscard]] State& change() const {
    return store().modify<State>(self());
  }

 private:
  Call* call_;
};

struct Member {
  /// `void` gives `signal`, a `std::string` is in WTF-8, and a `double` gives the decimal that it prints as.
  using Function =
      std::variant<void (*)(Args), bool (*)(Args), int (*)(Args), std::int64_t (*)(Args),
                   std::size_t (*)(Args), double (*)(Args), char16_t (*)(Args), std::string (*)(Args),
                   std::u16string (*)(Args), Value (*)(Args), Response (*)(Args)>;
  using Draws = std::uint64_t (*)(const Value& self, std::span<const Value> arguments, const Store& store);

  template <class Body>
  Member(const char* its_signatures, Body body, Draws its_range = nullptr)
      : signatures(its_signatures), function(+body), range(its_range) {}

  const char* signatures;
  Function function;
  Draws range;  ///< As Site::range.
  Effect effect = Effect::Pure;
  bool shows_arguments = false;
};

class Members {
 public:
  using Rows = std::initializer_list<Member>;

  Members();
  Members(const Members& other);
  Members& operator=(const Members&) = delete;
  ~Members();

  Members& with(Effect effect, Rows rows);
  Members& pure(Rows rows) { return with(Effect::Pure, rows); }
  Members& allocating(Rows rows) { return with(Effect::Allocates, rows); }
  Members& stateful(Rows rows) { return with(Effect::Stateful, rows); }
  /// Pure, unless an argument shows the state of an object when it is printed.
  Members& showing(Rows rows);
  /// A final field, which a program reads with `?`.
  Members& constant(std::string_view name, std::string_view type, Value (*value)());
  /// A field whose value is a reference already.
  Members& field(std::string_view name, std::string_view type, Value (*reference)());
  /// A constant.
  Members& number(std::string_view name, std::string_view numeral);

  /// The class of a host object. `declaration` is like `TreeSet[E] <: SortedSet[E] & Queue[E]`.
  [[nodiscard]] Class instances(std::string_view declaration,
                                std::string (*text)(const Value&, const Store&) = nullptr) const;
  /// As `instances`, for immutable values that `=` compares by their fields.
  [[nodiscard]] Class values(std::string_view declaration,
                             std::string (*text)(const Value&, const Store&) = nullptr) const;
  /// The class of what `import class` binds: the members are constructors and static members.
  [[nodiscard]] Class proxy(std::string_view name) const;

 private:
  [[nodiscard]] Class named(std::string name, std::string_view constructor_name) const;

  std::vector<Member> rows_;
  std::vector<Property> fields_;
};

}  // namespace orc::library
