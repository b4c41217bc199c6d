#pragma once

// XML nodes: immutable values that compare by contents. A node holds only names and characters that XML
// allows, so that every node has a markup that can be read back.

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "library/class.hpp"
#include "library/value.hpp"

namespace orc::library {

enum class XmlForm : std::uint8_t { Element, Text, CData, Instruction };

/// The fields of a node.
struct XmlNode {
  XmlForm form = XmlForm::Element;
  Value text;        ///< A string: the tag of an element, with its prefix, or the contents of another node.
  Value attributes;  ///< Of an element: a record of strings, with its namespace declarations.
  Value children;    ///< Of an element: a list of nodes.
};

const Class& xml_class();
bool is_xml(const Value& value);
Value make_xml(XmlNode node);
XmlNode xml_node(const Value& value);

/// The root element of a document. Throws SiteError.
Value read_xml(const Value& string);

/// Whether `read_xml` would accept this as a tag or as the name of an attribute.
bool is_xml_name(std::string_view name);

/// In UTF-8. If the markup is longer than `limit`, only its first `limit` bytes and that fact are right.
std::string markup_of(const Value& node, std::size_t limit);

}  // namespace orc::library
