// Iterators fail once their collection has been restructured by anything but themselves.

#include <optional>
#include <utility>

#include "library/host/collections/containers.hpp"
#include "library/host/objects.hpp"
#include "library/host/registry.hpp"
#include "library/sites/define.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

class Iteration : public Object {
 public:
  [[nodiscard]] virtual bool has_next(const Store& store) const = 0;
  virtual Value next(Store& store) = 0;
  virtual void remove(Store& store) = 0;

  /// `collection` is `null` if the items are those of an immutable value.
  void watch(const Value& collection, Store& store) {
    source = collection;
    if (!source.is(Kind::Null)) stamp_ = Container::stamp(source, store);
  }

 protected:
  void describe_source(Describer& describer) const {
    describer.value(source);
    describer.value(stamp_);
  }
  void check_unchanged(const Store& store) const {
    if (!source.is(Kind::Null) && !Container::has_stamp(source, stamp_, store))
      throw SiteError("the collection has been changed since this iterator was made");
  }
  static SiteError exhausted() { return SiteError{"the iterator has no more items"}; }
  static SiteError nothing_current() { return SiteError{"the iterator has no current item"}; }

  Value source;

 private:
  Value stamp_;
};

/// Walks the places that a collection had at the start.
class PlaceIteration final : public CopyableAs<PlaceIteration, Iteration> {
 public:
  explicit PlaceIteration(Value places) : rest_(std::move(places)) {}

  void describe(Describer& describer) const override {
    describer.bytes(current_ ? "at a place" : "between places");
    describe_source(describer);
    describer.value(rest_);
    if (current_) describer.value(*current_);
  }

  [[nodiscard]] bool has_next(const Store& /*store*/) const override { return rest_.is(Kind::Cons); }

  Value next(Store& store) override {
    check_unchanged(store);
    if (!has_next(store)) throw exhausted();
    Value place = rest_.parts()[0];
    rest_ = rest_.parts()[1];
    current_ = place;
    return source.is(Kind::Null) ? place : store.read<Collection>(source).item_in(place, store);
  }

  void remove(Store& store) override {
    if (source.is(Kind::Null)) throw SiteError("nothing can be removed from an immutable value");
    if (!current_) throw nothing_current();
    check_unchanged(store);
    store.modify<Collection>(source).remove_place(*current_, store);
    current_.reset();
    watch(source, store);
  }

 private:
  Value rest_;
  std::optional<Value> current_;
};

/// Stands between two positions of a list.
class ListIteration final : public CopyableAs<ListIteration, Iteration> {
 public:
  ListIteration(std::size_t start, bool descending) : cursor_(start), descending_(descending) {}

  void describe(Describer& describer) const override {
    describer.bytes(descending_ ? "descending" : "ascending");
    describe_source(describer);
    describe_size(cursor_, describer);
    describer.number(current_ ? static_cast<std::int64_t>(*current_) : -1);
  }

  [[nodiscard]] int cursor() const { return static_cast<int>(cursor_); }

  [[nodiscard]] bool has_next(const Store& store) const override {
    return descending_ ? cursor_ > 0 : cursor_ != store.read<JavaList>(source).size(store);
  }

  Value next(Store& store) override { return step(!descending_, store); }

  Value step(bool forward, const Store& store) {
    check_unchanged(store);
    const auto& list = store.read<JavaList>(source);
    if (cursor_ == (forward ? list.size(store) : 0)) throw exhausted();
    const std::size_t index = forward ? cursor_++ : --cursor_;
    current_ = index;
    return list.at(index, store);
  }

  void remove(Store& store) override {
    const std::size_t index = current_index(store);
    store.modify<JavaList>(source).erase(index, store);
    moved_to(index, store);
  }

  void set(const Value& item, Store& store) {
    store.modify<JavaList>(source).set(current_index(store), item, store);
  }

  void add(const Value& item, Store& store) {
    check_unchanged(store);
    store.modify<JavaList>(source).insert(cursor_, item, store);
    moved_to(cursor_ + 1, store);
  }

