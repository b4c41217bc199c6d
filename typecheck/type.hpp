#pragma once

// Types are immutable and interned: equal types are one node, so a type whose text is exponentially long
// stays small. A polymorphic function refers to its type parameters by position (de Bruijn), so types
// compare without renaming, and substitution cannot capture.

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

#include "grammar/dialect.hpp"

namespace orc::typecheck {

enum class Kind : std::uint8_t {
  Top,
  Bot,
  Literal,  ///< The type of one integer.
  Nominal,  ///< A family with its arguments: `Integer`, `List[T]`, a datatype, a class.
  Tuple,
  Record,
  Function,    ///< Its parts are its parameters and then its result.
  Overloaded,  ///< Its parts are its alternatives.
  Special,     ///< The type of a site that has a typing rule of its own.
  Variable,    ///< A type parameter, seen from within its declaration.
  Parameter,   ///< A type parameter, seen from within the function type or the type operator that binds it.
  Unknown,     ///< A type argument while it is being inferred.
};

enum class Special : std::uint8_t { Let, MakeTuple, MakeSite, Extend, Variadic, Untyped };

/// A set of directions: Invariant is both Covariant and Contravariant.
enum class Variance : std::uint8_t { Unused = 0, Covariant = 1, Contravariant = 2, Invariant = 3 };

struct Family;
struct TypeNode;

/// A handle, valid as long as the Types that made it.
class Type {
 public:
  explicit Type(const TypeNode& node) : node_(&node) {}
  const TypeNode* operator->() const { return node_; }
  const TypeNode& operator*() const { return *node_; }
  /// Identity. Two types that are each below the other need not be identical.
  friend auto operator<=>(Type, Type) = default;

 private:
  const TypeNode* node_;
};

/// What an expression is checked against; nothing when its type is synthesized.
using Expected = std::optional<Type>;
using Fields = std::map<std::string, Type>;

struct TypeNode {
  Kind kind = Kind::Top;
  std::vector<Type> parts;
  /// The sorted keys of a Record, the type parameters of a Function, or the one name of a leaf.
  std::vector<std::string> labels;
  const Family* family = nullptr;  ///< Of a Nominal type.
  /// The position of a Parameter or an Unknown; the identity of a Variable or an Overloaded type.
  std::size_t index = 0;
  std::size_t distance = 0;  ///< How many binders stand between a Parameter and its own.
  Special special = Special::Untyped;
  bool strict = false;  ///< A call with a Bot argument is Bot. A strict Record is a constructor.

  // Summaries of the parts, which let a traversal skip what it would not change.
  std::size_t height = 0;
  std::size_t reach = 0;  ///< How many binders around this type its Parameters refer to.
  bool has_literals = false;
  bool has_variables = false;  ///< Variables or Unknowns.
  bool has_unknowns = false;

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] bool is_polymorphic() const { return is(Kind::Function) && !labels.empty(); }
  [[nodiscard]] const std::string& name() const { return labels.front(); }
  [[nodiscard]] std::span<const Type> parameters() const { return std::span(parts).first(parts.size() - 1); }
  [[nodiscard]] Type result() const { return parts.back(); }
  [[nodiscard]] std::optional<Type> field(std::string_view key) const;
  [[nodiscard]] Fields fields() const;
};

/// A declared type or type operator. The types in it refer to its arguments as Parameters.
struct Family {
  std::string name;
  std::vector<Variance> variances;
  std::vector<Type> supertypes;
  std::optional<Type> structure;  ///< The record type for which it is only a name.
  bool nullable = false;
};

/// Polymorphic functions can build types that are huge even when shared.
struct TypeTooLarge : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Makes and owns types. Any of its functions may throw TypeTooLarge.
class Types {
 public:
  explicit Types(const grammar::TypingOptions& options = {});
  Types(const Types&) = delete;
  Types& operator=(const Types&) = delete;

  [[nodiscard]] const grammar::TypingOptions& options() const { return options_; }

  [[nodiscard]] Type top() const { return top_; }
  [[nodiscard]] Type bot() const { return bot_; }
  [[nodiscard]] Type number() const { return number_; }
  [[nodiscard]] Type integer() const { return integer_; }
  [[nodiscard]] Type string() const { return string_; }
  [[nodiscard]] Type boolean() const { return boolean_; }
  [[nodiscard]] Type signal() const { return signal_; }
  [[nodiscard]] Type null() const { return null_; }
  Type list(Type element) { return nominal(*list_, {element}); }
  [[nodiscard]] const Family& lists() const { return *list_; }

  /// The type of a decimal numeral, which may have a sign.
  Type literal(std::string_view numeral);
  Type nominal(const Family& family, std::vector<Type> arguments = {});
  Type tuple(std::vector<Type> items);
  Type record(const Fields& fields, bool strict = false);
  /// A monomorphic function type; `generalize` makes it polymorphic.
  Type function(std::vector<Type> parameters, Type result);
  /// A constructor's record. Both functions are polymorphic in the parameters of its datatype.
  Type constructor(Type apply, Type unapply);
  Type special(Special special, std::string name);
  /// `lambda(T, ...) :: R`, whose parts are T and R, from `lambda(T) :: R`.
  Type variadic(Type function);
  Type parameter(std::size_t distance, std::size_t index);
  Type unknown(std::size_t index, std::string name);
  Type strict(Type type);
  /// What `Let` makes of its arguments.
  Type bundle(std::span<const Type> items);

  // Each of these is different from all that came before.
  Type variable(std::string name);
  Type overloaded(std::vector<Type> alternatives);
  Family& declare(std::string name, std::vector<Variance> variances = {});

  /// A base type's family, `List` or `Option`; null for any other name.
  Family* built_in(std::string_view name);

  /// `type` with other parts.
  Type rebuild(Type type, std::vector<Type> parts);
  Type intern(TypeNode node);

 private:
  struct NodeHash {
    std::size_t operator()(const TypeNode& node) const;
  };
  struct NodeEqual {
    bool operator()(const TypeNode& a, const TypeNode& b) const;
  };

  grammar::TypingOptions options_;
  std::unordered_set<TypeNode, NodeHash, NodeEqual> nodes_;
  std::size_t components_ = 0;  ///< The parts of all the nodes.
  std::deque<Family> families_;
  std::size_t identities_ = 0;
  Type top_, bot_, number_, integer_, string_, boolean_, signal_, null_;
  const Family* list_;
  std::size_t built_in_count_ = 0;
};

/// For tables keyed by a type, or by a type and something else.
struct TypeHash {
  static std::size_t mix(std::size_t seed, std::size_t more) { return (seed * 1'000'003) ^ more; }
  std::size_t operator()(Type type) const { return std::hash<const TypeNode*>{}(&*type); }
  std::size_t operator()(std::size_t number) const { return number; }
  template <class Second>
  std::size_t operator()(const std::pair<Type, Second>& pair) const {
    return mix((*this)(pair.first), (*this)(pair.second));
  }
};

}  // namespace orc::typecheck
