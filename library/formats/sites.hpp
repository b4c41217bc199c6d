#pragma once

#include "library/sites/tables.hpp"

namespace orc::library {

const Exports& format_sites();

// Records of `apply` and `unapply`.
Value xml_element_pattern();
Value xml_text_pattern();
Value xml_cdata_pattern();
Value xml_attributes_pattern();

}  // namespace orc::library
