#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <map>
#include <string>

#include "grammar/includes.hpp"
#include "grammar/unicode.hpp"
#include "spec-tests/support/catch.hpp"
#include "spec-tests/support/tree_shape.hpp"

namespace orc::grammar::testing {
namespace {

namespace fs = std::filesystem;
using namespace std::string_literals;

/// A warning about the first place where `marked` stands in the text.
std::string warning_at(const std::string& text, std::string_view marked) {
  Sources sources;
  const auto begin = static_cast<std::uint32_t>(text.find(marked));
  const Span span{&sources.add({"f", text}), begin, begin + static_cast<std::uint32_t>(marked.size())};
  return render({Severity::Warning, span, "m"});
}

/// A directory of files that lasts as long as one test.
class Folder {
 public:
  Folder() {
    std::string name = (fs::temp_directory_path() / "orc-includes-XXXXXX").string();
    REQUIRE(mkdtemp(name.data()) != nullptr);
    root = name;
  }
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder() {
    std::error_code ignored;
    fs::remove_all(root, ignored);
  }

  void write(const std::string& name, const std::string& text) const {
    fs::create_directories((root / name).parent_path());
    std::ofstream(root / name) << text;
  }

  /// The shape of a program in this folder with its includes expanded, or else the error.
  [[nodiscard]] std::string expand(const std::string& program, const IncludeSearch& search = {}) const {
    write("main.orc", program);
    Sources sources;
    Diagnostics diagnostics;
    Expression tree = parse_program(sources.read(root / "main.orc"), diagnostics).value();
    return expand_includes(tree, search, sources, diagnostics) ? Shape::of(tree)
                                                               : render(diagnostics.all().at(0));
  }

