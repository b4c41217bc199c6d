#pragma once

// A value is two words. Small integers, Booleans, sites and handles need no memory of their own;
// all else is an immutable, reference-counted box. Values belong to one thread at a time.

#include <bit>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>

namespace orc::library {

struct Class;
struct Site;
class Value;

/// The place of a mutable object in a Store.
using Handle = std::uint32_t;

enum class Kind : std::uint8_t {
  Signal,
  Null,
  Boolean,
  SmallInteger,  ///< Every integer that fits 64 bits.
  Binary64,
  Nil,
  Site,
  Object,  ///< A handle, with the class of its object.
  Future,  ///< An engine's stand-in for a value still to come. No site ever sees one.
  // The kinds from here on are boxed.
  BigInteger,
  Decimal,
  String,
  Cons,
  Tuple,
  Record,
  Tagged,    ///< A value of a datatype.
  Method,    ///< A site with the value whose member it is.
  Instance,  ///< An immutable value of a Class.
  Closure,   ///< An engine's own box. The library can only pass it on and compare its identity.
  Internal,  ///< A part of an engine's closure.
};

class Box {
 public:
  Box() = default;
  Box(const Box&) = delete;
  Box& operator=(const Box&) = delete;
  virtual ~Box() = default;

  /// All the values that the box holds. Through this, deep data is freed and searched without recursion.
  virtual std::span<Value> parts() { return {}; }

 private:
  friend class Value;
  std::uintptr_t references_ = 1;
};

class Value {
 public:
  /// `signal`.
  Value() = default;
  static Value signal() { return {}; }
  static Value null() { return {Kind::Null, 0}; }
  static Value nil() { return {Kind::Nil, 0}; }
  static Value boolean(bool truth) { return {Kind::Boolean, truth ? 1U : 0U}; }
  static Value integer(std::int64_t n) { return {Kind::SmallInteger, static_cast<std::uint64_t>(n)}; }
  static Value binary64(double x) { return {Kind::Binary64, std::bit_cast<std::uint64_t>(x)}; }
  static Value site(const Site& site) { return {Kind::Site, std::bit_cast<std::uintptr_t>(&site)}; }
  static Value object(const Class& type, Handle handle) {
    return {Kind::Object, std::bit_cast<std::uintptr_t>(&type), handle};
  }
  static Value future(std::uint64_t number) { return {Kind::Future, number}; }

  template <class SomeBox, class... Arguments>
  static Value boxed(Kind kind, Arguments&&... arguments) {
    return adopt(kind, std::make_unique<SomeBox>(std::forward<Arguments>(arguments)...));
  }
  static Value adopt(Kind kind, std::unique_ptr<Box> box) {
    return {kind, std::bit_cast<std::uintptr_t>(box.release())};
  }

  // The evaluator's loop is too large for the compiler to inline these of its own accord.
  [[gnu::always_inline]] Value(const Value& other) : head_(other.head_), bits_(other.bits_) {
    if (is_boxed()) ++box()->references_;
  }
  [[gnu::always_inline]] Value(Value&& other) noexcept
      : head_(std::exchange(other.head_, 0)), bits_(other.bits_) {}
  [[gnu::always_inline]] Value& operator=(Value other) noexcept {
    std::swap(head_, other.head_);
    std::swap(bits_, other.bits_);
    return *this;
  }
  [[gnu::always_inline]] ~Value() {
    if (is_boxed() && --box()->references_ == 0) destroy(box());
  }

  [[nodiscard]] Kind kind() const { return static_cast<Kind>(head_); }
  [[nodiscard]] bool is(Kind other) const { return kind() == other; }
  [[nodiscard]] bool is_boxed() const { return kind() >= Kind::BigInteger; }

  // Each accessor requires the kind that it names.
  [[nodiscard]] bool as_boolean() const { return bits_ != 0; }
  [[nodiscard]] std::int64_t as_small_integer() const { return static_cast<std::int64_t>(bits_); }
  [[nodiscard]] double as_binary64() const { return std::bit_cast<double>(bits_); }
  [[nodiscard]] const Site& as_site() const { return *std::bit_cast<const Site*>(bits_); }
  [[nodiscard]] const Class& object_class() const { return *std::bit_cast<const Class*>(bits_); }
  [[nodiscard]] Handle handle() const { return index(); }
  [[nodiscard]] std::uint64_t as_future() const { return bits_; }
  template <class SomeBox>
  [[nodiscard]] const SomeBox& as() const {
    return static_cast<const SomeBox&>(*box());
  }

  /// Which function of a mutually recursive group a closure stands for.
  [[nodiscard]] std::uint32_t index() const { return static_cast<std::uint32_t>(head_ >> 32U); }
  [[nodiscard]] Value with_index(std::uint32_t index) const {
    Value copy = *this;
    copy.head_ = head_of(kind(), index);
    return copy;
  }

  /// The same box under another boxed kind.
  [[nodiscard]] Value with_kind(Kind kind) const {
    Value copy = *this;
    copy.head_ = head_of(kind, index());
    return copy;
  }
  /// Only for an engine's own boxes, which it may change.
  template <class SomeBox>
  [[nodiscard]] SomeBox& as_mutable() const {
    return static_cast<SomeBox&>(*box());
  }

  /// The values directly inside this one.
  [[nodiscard]] std::span<const Value> parts() const {
    return is_boxed() ? box()->parts() : std::span<Value>{};
  }
  [[nodiscard]] bool is_shared() const { return is_boxed() && box()->references_ > 1; }
  [[nodiscard]] bool identical(const Value& other) const {
    return head_ == other.head_ && bits_ == other.bits_;
  }

 private:
  Value(Kind kind, std::uint64_t bits, std::uint32_t index = 0) : head_(head_of(kind, index)), bits_(bits) {}
  static std::uint64_t head_of(Kind kind, std::uint64_t index) {
    return (index << 32U) | static_cast<std::uint64_t>(kind);
  }
  [[nodiscard]] Box* box() const { return std::bit_cast<Box*>(bits_); }
  static void destroy(Box* box);

  std::uint64_t head_ = 0;  ///< The kind and the index, which move as one word. 0 is `signal`.
  std::uint64_t bits_ = 0;
};

}  // namespace orc::library
