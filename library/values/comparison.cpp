// Equality and order, and what an engine must know to tell values apart.

#include <bit>
#include <set>
#include <utility>
#include <vector>

#include "library/data.hpp"
#include "library/describe.hpp"
#include "library/error.hpp"
#include "library/host/classes.hpp"
#include "library/numbers/number.hpp"
#include "library/values/boxes.hpp"
#include "library/values/order.hpp"

namespace orc::library {
namespace {

bool same_keys(const RecordKeys& a, const RecordKeys& b) {
  return a == b || *a == *b;
}

/// Whether two values that are not identical are equal, given that their parts are.
bool equal_heads(const Value& a, const Value& b) {
  if (is_number(a) && is_number(b)) return compare_numbers(a, b) == 0;
  if (a.kind() != b.kind() || !a.is_boxed() || has_identity(a)) return false;
  if (a.is(Kind::String)) return length_of(a) == length_of(b) && characters_of(a) == characters_of(b);
  if (a.is(Kind::Record)) return same_keys(a.as<RecordBox>().keys, b.as<RecordBox>().keys);
  if (a.is(Kind::Method)) return a.as<MethodBox>().site == b.as<MethodBox>().site;
  if (a.is(Kind::Instance)) return a.as<InstanceBox>().type == b.as<InstanceBox>().type;
  return a.parts().size() == b.parts().size();
}

/// Shared parts let small values unfold to astronomical trees, so a long comparison remembers which
/// shared pairs it has begun. If one of them differs, the whole comparison ends there.
class PairsMet {
 public:
  bool again(const Value& a, const Value& b) {
    if (!a.is_shared() && !b.is_shared()) return false;
    if (++shared_ < most_unremembered) return false;
    return !pairs_.emplace(&a.as<Box>(), &b.as<Box>()).second;
  }

 private:
  static constexpr std::size_t most_unremembered = 100'000;
  std::size_t shared_ = 0;
  std::set<std::pair<const Box*, const Box*>> pairs_;
};

void describe_count(std::size_t count, Describer& describer) {
  describer.number(static_cast<std::int64_t>(count));
}

}  // namespace

bool equal(const Value& a, const Value& b) {
  if (a.identical(b)) return true;
  if (!equal_heads(a, b)) return false;
  if (a.parts().empty()) return true;

  using Parts = std::span<const Value>;
  std::vector<std::pair<Parts, Parts>> postponed;
  PairsMet met;
  Parts left = a.parts();
  Parts right = b.parts();
  while (!left.empty() || !postponed.empty()) {
    if (left.empty()) {
      std::tie(left, right) = postponed.back();
      postponed.pop_back();
    }
    const Value& x = left.front();
    const Value& y = right.front();
    left = left.subspan(1);
    right = right.subspan(1);
    if (x.identical(y)) continue;
    if (!equal_heads(x, y)) return false;
    if (x.parts().empty() || met.again(x, y)) continue;
    if (!left.empty()) postponed.emplace_back(left, right);
    left = x.parts();
    right = y.parts();
  }
  return true;
}

std::strong_ordering compare(const Value& a, const Value& b, const Store& store) {
  if (is_number(a) && is_number(b)) return compare_numbers(a, b);
  if (a.is(Kind::String) && b.is(Kind::String)) return characters_of(a).compare(characters_of(b)) <=> 0;
  if (a.is(Kind::Boolean) && b.is(Kind::Boolean)) return a.as_boolean() <=> b.as_boolean();
  if (is_character(a) && is_character(b)) return code_unit_of(a) <=> code_unit_of(b);
  throw SiteError("there is no order between " + describe_value(a, store) + " and " +
                  describe_value(b, store));
}

bool has_identity(const Value& value) {
  return value.is(Kind::Closure) || (value.is(Kind::Instance) && !value.as<InstanceBox>().type->by_contents);
}

void describe_head(const Value& value, Describer& describer) {
  switch (value.kind()) {
    case Kind::Signal:
    case Kind::Null:
    case Kind::Nil:
    case Kind::Cons:
    case Kind::Future:
    case Kind::Closure:
    case Kind::Internal: break;
    case Kind::Boolean: describer.number(value.as_boolean() ? 1 : 0); break;
    case Kind::SmallInteger: describer.number(value.as_small_integer()); break;
    case Kind::Binary64: describer.number(std::bit_cast<std::int64_t>(value.as_binary64())); break;
    case Kind::BigInteger:
    case Kind::Decimal: describe_exact(value, describer); break;
    case Kind::Site: describer.symbol(&value.as_site()); break;
    case Kind::Object: describer.symbol(&value.object_class()); break;
    case Kind::Method: describer.symbol(value.as<MethodBox>().site); break;
    case Kind::Instance: describer.symbol(value.as<InstanceBox>().symbol()); break;
    case Kind::Tuple:
    case Kind::Tagged: describe_count(value.parts().size(), describer); break;
    case Kind::String: {
      const std::u16string& text = characters_of(value);
      describer.bytes({reinterpret_cast<const char*>(text.data()), text.size() * sizeof(char16_t)});
      break;
    }
    case Kind::Record:
      describe_count(keys_of(value).size(), describer);
      for (const std::string& key : keys_of(value)) describer.bytes(key);
      break;
  }
}

}  // namespace orc::library
