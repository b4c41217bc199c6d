#pragma once

// The classes that `import class` knows. Each is built on first use.

#include <span>
#include <string_view>

#include "library/class.hpp"
#include "library/sites/tables.hpp"

namespace orc::library {

struct NativeClass {
  std::string_view location;
  std::string_view type_name;  ///< The name of `instances`, which can thus be found without building it.
  const Class& (*instances)();
  const Class& (*proxy)();
};
std::span<const NativeClass> native_classes();
const Class* native_class_named(std::string_view type_name);

/// Whether the class of a value is the named one, or inherits from it.
bool is_a(const Value& value, std::string_view type_name);

const Exports& iterable_sites();

// lang/
const Class& object_class();
const Class& object_proxy();
const Class& string_proxy();
const Class& string_builder_class();
const Class& string_builder_proxy();
const Class& character_proxy();
const Class& boolean_proxy();
const Class& integer_proxy();
const Class& long_proxy();
const Class& double_proxy();
const Class& math_proxy();
const Class& system_proxy();
const Class& thread_proxy();
const Class& print_stream_class();

// collections/
const Class& iterable_class();
const Class& iterator_class();
const Class& list_iterator_class();
const Class& collection_class();
const Class& java_list_class();
const Class& java_list_proxy();
const Class& array_list_class();
const Class& array_list_proxy();
const Class& linked_list_class();
const Class& linked_list_proxy();
const Class& stack_class();
const Class& stack_proxy();
const Class& queue_class();
const Class& deque_class();
const Class& array_deque_class();
const Class& array_deque_proxy();
const Class& priority_queue_class();
const Class& priority_queue_proxy();
const Class& set_class();
const Class& hash_set_class();
const Class& hash_set_proxy();
const Class& linked_hash_set_class();
const Class& linked_hash_set_proxy();
const Class& sorted_set_class();
const Class& tree_set_class();
const Class& tree_set_proxy();
const Class& map_class();
const Class& map_entry_class();
const Class& hash_map_class();
const Class& hash_map_proxy();
const Class& linked_hash_map_class();
const Class& linked_hash_map_proxy();
const Class& sorted_map_class();
const Class& tree_map_class();
const Class& tree_map_proxy();
const Class& comparator_class();
const Class& comparator_proxy();
const Class& arrays_proxy();
const Class& collections_proxy();

// util/
const Class& bit_set_class();
const Class& bit_set_proxy();
const Class& tokenizer_class();
const Class& tokenizer_proxy();
const Class& random_class();
const Class& random_proxy();
const Class& url_class();
const Class& url_proxy();

}  // namespace orc::library
