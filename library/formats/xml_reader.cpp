// Reading XML with Expat, which checks all of well-formedness and opens no file or address by itself.

#include <expat.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "library/data.hpp"
#include "library/formats/malformed.hpp"
#include "library/formats/xml.hpp"
#include "library/values/text.hpp"
#include "library/values/wtf8.hpp"

namespace orc::library {
namespace {

/// Expat recurses along a chain of entities.
constexpr std::size_t most_entities = 1000;
/// An open element takes some hundreds of bytes, for three of the text.
constexpr std::size_t deepest_xml = 250'000;

/// Expat bounds what entities expand to, but not what the defaults of attributes do.
std::size_t most_expansion(std::size_t document_size) {
  return std::min(longest_string + document_size, 8'000'000 + (100 * document_size));
}

struct XmlFault {
  std::size_t offset = 0;
  std::string reason;
};

/// The document leaves declarations to an external DTD or to parameter entities.
struct NotStandalone {
  std::size_t after_declaration = 0;  ///< Where its `<?xml ... ?>` ends; 0 if it has none.
};

class XmlReader {
 public:
  /// The text is already decoded, so the encoding that it declares is overridden.
  explicit XmlReader(std::string_view text)
      : text_(text),
        parser_(XML_ParserCreate("UTF-8"), XML_ParserFree),
        allowance_(most_expansion(text.size())) {
    if (!parser_) throw std::bad_alloc();
    XML_Parser parser = parser_.get();
    XML_SetUserData(parser, this);
    XML_SetElementHandler(parser, handler<&XmlReader::open>, handler<&XmlReader::close>);
    XML_SetCharacterDataHandler(parser, handler<&XmlReader::characters>);
    XML_SetProcessingInstructionHandler(parser, handler<&XmlReader::instruction>);
    XML_SetXmlDeclHandler(parser, handler<&XmlReader::declaration>);
    XML_SetEntityDeclHandler(parser, handler<&XmlReader::entity>);
    XML_SetNotStandaloneHandler(parser, [](void*) -> int { return XML_STATUS_ERROR; });
    XML_SetExternalEntityRefHandler(parser, [](auto...) -> int { return XML_STATUS_ERROR; });
  }

  /// Throws XmlFault or NotStandalone.
  Value root() {
    const XML_Status status =
        XML_Parse(parser_.get(), text_.data(), static_cast<int>(text_.size()), XML_TRUE);
    if (thrown_) std::rethrow_exception(thrown_);
    if (status == XML_STATUS_OK) return nodes_.back();
    const XML_Error error = XML_GetErrorCode(parser_.get());
    if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (error == XML_ERROR_NOT_STANDALONE) throw NotStandalone{after_declaration_};
    throw XmlFault{offset(), reason_for(error)};
  }

 private:
  struct OpenElement {
    XmlNode node;
    std::size_t first_child = 0;  ///< Its place in `nodes_`.
  };

  /// An exception must not pass through Expat, so it waits until the parser has stopped.
  template <auto Method, class... Arguments>
  static void handler(void* data, Arguments... arguments) {
    XmlReader& reader = *static_cast<XmlReader*>(data);
    if (reader.thrown_) return;
    try {
      (reader.*Method)(arguments...);
    } catch (...) {
      reader.thrown_ = std::current_exception();
      XML_StopParser(reader.parser_.get(), XML_FALSE);
    }
  }

  void open(const char* tag, const char** names_and_values) {
    if (open_.size() == deepest_xml)
      throw XmlFault{offset(), "elements are nested too deeply: the limit is " + std::to_string(deepest_xml)};
    end_text();
    std::vector<std::pair<std::string, Value>> attributes;
    for (const char** pair = names_and_values; *pair != nullptr; pair += 2)
      attributes.emplace_back(counted(pair[0]), make_string(counted(pair[1])));
    open_.push_back(
        {{.text = make_string(tag), .attributes = make_record(std::move(attributes))}, nodes_.size()});
  }

  void close(const char* /*tag*/) {
    end_text();
    auto [element, first_child] = std::move(open_.back());
    open_.pop_back();
    element.children = make_list(std::span(nodes_).subspan(first_child));
    nodes_.resize(first_child);
    nodes_.push_back(make_xml(std::move(element)));
  }

  void characters(const char* bytes, int size) { run_ += counted({bytes, static_cast<std::size_t>(size)}); }