 private:
  [[nodiscard]] std::size_t current_index(const Store& store) const {
    if (!current_) throw nothing_current();
    check_unchanged(store);
    return *current_;
  }

  void moved_to(std::size_t cursor, Store& store) {
    cursor_ = cursor;
    current_.reset();
    watch(source, store);
  }

  std::size_t cursor_;
  std::optional<std::size_t> current_;
  bool descending_;
};

Value start_iteration(const Class& type, std::shared_ptr<Iteration> iteration, const Value& collection,
                      Store& store) {
  iteration->watch(collection, store);
  return store.add(type, std::move(iteration));
}

Members iterator_members() {
  return object_members(Effect::Pure)
      .stateful({
          {"hasNext() :: Boolean", [](Args a) { return a.state<Iteration>().has_next(a.store()); }},
          {"next() :: E", [](Args a) { return a.change<Iteration>().next(a.store()); }},
          {"remove() :: Signal", [](Args a) { a.change<Iteration>().remove(a.store()); }},
      });
}

Response next_or_halt(Call& call) {
  Store& store = call.engine.store();
  if (!state_of<Iteration>(call).has_next(store)) return Halt{};
  return Publish{modify_state<Iteration>(call).next(store)};
}

Response open_stream(Call& call) {
  static const Site stream = stateful_site("stream", "lambda() :: A", next_or_halt);
  if (!is_a(call.arguments[0], "Iterable")) throw BadArgument(0, "an Iterable");
  return Publish{make_method(stream, make_iterator(call.arguments[0], call.engine.store()))};
}

}  // namespace

Value make_iterator(const Value& iterable, Store& store) {
  if (as_a<JavaList>(iterable, store) != nullptr) return make_list_iterator(iterable, 0, store);
  const auto* collection = as_a<Collection>(iterable, store);
  // The only other Iterable is an Intervals, whose one part lists its items.
  const Value places = collection != nullptr ? make_list(collection->places(store)) : iterable.parts()[0];
  return start_iteration(iterator_class(), std::make_shared<PlaceIteration>(places),
                         collection != nullptr ? iterable : Value::null(), store);
}

Value make_list_iterator(const Value& list, std::size_t start, Store& store) {
  return start_iteration(list_iterator_class(), std::make_shared<ListIteration>(start, false), list, store);
}

Value make_descending_iterator(const Value& list, Store& store) {
  const std::size_t end = store.read<JavaList>(list).size(store);
  return start_iteration(iterator_class(), std::make_shared<ListIteration>(end, true), list, store);
}

const Exports& iterable_sites() {
  static const Exports sites{
      {"orc.lib.util.IterableToStream",
       stateful_site("IterableToStream", "lambda[A](Iterable[A]) :: lambda() :: A", open_stream)}};
  return sites;
}

const Class& iterable_class() {
  static const Class type = Members()
                                .stateful({{"iterator() :: Iterator[E]",
                                            [](Args a) { return make_iterator(a.self(), a.store()); }}})
                                .instances("Iterable[E] <: Object");
  return type;
}

const Class& iterator_class() {
  static const Class type = iterator_members().instances("Iterator[E] <: Object");
  return type;
}

const Class& list_iterator_class() {
  static const Class type =
      iterator_members()
          .stateful({
              {"hasPrevious() :: Boolean", [](Args a) { return a.state<ListIteration>().cursor() > 0; }},
              {"previous() :: E", [](Args a) { return a.change<ListIteration>().step(false, a.store()); }},
              {"nextIndex() :: Integer", [](Args a) { return a.state<ListIteration>().cursor(); }},
              {"previousIndex() :: Integer", [](Args a) { return a.state<ListIteration>().cursor() - 1; }},
              {"set(E) :: Signal", [](Args a) { a.change<ListIteration>().set(a[0], a.store()); }},
              {"add(E) :: Signal", [](Args a) { a.change<ListIteration>().add(a[0], a.store()); }},
          })
          .instances("ListIterator[E] <: Iterator[E]");
  return type;
}

}  // namespace orc::library
