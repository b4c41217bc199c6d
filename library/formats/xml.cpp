#include "library/formats/xml.hpp"

#include <span>
#include <utility>

#include "library/values/boxes.hpp"

namespace orc::library {

const Class& xml_class() {
  static const Class nodes{.name = "XML", .by_contents = true};
  return nodes;
}

bool is_xml(const Value& value) {
  return is_instance(value, xml_class());
}

Value make_xml(XmlNode node) {
  return make_instance(xml_class(), Value::integer(static_cast<std::int64_t>(node.form)),
                       std::move(node.text), std::move(node.attributes), std::move(node.children));
}

XmlNode xml_node(const Value& value) {
  const std::span<const Value> fields = value.parts();
  return {static_cast<XmlForm>(fields[0].as_small_integer()), fields[1], fields[2], fields[3]};
}

}  // namespace orc::library