  void instruction(const char* target, const char* data) {
    if (open_.empty()) return;
    end_text();
    const std::string contents = std::string(target) + (*data == '\0' ? "" : " ") + data;
    nodes_.push_back(make_xml({.form = XmlForm::Instruction, .text = make_string(counted(contents))}));
  }

  void declaration(const char* /*version*/, const char* /*encoding*/, int /*standalone*/) {
    after_declaration_ = offset() + static_cast<std::size_t>(XML_GetCurrentByteCount(parser_.get()));
  }

  void entity(const char* /*name*/, int /*is_parameter*/, const char* /*value*/, int /*size*/,
              const char* /*base*/, const char* /*system*/, const char* /*public*/,
              const char* /*notation*/) {
    if (++entities_ > most_entities)
      throw XmlFault{offset(), "there are too many entities: the limit is " + std::to_string(most_entities)};
  }

  /// Text, references and CDATA sections that follow one another make one node.
  void end_text() {
    if (run_.empty()) return;
    nodes_.push_back(make_xml({.form = XmlForm::Text, .text = make_string(run_)}));
    run_.clear();
  }

  std::string_view counted(std::string_view text) {
    if (text.size() > allowance_) throw XmlFault{offset(), reason_for(XML_ERROR_AMPLIFICATION_LIMIT_BREACH)};
    allowance_ -= text.size();
    return text;
  }

  [[nodiscard]] std::size_t offset() const {
    return std::min(static_cast<std::size_t>(XML_GetCurrentByteIndex(parser_.get())), text_.size());
  }

  [[nodiscard]] std::string reason_for(XML_Error error) const {
    if (error == XML_ERROR_EXTERNAL_ENTITY_HANDLING) return "an external entity is never loaded";
    if (error == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) return "its declarations expand to too much text";
    if (error == XML_ERROR_INVALID_TOKEN && offset() < text_.size())
      return "unexpected " + first_character_name(text_.substr(offset()));
    if (error == XML_ERROR_SYNTAX && nodes_.empty() && open_.empty()) return "expected an element";
    if (error == XML_ERROR_JUNK_AFTER_DOC_ELEMENT) return "there is more after the root element";
    if ((error == XML_ERROR_TAG_MISMATCH || error == XML_ERROR_NO_ELEMENTS) && !open_.empty())
      return "expected `</" + to_wtf8(characters_of(open_.back().node.text)) + ">`";
    return XML_ErrorString(error);
  }

  std::string_view text_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  std::exception_ptr thrown_;
  std::vector<OpenElement> open_;
  std::vector<Value> nodes_;  ///< The children so far of all the open elements.
  std::string run_;
  std::size_t allowance_;
  std::size_t entities_ = 0;
  std::size_t after_declaration_ = 0;
};

/// Unless a document says that it stands alone, Expat silently drops the entities that the DTD it has not
/// read might define. So such a document is read again under a declaration that says so.
Value read_document(std::string_view text) {
  try {
    return XmlReader(text).root();
  } catch (const NotStandalone& document) {
    const std::string standalone = R"(<?xml version="1.0" standalone="yes"?>)";
    try {
      return XmlReader(standalone + std::string(text.substr(document.after_declaration))).root();
    } catch (XmlFault& fault) {
      fault.offset = fault.offset - standalone.size() + document.after_declaration;
      throw;
    }
  }
}

}  // namespace

Value read_xml(const Value& string) {
  const std::string text = to_wtf8(characters_of(string));
  constexpr std::string_view mark = "\uFEFF";
  const std::size_t start = text.starts_with(mark) ? mark.size() : 0;
  // Expat would take an early NUL as a sign of UTF-16.
  if (const std::size_t nul = text.find('\0'); nul != std::string::npos)
    throw malformed("ReadXML", string, nul, "unexpected " + character_name(0));
  try {
    return read_document(std::string_view(text).substr(start));
  } catch (const XmlFault& fault) {
    throw malformed("ReadXML", string, start + fault.offset, fault.reason);
  }
}

bool is_xml_name(std::string_view name) {
  constexpr std::string_view continuers =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_:-.0123456789";
  constexpr std::string_view starters = continuers.substr(0, continuers.find('-'));
  if (name.find_first_not_of(continuers) == std::string_view::npos) return name.find_first_of(starters) == 0;
  // The editions of XML differ on the letters beyond ASCII, so the reader decides.
  try {
    const Value element = read_document("<" + std::string(name) + "/>");
    return to_wtf8(characters_of(xml_node(element).text)) == name;
  } catch (const XmlFault&) {
    return false;
  }
}

}  // namespace orc::library