  fs::path root;
};

void check_mentions(const std::string& text, const std::string& part) {
  CAPTURE(text, part);
  CHECK(text.find(part) != std::string::npos);
}

TEST_CASE("Lines end at each of Orc's newlines, and columns count characters") {
  CHECK(warning_at("a\r\nb\rc\nd\fe\u0085f\u2028g\u2029éé x\ny", "x") ==
        "f:8:4: warning: m\n  éé x\n     ^\n");
  std::string lines;
  for (int i = 0; i < 1000; ++i) lines += "é\r\na\r\n";
  CHECK(warning_at(lines + "x", "x").starts_with("f:2001:1:"));
}

TEST_CASE("The underline stands below the span on a terminal") {
  CHECK(warning_at("\tab", "ab") == "f:1:2: warning: m\n      ab\n      ^^\n");
  CHECK(warning_at("編 排", "排") == "f:1:3: warning: m\n  編 排\n     ^^\n");
  CHECK(warning_at("e\u0301 x", "x") == "f:1:4: warning: m\n  e\u0301 x\n    ^\n");
  CHECK(warning_at("\x1b x", "x") == "f:1:3: warning: m\n  <U+001B> x\n           ^\n");
  CHECK(warning_at("a bc\nd", "bc\nd") == "f:1:3: warning: m\n  a bc\n    ^^\n");
}

TEST_CASE("Of a long line only a window is shown") {
  CHECK(warning_at(std::string(5000, 'a') + "x" + std::string(5000, 'b'), "x") ==
        fmt::format("f:1:5001: warning: m\n  ...{:a<120}x{:b<119}...\n  {:123}^\n", "", "", ""));
}

TEST_CASE("A diagnostic shows its notes, and needs no place") {
  const Diagnostic diagnostic{Severity::RuntimeError, {}, "m", {"n"}};
  CHECK(render(diagnostic) == "runtime error: m\n  n\n");
  CHECK(render(diagnostic, true) == "\x1b[1;31mruntime error:\x1b[0m m\n  n\n");
}

TEST_CASE("A byte order mark selects the encoding") {
  CHECK(Parsed("\xEF\xBB\xBFx").shape() == "x");
  CHECK(Parsed("\xFF\xFEx\0\xE9\0"s).shape() == "xé");
  CHECK(Parsed("\xFE\xFF\0\"\xD8\x3D\xDE\x00\0\""s).shape() == "string:<D83D><DE00>");
  check_mentions(Parsed("\xFF\xFEx\0\x3D\xD8"s).shape(), "test.orc:1:2: error: the text is not valid");
  check_mentions(Parsed("1\0+\0x\0"s).shape(), "UTF-16 without a byte order mark");
  check_mentions(Parsed("\"\0x\0\"\0"s).shape(), "UTF-16 without a byte order mark");
  check_mentions(Parsed("\"\0x\0y\0z\""s).shape(), "string:");
}

TEST_CASE("What has no encoding is replaced") {
  CHECK(to_utf8(u"a\U0001F600\xD800") == "a\U0001F600?");
  CHECK((to_utf16("a\xFF\U0001F600") == u"a\uFFFD\U0001F600"));
}

TEST_CASE("A file that cannot be read is named, with the reason") {
  Sources sources;
  CHECK_THROWS_WITH(sources.read("no-such.orc"), "cannot read no-such.orc: No such file or directory");
  CHECK_THROWS_WITH(sources.read("."), "cannot read .: Is a directory");
}

TEST_CASE("An include is looked up from the including file, at any depth") {
  const Folder folder;
  folder.write("lib/a.inc", "include \"b.inc\"");
  folder.write("lib/b.inc", "val b = 1");
  folder.write("b.inc", "val b = 2");
  CHECK(folder.expand("[lambda() = include \"lib/a.inc\" b]") ==
        "(list [(lambda . [] . . (block [(include 'lib/a.inc' [(include 'b.inc' [(val b 1)])])] b))])");
  check_mentions(folder.expand("include \"b.inc\" b", {{"none", "lib", "."}}), "(val b 1)");
  check_mentions(folder.expand("include \"b.inc\" include \"b.inc\" b"),
                 "(val b 2)]) (include 'b.inc' [(val b 2)");
}

TEST_CASE("Bundled files come last, and include only each other") {
  const std::map<std::string_view, std::string_view> files{{"a.inc", "include \"b.inc\""},
                                                           {"b.inc", "val b = 1"}};
  const IncludeSearch search{{"."}, [&files](std::string_view name) {
                               return files.contains(name) ? std::optional(files.at(name)) : std::nullopt;
                             }};
  const Folder folder;
  folder.write("b.inc", "val b = 2");
  check_mentions(folder.expand("include \"b.inc\" b", search), "(val b 2)");
  check_mentions(folder.expand("include \"a.inc\" b", search), "(val b 1)");
}

TEST_CASE("Of URIs, only those of local files are read") {
  const Folder folder;
  folder.write("a b.inc", "val a = 1");
  for (const char* start : {"file:", "file://", "FILE://localhost"}) {
    check_mentions(folder.expand(fmt::format("include \"{}{}/a%20b.inc\" a", start, folder.root.string())),
                   "(val a 1)");
  }
  check_mentions(folder.expand("include \"http://host.invalid/a.inc\" a"), "only local files");
  check_mentions(folder.expand("include \"file://host.invalid/a.inc\" a"), "only local files");
}

TEST_CASE("An include that cannot be expanded is an error with its place") {
  const Folder folder;
  folder.write("a.inc", "include \"sub/b.inc\"");
  folder.write("sub/b.inc", "include \"../a.inc\"");
  folder.write("bad.inc", "\nval = 1");
  check_mentions(folder.expand("include \"none.inc\" 1"), "main.orc:1:1: error: cannot include \"none.inc\"");
  check_mentions(folder.expand("include \"sub\" 1"), "Not a regular file");
  check_mentions(folder.expand(R"(include "bad.inc\u0000x" 1)"), "not the name of a file");
  check_mentions(folder.expand("include \"bad.inc\" 1"), "bad.inc:2:5: error: expected a pattern");
  check_mentions(folder.expand("include \"a.inc\" 1"), "a.inc includes itself");
  check_mentions(folder.expand("include \"main.orc\" 1"), "main.orc includes itself");
}

TEST_CASE("Includes that double at each level are cut short") {
  const Folder folder;
  folder.write("0.inc", "");
  for (int i = 1; i <= 40; ++i) {
    folder.write(fmt::format("{}.inc", i), fmt::format("include \"{0}.inc\" include \"{0}.inc\"", i - 1));
  }
  check_mentions(folder.expand("include \"40.inc\" 1"), "limit of 10000 includes");
}

}  // namespace
}  // namespace orc::grammar::testing
