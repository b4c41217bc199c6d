#include <string>

#include "library/data.hpp"
#include "spec-tests/library/fake_engine.hpp"
#include "spec-tests/support/catch.hpp"

namespace orc::library {
namespace {

/// The outcome of an expression in which `text` is this string. Of an error, only what follows ` at line `.
std::string outcome_on(const std::string& text, std::string_view expression) {
  FakeEngine engine;
  engine.bind("text", make_string(text));
  const std::string outcome = engine.run(expression);
  const std::size_t place = outcome.find(" at line ");
  return place == std::string::npos ? outcome : outcome.substr(place + 4);
}

std::string times(std::size_t count, std::string_view piece) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}

using TextCases = std::initializer_list<std::pair<std::string, std::string>>;

void check_texts(std::string_view expression, TextCases cases) {
  for (const auto& [text, outcome] : cases) {
    INFO(text.substr(0, 200));
    CHECK(outcome_on(text, expression) == outcome);
  }
}

}  // namespace

TEST_CASE("ReadJSON rounds no number") {
  check_texts("ReadJSON(text)", {{"[-0, 1.10, 1e400, -2.5E-400, 18446744073709551615]",
                                  "[0, 1.10, 1E+400, -2.5E-400, 18446744073709551615]"},
                                 {times(600, "1234567890"), times(600, "1234567890")},
                                 {"-0." + times(5, "1234567890"), "-0." + times(5, "1234567890")},
                                 {"\uFEFF-7 ", "-7"}});
}

TEST_CASE("Malformed JSON is an error with its place") {
  check_texts("ReadJSON(text)",
              {{"", "line 1, column 1: the text ends too soon"},
               {"[1,\n \"é\", ]", "line 2, column 7: unexpected `]`"},
               {"{\"a\": 1", "line 1, column 8: the text ends too soon"},
               {"{} x", "line 1, column 4: unexpected `x` after the value"},
               {std::string("1\0", 2), "line 1, column 2: unexpected U+0000 after the value"},
               {"\"a\tb\"", "line 1, column 3: unexpected U+0009"},
               {"1e99999999999", "line 1, column 12: the number is out of range"}});
  check_steps({{R"(ReadJSON("\"\\ud800\""))", "error"},
               {R"(ReadJSON("\"\ud800\""))", "error"},
               {R"(WriteJSON("\ud800"))", "error"}});
}

TEST_CASE("Deep documents need no deep stack") {
  check_texts("WriteJSON(ReadJSON(text)) = text",
              {{times(100'000, "[") + times(100'000, "]"), "true"},
               {times(1'000'000, "["),
                "line 1, column 100001: arrays and objects are nested too deeply: the limit is 100000"}});
  check_texts("[WriteXML(ReadXML(text)) = text, ReadXML(text) = ReadXML(text)]",
              {{times(200'000, "<a>") + "x" + times(200'000, "</a>"), "[true, true]"}});
}

TEST_CASE("Malformed XML is an error with its place") {
  check_texts("ReadXML(text)", {{"", "line 1, column 1: no element found"},
                                {"<a>\n é<b></a>", "line 2, column 8: expected `</b>`"},
                                {"<a>", "line 1, column 4: expected `</a>`"},
                                {"<a/><b/>", "line 1, column 5: there is more after the root element"},
                                {"<a k='1' k='2'/>", "line 1, column 10: duplicate attribute"},
                                {"<a>&nbsp;</a>", "line 1, column 4: undefined entity"},
                                {"<a>1 < 2</a>", "line 1, column 7: unexpected U+0020"},
                                {std::string("<\0a\0/\0>\0", 8), "line 1, column 2: unexpected U+0000"}});
}

TEST_CASE("ReadXML loads nothing, and drops no entity in silence") {
  check_texts(
      "ReadXML(text)",
      {{"<!DOCTYPE a [<!ENTITY e 'x<b/>'>]><a>&e;</a>", "<a>x<b/></a>"},
       {"\uFEFF<?xml version='1.0' encoding='UTF-16'?><!DOCTYPE a SYSTEM 'a.dtd'><a>é</a>", "<a>é</a>"},
       {"<!DOCTYPE a [<!ENTITY e SYSTEM 'e.txt'>]>\n<a>&e;</a>",
        "line 2, column 4: an external entity is never loaded"},
       {"<!DOCTYPE a SYSTEM 'a.dtd'>\n<a>&e;</a>", "line 2, column 4: undefined entity"},
       {"<?xml version='1.0'?><!DOCTYPE a SYSTEM 'a.dtd'>\n<a k='&e;'/>",
        "line 2, column 1: undefined entity"}});
}

TEST_CASE("The declarations of an XML document expand only so far") {
  const auto chain = [](int length, std::size_t copies) {
    std::string text = "<!DOCTYPE a [<!ENTITY e0 'some text'>";
    for (int i = 1; i <= length; ++i)
      text +=
          "<!ENTITY e" + std::to_string(i) + " '" + times(copies, "&e" + std::to_string(i - 1) + ";") + "'>";
    return text + "]><a>&e" + std::to_string(length) + ";</a>";
  };
  const std::string defaults =
      "<!DOCTYPE a [<!ATTLIST b k CDATA '" + times(10'000, "x") + "'>]><a>" + times(10'000, "<b/>") + "</a>";
  CHECK(outcome_on(chain(999, 1), "ReadXML(text)") == "<a>some text</a>");
  CHECK(outcome_on(chain(1000, 1), "ReadXML(text)").ends_with("too many entities: the limit is 1000"));
  CHECK(outcome_on(chain(12, 10), "ReadXML(text)").ends_with("expand to too much text"));
  CHECK(outcome_on(defaults, "ReadXML(text)").ends_with("expand to too much text"));
}

}  // namespace orc::library
