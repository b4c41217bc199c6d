// Cell, Ref and Dictionary: places that a read waits on until they hold a value.

#include <map>
#include <optional>
#include <string>

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/inspection.hpp"
#include "library/sites/define.hpp"
#include "library/sites/queues.hpp"
#include "library/sites/tables.hpp"
#include "library/values/boxes.hpp"

namespace orc::library {
namespace {

struct Slot {
  std::optional<Value> contents;
  CallSet readers;

  void describe(Describer& describer) const {
    describer.number(contents ? 1 : 0);
    if (contents) {
      describer.value(*contents);
    } else {
      readers.describe(describer);
    }
  }
};

struct RefState final : CopyableObject<RefState>, Inspectable {
  explicit RefState(std::optional<Value> contents = std::nullopt) : slot{std::move(contents)} {}
  void describe(Describer& describer) const override { slot.describe(describer); }
  void inspect(Inspection& inspection) const override {
    inspection.say(slot.contents ? "holds " + inspection.show(*slot.contents) : "empty");
    inspection.say_waiting(slot.readers, "reader");
  }
  Slot slot;
};

struct DictionaryState final : CopyableObject<DictionaryState>, Inspectable {
  void describe(Describer& describer) const override {
    for (const auto& [key, slot] : slots) {
      // An empty field that nobody waits for is like one that was never mentioned.
      if (!slot.contents && !slot.readers.any_waiting(describer)) continue;
      describer.number(1);
      describer.bytes({reinterpret_cast<const char*>(key.data()), key.size() * sizeof(char16_t)});
      slot.describe(describer);
    }
    describer.number(0);
  }
  void inspect(Inspection& inspection) const override {
    std::size_t fields = 0;
    for (const auto& [key, slot] : slots) {
      if (!slot.contents && inspection.count_waiting(slot.readers) == 0) continue;
      if (++fields > Inspection::most_items) continue;
      const std::string name = grammar::to_utf8(key);
      if (slot.contents) inspection.say(name + " = " + inspection.show(*slot.contents));
      inspection.say_waiting(slot.readers, "reader", " for " + name);
    }
    if (fields == 0) inspection.say("empty");
    if (fields > Inspection::most_items) inspection.say("… (" + std::to_string(fields) + " fields in all)");
  }
  std::map<std::u16string, Slot> slots;
};

// The two ways from a receiver to its slot.

struct OwnSlot {
  static const Slot* find(const Call& call) { return &state_of<RefState>(call).slot; }
  static Slot& modify(const Call& call) { return modify_state<RefState>(call).slot; }
};

/// The parts of the receiver are a dictionary and a key.
struct FieldSlot {
  static const Slot* find(const Call& call) {
    const auto& slots = call.engine.store().read<DictionaryState>(call.self.parts()[0]).slots;
    const auto entry = slots.find(characters_of(call.self.parts()[1]));
    return entry == slots.end() ? nullptr : &entry->second;
  }
  static Slot& modify(const Call& call) {
    auto& slots = call.engine.store().modify<DictionaryState>(call.self.parts()[0]).slots;
    return slots[characters_of(call.self.parts()[1])];
  }
};

template <class Access>
Response read_slot(Call& call) {
  if (const Slot* slot = Access::find(call); slot != nullptr && slot->contents)
    return Publish{*slot->contents};
  return Access::modify(call).readers.insert(call);
}

template <class Access>
Response read_slot_now(Call& call) {
  if (const Slot* slot = Access::find(call); slot != nullptr && slot->contents)
    return Publish{*slot->contents};
  return Halt{};
}

template <class Access>
Response write_slot(Call& call) {
  Slot& slot = Access::modify(call);
  slot.contents = call.arguments[0];
  slot.readers.release(call.engine, call.arguments[0]);
  return publish_signal();
}

Response write_once(Call& call) {
  return OwnSlot::find(call)->contents ? Halt{} : write_slot<OwnSlot>(call);
}

template <class Access>
std::vector<Site> slot_methods(Body write = write_slot<Access>) {
  return {stateful_site("read", "lambda() :: A", read_slot<Access>),
          stateful_site("write", "lambda(A) :: Signal", std::move(write)),
          stateful_site("readD", "lambda() :: A", read_slot_now<Access>)};
}

Value dictionary_field(const Value& dictionary, std::string_view key) {
  static const Class fields{.name = "DictionaryField",
                            .type_parameters = {"A"},
                            .methods = slot_methods<FieldSlot>(),
                            .by_contents = true};
  return make_instance(fields, dictionary, make_string(key));
}

Response new_cell(Call& call) {
  return publish_new<RefState>(call, cell_class());
}

Response new_ref(Call& call) {
  if (call.arguments.empty()) return publish_new<RefState>(call, ref_class());
  return publish_new<RefState>(call, ref_class(), call.arguments[0]);
}

Response new_dictionary(Call& call) {
  return publish_new<DictionaryState>(call, dictionary_class());
}

}  // namespace

const Class& cell_class() {
  static const Class type{
      .name = "Cell", .type_parameters = {"A"}, .methods = slot_methods<OwnSlot>(write_once)};
  return type;
}

const Class& ref_class() {
  static const Class type{.name = "Ref", .type_parameters = {"A"}, .methods = slot_methods<OwnSlot>()};
  return type;
}

const Class& dictionary_class() {
  static const Class type{.name = "Dictionary", .any_member = dictionary_field};
  return type;
}

const Exports& reference_sites() {
  static const Exports sites{
      {"orc.lib.state.Cell", typed_site("Cell", Effect::Allocates, {"lambda[A]() :: Cell[A]"}, new_cell)},
      {"orc.lib.state.Ref",
       typed_site("Ref", Effect::Allocates, {"lambda[A]() :: Ref[A]", "lambda[A](A) :: Ref[A]"}, new_ref)},
      {"orc.lib.state.Dictionary", untyped_site("Dictionary", Effect::Allocates, 0, 0, new_dictionary)},
  };
  return sites;
}

}  // namespace orc::library
