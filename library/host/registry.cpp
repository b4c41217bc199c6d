#include "library/host/registry.hpp"

#include <algorithm>
#include <array>

#include "library/host/classes.hpp"
#include "library/host/members.hpp"
#include "library/host/signature.hpp"

namespace orc::library {
namespace {

/// It has no constructor and no static member.
const Class& interface_proxy() {
  static const Class type{.name = "Java interface", .by_contents = true};
  return type;
}

constexpr auto natives = std::to_array<NativeClass>({
    {"java.lang.Object", "Object", object_class, object_proxy},
    {"java.lang.String", "String", string_class, string_proxy},
    {"java.lang.StringBuilder", "StringBuilder", string_builder_class, string_builder_proxy},
    {"java.lang.StringBuffer", "StringBuilder", string_builder_class, string_builder_proxy},
    {"java.lang.Character", "Character", character_class, character_proxy},
    {"java.lang.Boolean", "Boolean", boolean_class, boolean_proxy},
    {"java.lang.Integer", "Integer", integer_class, integer_proxy},
    {"java.lang.Long", "Integer", integer_class, long_proxy},
    {"java.lang.Double", "Number", number_class, double_proxy},
    {"java.lang.Math", "Object", object_class, math_proxy},
    {"java.lang.System", "Object", object_class, system_proxy},
    {"java.lang.Thread", "Object", object_class, thread_proxy},
    {"java.io.PrintStream", "PrintStream", print_stream_class, interface_proxy},
    {"java.lang.Iterable", "Iterable", iterable_class, interface_proxy},
    {"java.util.Iterator", "Iterator", iterator_class, interface_proxy},
    {"java.util.ListIterator", "ListIterator", list_iterator_class, interface_proxy},
    {"java.util.Collection", "Collection", collection_class, interface_proxy},
    {"java.util.List", "JavaList", java_list_class, java_list_proxy},
    {"java.util.ArrayList", "ArrayList", array_list_class, array_list_proxy},
    {"java.util.LinkedList", "LinkedList", linked_list_class, linked_list_proxy},
    {"java.util.Stack", "Stack", stack_class, stack_proxy},
    {"java.util.Queue", "Queue", queue_class, interface_proxy},
    {"java.util.Deque", "Deque", deque_class, interface_proxy},
    {"java.util.ArrayDeque", "ArrayDeque", array_deque_class, array_deque_proxy},
    {"java.util.PriorityQueue", "PriorityQueue", priority_queue_class, priority_queue_proxy},
    {"java.util.Set", "Set", set_class, interface_proxy},
    {"java.util.HashSet", "HashSet", hash_set_class, hash_set_proxy},
    {"java.util.LinkedHashSet", "LinkedHashSet", linked_hash_set_class, linked_hash_set_proxy},
    {"java.util.SortedSet", "SortedSet", sorted_set_class, interface_proxy},
    {"java.util.NavigableSet", "SortedSet", sorted_set_class, interface_proxy},
    {"java.util.TreeSet", "TreeSet", tree_set_class, tree_set_proxy},
    {"java.util.Map", "Map", map_class, interface_proxy},
    {"java.util.Map$Entry", "MapEntry", map_entry_class, interface_proxy},
    {"java.util.HashMap", "HashMap", hash_map_class, hash_map_proxy},
    {"java.util.LinkedHashMap", "LinkedHashMap", linked_hash_map_class, linked_hash_map_proxy},
    {"java.util.SortedMap", "SortedMap", sorted_map_class, interface_proxy},
    {"java.util.NavigableMap", "SortedMap", sorted_map_class, interface_proxy},
    {"java.util.TreeMap", "TreeMap", tree_map_class, tree_map_proxy},
    {"java.util.Comparator", "Comparator", comparator_class, comparator_proxy},
    {"java.util.Arrays", "Object", object_class, arrays_proxy},
    {"java.util.Collections", "Object", object_class, collections_proxy},
    {"java.util.BitSet", "BitSet", bit_set_class, bit_set_proxy},
    {"java.util.StringTokenizer", "StringTokenizer", tokenizer_class, tokenizer_proxy},
    {"java.util.Random", "Random", random_class, random_proxy},
    {"java.net.URL", "URL", url_class, url_proxy},
});

bool inherits(const Class* type, std::string_view name) {
  if (type == nullptr) return false;
  return type->name == name || std::ranges::any_of(type->supertypes, [name](std::string_view supertype) {
           return inherits(native_class_named(head_of_type(supertype)), name);
         });
}

}  // namespace

std::span<const NativeClass> native_classes() {
  return natives;
}

const Class* native_class_named(std::string_view type_name) {
  for (const NativeClass& native : natives)
    if (native.type_name == type_name) return &native.instances();
  return nullptr;
}

bool is_a(const Value& value, std::string_view type_name) {
  return (value.is(Kind::Object) || value.is(Kind::Instance)) && inherits(class_of(value), type_name);
}

}  // namespace orc::library
