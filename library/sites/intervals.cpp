// The parts of an Interval are its start and its end. The one part of an Intervals is a list of
// intervals in increasing order, none empty and no two touching.

#include <utility>
#include <vector>

#include "library/data.hpp"
#include "library/host/collections/containers.hpp"
#include "library/sites/define.hpp"
#include "library/sites/tables.hpp"
#include "library/values/boxes.hpp"
#include "library/values/order.hpp"

namespace orc::library {
namespace {

const Value& start_of(const Value& interval) {
  return interval.parts()[0];
}
const Value& end_of(const Value& interval) {
  return interval.parts()[1];
}

/// Half-open intervals in the order of `<:`.
class IntervalAlgebra {
 public:
  explicit IntervalAlgebra(const Call& call) : store_(call.engine.store()) {}

  [[nodiscard]] bool before(const Value& x, const Value& y) const { return compare(x, y, store_) < 0; }

  [[nodiscard]] bool empty(const Value& a) const { return !before(start_of(a), end_of(a)); }
  [[nodiscard]] bool spans(const Value& a, const Value& point) const {
    return !before(point, start_of(a)) && before(point, end_of(a));
  }
  [[nodiscard]] bool intersects(const Value& a, const Value& b) const {
    return before(start_of(a), end_of(b)) && before(start_of(b), end_of(a));
  }
  [[nodiscard]] bool contiguous(const Value& a, const Value& b) const {
    return !before(end_of(a), start_of(b)) && !before(end_of(b), start_of(a));
  }
  [[nodiscard]] Value intersection(const Value& a, const Value& b) const {
    return make_instance(interval_class(), later(start_of(a), start_of(b)), earlier(end_of(a), end_of(b)));
  }
  [[nodiscard]] Value hull(const Value& a, const Value& b) const {
    return make_instance(interval_class(), earlier(start_of(a), start_of(b)), later(end_of(a), end_of(b)));
  }

 private:
  [[nodiscard]] Value earlier(const Value& x, const Value& y) const { return before(y, x) ? y : x; }
  [[nodiscard]] Value later(const Value& x, const Value& y) const { return before(x, y) ? y : x; }

