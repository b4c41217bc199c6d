// The sites for JSON and XML.

#include "library/formats/sites.hpp"

#include <unicode/utf16.h>

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "library/data.hpp"
#include "library/formats/json.hpp"
#include "library/formats/malformed.hpp"
#include "library/formats/xml.hpp"
#include "library/sites/define.hpp"
#include "library/values/text.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {
namespace {

using Attributes = std::vector<std::pair<std::string, Value>>;

Site format_reader(std::string_view name, std::string_view type, Value (*read)(const Value&)) {
  return pure_site(name, {type}, [read](Call& call) -> Response {
    string_argument(call, 0);
    return Publish{read(call.arguments[0])};
  });
}

Response json_text(Call& call) {
  return Publish{make_string(write_json(call.arguments[0], call.engine.store()))};
}

const Value& xml_argument(const Call& call, std::size_t index) {
  if (!is_xml(call.arguments[index])) throw BadArgument(index, "an XML node");
  return call.arguments[index];
}

Response xml_markup(Call& call) {
  return Publish{make_string(written(xml_argument(call, 0), call.engine.store()))};
}

Response xml_test(Call& call) {
  if (!is_xml(call.arguments[0])) return Halt{};
  return Publish{call.arguments[0]};
}

// Building nodes

/// The production Char of XML 1.0. No reference can stand for the others either.
bool is_xml_character(char32_t code) {
  if (code < ' ') return code == '\t' || code == '\n' || code == '\r';
  return !U_IS_SURROGATE(code) && code != 0xFFFE && code != 0xFFFF;
}

Value checked_xml_text(Value string) {
  const std::u16string& text = characters_of(string);
  for (std::size_t offset = 0; offset < text.size();) {
    char32_t code = 0;
    U16_NEXT(text, offset, text.size(), code);
    if (!is_xml_character(code)) throw SiteError("XML cannot hold the character " + character_name(code));
  }
  return string;
}

void check_xml_name(const std::string& name, const std::string& role) {
  if (!is_xml_name(name))
    throw SiteError("XML does not allow " + write_briefly(make_string(from_wtf8(name)), Store{}) + " as " +
                    role);
}

/// Adds the fields of a record, with their values as strings.
void add_attributes(Attributes& attributes, const Call& call, std::size_t index) {
  const Value& record = call.arguments[index];
  if (!record.is(Kind::Record)) throw BadArgument(index, "a record");
  for (std::size_t i = 0; i < record.parts().size(); ++i) {
    const std::string& name = keys_of(record)[i];
    const Value& value = record.parts()[i];
    check_xml_name(name, "the name of an attribute");
    attributes.emplace_back(
        name,
        checked_xml_text(value.is(Kind::String) ? value : make_string(written(value, call.engine.store()))));
  }
}

Response build_element(Call& call) {
  check_xml_name(to_wtf8(string_argument(call, 0)), "a tag");
  Attributes attributes;
  add_attributes(attributes, call, 1);
  for (const Value& child : items_of(list_argument(call, 2))) {
    if (!is_xml(child))
      throw SiteError("XMLElement needs XML nodes as children, but got " +
                      describe_value(child, call.engine.store()));
  }
  return Publish{
      make_xml({XmlForm::Element, call.arguments[0], make_record(std::move(attributes)), call.arguments[2]})};
}

Site leaf_builder(std::string_view name, XmlForm form) {
  return pure_site(name, {"lambda(String) :: XML"}, [form](Call& call) -> Response {
    string_argument(call, 0);
    return Publish{make_xml({.form = form, .text = checked_xml_text(call.arguments[0])})};
  });
}

// Taking nodes apart

std::optional<XmlNode> node_of_form(const Value& value, XmlForm form) {
  if (!is_xml(value)) return std::nullopt;
  XmlNode node = xml_node(value);
  return node.form == form ? std::optional(std::move(node)) : std::nullopt;
}

/// A pattern does not see namespace declarations as attributes.
struct SplitAttributes {
  Attributes ordinary;
  Attributes namespaces;
};

SplitAttributes split_attributes(const XmlNode& element) {
  SplitAttributes split;
  const std::span<const std::string> names = keys_of(element.attributes);
  for (std::size_t i = 0; i < names.size(); ++i) {
    const bool declares = names[i] == "xmlns" || names[i].starts_with("xmlns:");
    (declares ? split.namespaces : split.ordinary).emplace_back(names[i], element.attributes.parts()[i]);
  }
  return split;
}

Value without_prefix(const Value& tag) {
  const std::size_t colon = characters_of(tag).find(u':');
  return colon == std::u16string::npos ? tag : make_string(characters_of(tag).substr(colon + 1));
}

Response match_element(Call& call) {
  const std::optional<XmlNode> element = node_of_form(call.arguments[0], XmlForm::Element);
  if (!element) return Halt{};
  const std::array slots{without_prefix(element->text), make_record(split_attributes(*element).ordinary),
                         element->children};
  return Publish{library::make_tuple(slots)};
}

Site leaf_matcher(std::string_view name, XmlForm form) {
  return pure_site(name, {"lambda(XML) :: String"}, [form](Call& call) -> Response {
    if (const auto node = node_of_form(call.arguments[0], form)) return Publish{node->text};
    return Halt{};
  });
}

// `xattr` leaves the prefix and the namespaces of an element as they are.

Response extend_attributes(Call& call) {
  std::optional<XmlNode> element = node_of_form(call.arguments[0], XmlForm::Element);
  if (!element) return Halt{};
  auto [attributes, namespaces] = split_attributes(*element);
  attributes.insert(attributes.end(), namespaces.begin(), namespaces.end());
  add_attributes(attributes, call, 1);
  element->attributes = make_record(std::move(attributes));
  return Publish{make_xml(*std::move(element))};
}

Response detach_attributes(Call& call) {
  std::optional<XmlNode> element = node_of_form(call.arguments[0], XmlForm::Element);
  if (!element) return Halt{};
  auto [attributes, namespaces] = split_attributes(*element);
  element->attributes = make_record(std::move(namespaces));
  const std::array slots{make_xml(*std::move(element)), make_record(std::move(attributes))};
  return Publish{library::make_tuple(slots)};
}

}  // namespace

