#pragma once

// The sites and classes of the library, by the file that defines them. Each is built on first use.

#include <string_view>
#include <vector>

#include "library/class.hpp"
#include "library/site.hpp"

namespace orc::library {

/// A site, and the location that `import site` knows it by.
struct Export {
  std::string_view location;
  Site site;
};
using Exports = std::vector<Export>;

const Exports& operator_sites();
const Exports& text_sites();
const Exports& time_sites();
const Exports& random_sites();

const Exports& structure_sites();
const Site& tuple_index_site();
Value cons_pattern();
Value nil_pattern();

const Exports& reference_sites();
const Class& cell_class();
const Class& ref_class();
const Class& dictionary_class();

const Exports& array_sites();
const Class& array_class();
/// An array of `element_type`: a primitive type of Java, or empty for any value.
Value make_array(Store& store, std::vector<Value> elements, std::string_view element_type = {});

const Exports& channel_sites();
const Class& channel_class();
const Class& bounded_channel_class();
const Class& sync_channel_class();

const Exports& outside_sites();
const Class& http_class();

const Exports& counting_sites();
const Class& semaphore_class();
const Class& counter_class();

const Exports& interval_sites();
const Class& interval_class();
const Class& intervals_class();

}  // namespace orc::library