  const Store& store_;
};

const Value& interval_argument(const Call& call) {
  if (!is_instance(call.arguments[0], interval_class())) throw BadArgument(0, "an Interval");
  return call.arguments[0];
}

Response new_interval(Call& call) {
  return Publish{make_instance(interval_class(), call.arguments.front(), call.arguments.back())};
}

Response interval_start(Call& call) {
  return Publish{start_of(call.self)};
}
Response interval_end(Call& call) {
  return Publish{end_of(call.self)};
}
Response interval_is_empty(Call& call) {
  return publish_boolean(IntervalAlgebra(call).empty(call.self));
}
Response interval_spans(Call& call) {
  return publish_boolean(IntervalAlgebra(call).spans(call.self, call.arguments[0]));
}
Response interval_intersects(Call& call) {
  return publish_boolean(IntervalAlgebra(call).intersects(call.self, interval_argument(call)));
}
Response interval_contiguous(Call& call) {
  return publish_boolean(IntervalAlgebra(call).contiguous(call.self, interval_argument(call)));
}
Response interval_intersect(Call& call) {
  return Publish{IntervalAlgebra(call).intersection(call.self, interval_argument(call))};
}

Response interval_union(Call& call) {
  const IntervalAlgebra algebra(call);
  const Value& other = interval_argument(call);
  if (algebra.contiguous(call.self, other)) return Publish{algebra.hull(call.self, other)};
  const Store& store = call.engine.store();
  return Fail{write_briefly(call.self, store) + " and " + write_briefly(other, store) +
              " have no union, as they are not contiguous"};
}

Response publish_intervals(Value list) {
  return Publish{make_instance(intervals_class(), std::move(list))};
}

Response new_intervals(Call& /*call*/) {
  return publish_intervals(Value::nil());
}

Response intervals_is_empty(Call& call) {
  return publish_boolean(call.self.parts()[0].is(Kind::Nil));
}

Response intervals_spans(Call& call) {
  const IntervalAlgebra algebra(call);
  for (auto cell = call.self.parts()[0].parts(); !cell.empty(); cell = cell[1].parts())
    if (algebra.spans(cell[0], call.arguments[0])) return publish_boolean(true);
  return publish_boolean(false);
}

/// The intervals after the new one are shared, not copied.
Response intervals_union(Call& call) {
  const IntervalAlgebra algebra(call);
  Value merged = interval_argument(call);
  if (algebra.empty(merged)) return Publish{call.self};
  std::vector<Value> earlier;
  const Value* rest = &call.self.parts()[0];
  for (; rest->is(Kind::Cons); rest = &rest->parts()[1]) {
    const Value& next = rest->parts()[0];
    if (algebra.before(end_of(merged), start_of(next))) break;
    if (algebra.contiguous(merged, next)) {
      merged = algebra.hull(merged, next);
    } else {
      earlier.push_back(next);
    }
  }
  Value list = make_cons(std::move(merged), *rest);
  for (auto item = earlier.rbegin(); item != earlier.rend(); ++item) list = make_cons(*item, std::move(list));
  return publish_intervals(std::move(list));
}

Response intervals_intersect(Call& call) {
  if (!is_instance(call.arguments[0], intervals_class())) throw BadArgument(0, "an Intervals");
  const IntervalAlgebra algebra(call);
  std::vector<Value> common;
  std::span<const Value> left = call.self.parts()[0].parts();
  std::span<const Value> right = call.arguments[0].parts()[0].parts();
  while (!left.empty() && !right.empty()) {
    if (algebra.intersects(left[0], right[0])) common.push_back(algebra.intersection(left[0], right[0]));
    auto& ends_first = algebra.before(end_of(left[0]), end_of(right[0])) ? left : right;
    ends_first = ends_first[1].parts();
  }
  return publish_intervals(make_list(common));
}

Response intervals_iterator(Call& call) {
  return Publish{make_iterator(call.self, call.engine.store())};
}

}  // namespace

const Class& interval_class() {
  static const Class type{
      .name = "Interval",
      .type_parameters = {"A"},
      .methods =
          {
              pure_site("getStart", {"lambda() :: A"}, interval_start),
              pure_site("getEnd", {"lambda() :: A"}, interval_end),
              pure_site("isEmpty", {"lambda() :: Boolean"}, interval_is_empty),
              pure_site("spans", {"lambda(A) :: Boolean"}, interval_spans),
              pure_site("intersects", {"lambda(Interval[A]) :: Boolean"}, interval_intersects),
              pure_site("contiguous", {"lambda(Interval[A]) :: Boolean"}, interval_contiguous),
              pure_site("intersect", {"lambda(Interval[A]) :: Interval[A]"}, interval_intersect),
              pure_site("union", {"lambda(Interval[A]) :: Interval[A]"}, interval_union),
          },
      .shows_fields = true};
  return type;
}

const Class& intervals_class() {
  static const Class type{
      .name = "Intervals",
      .type_parameters = {"A"},
      .supertypes = {"Iterable[Interval[A]]"},
      .methods =
          {
              pure_site("isEmpty", {"lambda() :: Boolean"}, intervals_is_empty),
              pure_site("spans", {"lambda(A) :: Boolean"}, intervals_spans),
              pure_site("intersect", {"lambda(Intervals[A]) :: Intervals[A]"}, intervals_intersect),
              pure_site("union", {"lambda(Interval[A]) :: Intervals[A]"}, intervals_union),
              typed_site("iterator", Effect::Allocates, {"lambda() :: Iterator[Interval[A]]"},
                         intervals_iterator),
          },
      .shows_fields = true};
  return type;
}

const Exports& interval_sites() {
  static const Exports sites{
      {"orc.lib.state.Interval",
       pure_site("Interval", {"lambda[A](A, A) :: Interval[A]", "lambda[A](A) :: Interval[A]"},
                 new_interval)},
      {"orc.lib.state.Intervals", pure_site("Intervals", {"lambda[A]() :: Intervals[A]"}, new_intervals)},
  };
  return sites;
}

}  // namespace orc::library