const Exports& format_sites() {
  static const Exports sites{
      {"orc.lib.web.ReadJSON", format_reader("ReadJSON", "lambda(String) :: Top", read_json)},
      {"orc.lib.web.WriteJSON", pure_site("WriteJSON", {"lambda(Top) :: String"}, json_text)},
      {"orc.lib.xml.ReadXML", format_reader("ReadXML", "lambda(String) :: XML", read_xml)},
      {"orc.lib.xml.WriteXML", pure_site("WriteXML", {"lambda(XML) :: String"}, xml_markup)},
      {"orc.lib.xml.IsXMLSite", pure_site("IsXML", {"lambda(Top) :: XML"}, xml_test)},
  };
  return sites;
}

Value xml_element_pattern() {
  static const Site apply =
      showing_arguments(pure_site("XMLElement", {"lambda(String, {. .}, List[XML]) :: XML"}, build_element));
  static const Site unapply =
      pure_site("XMLElement.unapply", {"lambda(XML) :: (String, {. .}, List[XML])"}, match_element);
  return pattern_record(apply, unapply);
}

Value xml_text_pattern() {
  static const Site apply = leaf_builder("XMLText", XmlForm::Text);
  static const Site unapply = leaf_matcher("XMLText.unapply", XmlForm::Text);
  return pattern_record(apply, unapply);
}

Value xml_cdata_pattern() {
  static const Site apply = leaf_builder("XMLCData", XmlForm::CData);
  static const Site unapply = leaf_matcher("XMLCData.unapply", XmlForm::CData);
  return pattern_record(apply, unapply);
}

Value xml_attributes_pattern() {
  static const Site apply = pure_site("xattr", {"lambda(XML, {. .}) :: XML"}, extend_attributes);
  static const Site unapply = pure_site("xattr.unapply", {"lambda(XML) :: (XML, {. .})"}, detach_attributes);
  return pattern_record(apply, unapply);
}

}  // namespace orc::library
