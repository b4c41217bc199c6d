#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/formats/xml.hpp"

namespace orc::library {
namespace {

// A reader turns a bare carriage return into a line feed, and in an attribute any bare white space into
// a space, so these are written as references too.
constexpr std::string_view special_in_text = "<>&\"\r";
constexpr std::string_view special_in_attributes = "<>&\"\r\n\t";

std::string reference_to(char special) {
  if (special == '<') return "&lt;";
  if (special == '>') return "&gt;";
  if (special == '&') return "&amp;";
  if (special == '"') return "&quot;";
  return "&#" + std::to_string(int{special}) + ";";
}

/// Writes until it is done or has passed its limit.
class MarkupWriter {
 public:
  explicit MarkupWriter(std::size_t limit) : limit_(limit) {}

  std::string text_of(const Value& node) && {
    start(xml_node(node));
    while (!open_.empty() && text_.size() <= limit_) advance();
    return std::move(text_);
  }

 private:
  void start(XmlNode node) {
    switch (node.form) {
      case XmlForm::Element: start_element(std::move(node)); break;
      case XmlForm::Text: escape(node.text, special_in_text); break;
      case XmlForm::CData: write_cdata(node.text); break;
      case XmlForm::Instruction: text_ += "<?" + bytes_of(node.text) + "?>"; break;
    }
  }

  void start_element(XmlNode element) {
    text_ += "<" + bytes_of(element.text);
    const std::span<const std::string> names = keys_of(element.attributes);
    for (std::size_t i = 0; i < names.size() && text_.size() <= limit_; ++i) {
      text_ += " " + names[i] + "=\"";
      escape(element.attributes.parts()[i], special_in_attributes);
      text_ += '"';
    }
    const bool childless = element.children.is(Kind::Nil);
    text_ += childless ? "/>" : ">";
    if (!childless) open_.push_back(std::move(element));
  }

  void advance() {
    XmlNode& element = open_.back();
    if (element.children.is(Kind::Nil)) {
      text_ += "</" + bytes_of(element.text) + ">";
      open_.pop_back();
      return;
    }
    XmlNode child = xml_node(element.children.parts()[0]);
    element.children = element.children.parts()[1];
    start(std::move(child));
  }

  void escape(const Value& string, std::string_view special) {
    for (const char byte : bytes_of(string)) {
      if (special.find(byte) == std::string_view::npos) {
        text_ += byte;
      } else {
        text_ += reference_to(byte);
      }
    }
  }

  /// A section has no escapes, so it is closed and reopened around what it cannot hold.
  void write_cdata(const Value& string) {
    text_ += "<![CDATA[";
    for (const char byte : bytes_of(string)) {
      if (byte == '>' && text_.ends_with("]]")) text_ += "]]><![CDATA[";
      if (byte == '\r') {
        text_ += "]]>" + reference_to(byte) + "<![CDATA[";
      } else {
        text_ += byte;
      }
    }
    text_ += "]]>";
  }

  [[nodiscard]] std::string bytes_of(const Value& string) const {
    return grammar::to_utf8(std::u16string_view(characters_of(string)).substr(0, limit_ + 1));
  }

  std::size_t limit_;
  std::string text_;
  std::vector<XmlNode> open_;  ///< Each with the children that are still to write.
};

}  // namespace

std::string markup_of(const Value& node, std::size_t limit) {
  return MarkupWriter(limit).text_of(node);
}

}  // namespace orc::library
