#include "grammar/parse.hpp"
#include "library/catalog.hpp"
#include "library/data.hpp"
#include "spec-tests/library/fake_engine.hpp"
#include "spec-tests/support/catch.hpp"

namespace orc::library {

TEST_CASE("Integers are exact on both sides of a machine word") {
  check_steps({
      {"9223372036854775807 + 1", "9223372036854775808"},
      {"-9223372036854775808 - 1", "-9223372036854775809"},
      {"4294967296 * 4294967296", "18446744073709551616"},
      {"(-9223372036854775808) / (-1)", "9223372036854775808"},
      {"(-9223372036854775808) % (-1)", "0"},
      {"-(-9223372036854775808)", "9223372036854775808"},
      {"(1, 2)(2 ** 64 - 18446744073709551615)", "2"},
      {"[(-17) / 5, (-17) % 5, 17 % (-5), 0017]", "[-3, -2, 2, 17]"},
      {"[-(10 ** 20) / 7, -(10 ** 21 + 3) % 10]", "[-14285714285714285714, -3]"},
      {"[(-(2 ** 70) - 5) / 4, (-(2 ** 70) - 5) % 4, (2 ** 70 + 5) % (-4), 2 ** 70 % 1, 2 ** 70 / 2 ** 62]",
       "[-295147905179352825857, -1, 1, 0, 256]"},
      {"[(-9223372036854775808) / 2 ** 63, (-5) % 2 ** 64, 0 * 2 ** 64, -(2 ** 64) <: -1]",
       "[-1, -5, 0, true]"},
      {"[0 ** 0, 1 ** (-5), 0 ** (2 ** 40), (-1) ** 2147483647]", "[1, 1, 0, -1]"},
      {"5 ** (-1)", "error"},
      {"0 ** (-1)", "error"},
      {"(-1) ** 2147483648", "error"},
      {"4 / 0", "error: division by zero"},
      {"4 % 0.0", "error: division by zero"},
  });
}

TEST_CASE("Decimals are exact and keep their scale") {
  check_steps({
      {"[1.250 + 0.5, 0.7 - 0.70, 1.5 * 1.50, 7e2 * 3, -(0.0)]", "[1.750, 0.00, 2.250, 2.1E+3, 0.0]"},
      {"[9.0 / 3, 9 / 3.0, 300 / 1.0, 1 / 8.0, 0 / 2.0, 1.0 / (-16)]",
       "[3.0, 3, 3.0E+2, 0.125, 0E+1, -0.0625]"},
      {"[8 % 1.50, 1 % 1.50, 100 % 0.5, 7.25 % 2, (-7.5) % 2]", "[0.50, 1, 0, 1.25, -1.5]"},
      {"[0.5 ** 3, 3 ** 2.0, 1.50 ** 0]", "[0.125, 9, 1]"},
      {"[0.000001, 0.0000001, 0e-9, 12e0, 12.5e3, 1.0e-7]", "[0.000001, 1E-7, 0E-9, 12, 1.25E+4, 1.0E-7]"},
      {"[Floor(-2.5), Ceil(-2.5), Floor(0.05), Ceil(0.05), Floor(2e3), Ceil(7.00)]",
       "[-3, -2, 0, 1, 2000, 7]"},
  });
}

TEST_CASE("What no decimal holds becomes a binary64, which is never infinite or -0") {
  check_steps({
      {"[2.0 / 3, 81 ** 0.5, 2.0 ** (-11), 1e20 ** 0.5]", "[0.6666666666666666, 9.0, 4.8828125E-4, 1.0E10]"},
      {"[(2.0 / 3) * 3, (2.0 / 3) * 3.0, 9 ** 0.5 * 0.5]", "[2.0, 1.99999999999999980, 1.50]"},
      {"[(2.0 / 3) * 0 * (-1), 49 ** 0.5 % 4, Floor(1e60 ** 0.5)]",
       "[0.0, 3.0, 1000000000000000019884624838656]"},
      {"(-4) ** 0.5", "error"},
      {"1e400 / 3.0", "error"},
      {"10.0 ** 400.5", "error"},
  });
}

TEST_CASE("A result that is too large for memory is an error") {
  constexpr std::string_view too_large =
      "error: the number would be too large: the limit is 40 million digits";
  check_steps({
      {"10 ** 2000000000", too_large},
      {"1e999999999 + 1", too_large},
      {"1e-999999999 + 1", too_large},
      {"1e999999999 % 7", too_large},
      {"Floor(1e999999999)", too_large},
      {"1.5 ** 999999999", too_large},
      {"1e2000000000 * 1e2000000000", "error"},
      {"[1e999999999 :> 1, 1e-999999999 = 0, Floor(-1e-999999999), 0e999999999 + 1]", "[true, false, -1, 1]"},
      {"[1e999999999 / 4, 7 % 1e999999999]", "[2.5E+999999998, 7]"},
      {"Array(10 ** 12)",
       "error: Array needs a whole number no greater than 100000000, but got an integer (1000000000000)"},
      {R"("ab".repeat(2000000000))", "error"},
  });
  CHECK_FALSE(literal_value({grammar::Literal::Kind::Number, "1e99999999999"}));
}

TEST_CASE("Equality is by value, contents or identity; order is within one kind") {
  check_steps({
      {"[5 = 5.00, 25 ** 0.5 = 5, 5e1 = 50, 10 ** 30 = 1e30, 0.1 = 0.11]", "[true, true, true, true, false]"},
      {"[([1], Some(2)) = ([1.0], Some(2)), [1, 2] = [1], (1, 2) = (1, 2, 3)]", "[true, false, false]"},
      {"[{. a = 1 .} = {. b = 1 .}, None() = [], ((1, 2), 3) = ((1, 2), 4)]", "[false, false, false]"},
      {"[Cell() = Cell(), Interval(1, 2) = Interval(1, 2), Let = Let]", "[false, false, true]"},
      {R"(["\uffff" :> "\u{10000}", false <: true, -0.5 <: 0, -20 <: -1.5])", "[true, true, true, true]"},
      {"[] <: 1", "error: there is no order between a list ([]) and an integer (1)"},
  });
}

TEST_CASE("Values print in literal syntax, and Read takes that back") {
  check_steps({
      {R"([signal, null, ("\t\"é", None()), {. b = Some([]), a = 1, a = 2 .}, {. .}])",
       R"([signal, null, ("\t\"é", None()), {. a = 2, b = Some([]) .}, {.  .}])"},
      {R"("x" + ["y"] + 1.50)", R"("x[\"y\"]1.50")"},
      {"{. a = 1, b = 2 .} + {. b = 3 .}", "{. a = 1, b = 3 .}"},
      {"[Channel(), Channel().get, Interval(1, 2)]", "[<Channel>, <site get>, Interval(1, 2)]"},
      {R"(Read(Write([(-1, 2.50), {. k = "\n" .}, null])))", R"([(-1, 2.50), {. k = "\n" .}, null])"},
      {R"x(Read("{- c -} ( - 4 )"))x", "-4"},
      {R"x(Read("-(4)"))x", "error"},
      {R"(Read("- -4"))", "error"},
      {R"(Read("~true"))", "error"},
      {R"(Read("[1, x]"))",
       R"(error: Read cannot read "[1, x]" at line 1, column 5: expected a literal, or a list, tuple or record of literals)"},
  });
  FakeEngine engine;
  check_steps(engine, {{R"((Print("a"), Println(["b"])))", "(signal, signal)"}});
  CHECK(engine.take_log() == "a[\"b\"]\n");
}

TEST_CASE("A brief text is cut between characters, whatever the size of the value") {
  FakeEngine engine;
  CHECK(write_briefly(make_string("ééé"), engine.store(), 4) == "\"é…");
  CHECK(write_briefly(engine.evaluate("10 ** 5000 / 7"), engine.store(), 8) == "14285714…");
  CHECK(write_briefly(engine.evaluate("0.125 + 10 ** 20"), engine.store(), 8) == "10000000…");
  CHECK(write_briefly(engine.evaluate("1e3 * (10 ** 30 / 7)"), engine.store(), 8) == "1.428571…");
  Value shared;
  for (int i = 0; i < 200; ++i) shared = library::make_tuple(std::vector{shared, shared});
  CHECK(write_briefly(shared, engine.store(), 3) == "(((…");
}

TEST_CASE("Deep data is compared, printed and freed without recursion") {
  constexpr std::size_t depth = 300'000;
  const auto nest = [] {
    Value value = Value::nil();
    for (std::size_t i = 0; i < depth; ++i) value = make_cons(value, Value::nil());
    return value;
  };
  CHECK(equal(nest(), nest()));
  CHECK(write(nest(), Store{}).size() == 2 * depth + 2);
}

TEST_CASE("Each constructor has a tag of its own") {
  const ConstructorShape shape{"Node", 2};
  FakeEngine engine;
  engine.bind("Node", make_constructor(shape));
  engine.bind("Twin", make_constructor(shape));
  check_steps(engine, {
                          {"Node(1, null)", "Node(1, null)"},
                          {"[Node(1, 2) = Node(1, 2), Node(1, 2) = Twin(1, 2)]", "[true, false]"},
                          {"Node.unapply(Node(1, 2))", "(1, 2)"},
                          {"Twin.unapply(Node(1, 2))", "halt"},
                          {"Node(1)", "error: Node takes 2 arguments, but got 1"},
                          {"[Some.unapply(Some(null)), None.unapply(None())]", "[null, signal]"},
                          {"[Cons.unapply(Cons(1, Nil())), Nil.unapply([])]", "[(1, []), signal]"},
                          {"Cons.unapply([])", "halt"},
                      });
  CHECK(slots_of(engine.evaluate("Node(1, 2)"), engine.evaluate("Node"))->size() == 2);
  CHECK_FALSE(slots_of(engine.evaluate("None()"), builtin::some()));
  CHECK(is_constructor(builtin::none()));
  CHECK_FALSE(is_constructor(engine.evaluate("Node + {. unapply = Twin.unapply .}")));
}

TEST_CASE("Errors speak of the call and its arguments") {
  check_steps({
      {"true + 1", "error: `+` cannot add a Boolean (true) and an integer (1)"},
      {R"(2 * "x")", R"(error: `*` needs a number as argument 2, but got a string ("x"))"},
      {"-null", "error: unary `-` needs a number, but got null"},
      {"false && Ref()", "error: `&&` needs a Boolean as argument 2, but got a Ref"},
      {"1 : (2, 3)", "error: `:` needs a list as argument 2, but got a tuple (2, 3)"},
      {"Channel().get(1)", "error: get takes no arguments, but got 1"},
      {"Ref(1, 2)", "error: Ref takes 0 or 1 arguments, but got 2"},
      {"Cell().get", "error: a Cell has no member `get`; it has read, write, readD"},
      {"(1, 2)(2)", "error: index 2 is outside a tuple of length 2"},
      {"ListToTable([])(0)", "error: index 0 is outside a table of length 0"},
      {"MakeSite(Println)", "error: MakeSite needs a function, but got a site (Println)"},
      {R"(Error("no luck"))", "error: no luck"},
  });
}

TEST_CASE("Strings have the methods of Java's") {
  check_steps({
      {R"(["\u{1F600}".length(), "\u{1F600}".codePointAt(0), "banana".hashCode()])",
       "[2, 128512, -1396355227]"},
      {R"(["banana".indexOf("an", 2), "banana".indexOf("", 9), "banana".lastIndexOf(110), "a".indexOf("b")])",
       "[3, 6, 4, -1]"},
      {R"(["banana".substring(4), "banana".substring(1, 3), " a\n".trim(), "straße".toUpperCase()])",
       R"(["na", "an", "a", "STRASSE"])"},
      {R"(["ab".replace("", "-"), "aaa".replace("aa", "b"), "ab".repeat(2)])", R"(["-a-b-", "ba", "abab"])"},
      {R"(["a".compareTo("d"), "Ab".compareToIgnoreCase("aBc"), "ß".equalsIgnoreCase("ss")])",
       "[-3, -1, false]"},
      {R"(["ab".charAt(1), "ab".charAt(0) = "a", "ab".charAt(0) = "ba".charAt(1), "ab".indexOf("b".charAt(0))])",
       "[b, false, true, 1]"},
      {R"("ab".substring(1, 3))", "error: a string of length 2 has no range from 1 to 3"},
      {R"("ab".indexOf("a", "b"))",
       R"(error: indexOf needs an integer as argument 2, but got a string ("b"))"},
      {R"("ab".charAt(2))", "error"},
  });
}

TEST_CASE("Regular expressions are Java's, and take bounded time") {
  check_steps({
      {R"([",a,,".split(",").length.read(), ",a,,".split(",", -1).length.read(), ",".split(",").length.read()])",
       "[2, 4, 0]"},
      {R"(["".split(",")(0).read(), "a,b,c".split(",", 2)(1).read(), "xy".split("")(0).read()])",
       R"(["", "b,c", "x"])"},
      {R"x(["k=v".replaceAll("(\\w)=(\\w)", "$2=$1"), "aaa".replaceFirst("a", "\\$")])x",
       R"(["v=k", "$aa"])"},
      {R"(["é".matches("\\w"), "\u00a0".matches("\\s"), "é".matches("[\\W]"), "é".matches("\\p{L}")])",
       "[false, false, true, true]"},
      {R"(["}".matches("}"), ":".matches("[:a:]"), "\\d".matches("\\Q\\d\\E"), "aa".matches("a{2}")])",
       "[true, true, true, true]"},
      {R"(["\f".matches("."), "\r\n".matches("(?s).."), "\n\n".matches("(?s:.)."), "\n".matches("(?s)(?-s).")])",
       "[true, true, false, false]"},
      {R"("a".split("("))", R"(error: the regular expression "(" is malformed)"},
      {R"("a".replaceAll("a", "$1"))", "error"},
      {R"("a".repeat(60).matches("(a+)+b"))", "error"},
  });
}

TEST_CASE("Numbers and Booleans have Java's members") {
  check_steps({
      {"[2.50.toString(), 255.toString(16), true.toString()]", R"(["2.50", "ff", "true"])"},
      {"[4294967298.intValue(), (-2.9).intValue(), (1e40 ** 0.5).intValue(), 200.byteValue()]",
       "[2, -2, 2147483647, -56]"},
      {"[3.doubleValue(), 3.compareTo(3.5), true.compareTo(false), 3.equals(3)]", "[3.0, -1, 1, true]"},
      {"[(-7).mod(5), 12.gcd(18), (-8).bitLength(), 5.testBit(2), 2.max(2.5), (-1.5).abs()]",
       "[3, 6, 3, true, 2.5, 1.5]"},
  });
}

TEST_CASE("Every type in the catalog is in Orc's syntax") {
  const Catalog catalog;
  std::vector<std::string> types;
  const auto collect = [&](const Site& site) {
    types.insert(types.end(), site.types.begin(), site.types.end());
  };
  for (const std::string& location : catalog.site_locations())
    if (const Site* site = site_of(*catalog.find_site(location))) collect(*site);
  for (const char* name :
       {"String", "Number", "Integer", "Boolean", "Character", "Cell", "Ref", "Semaphore", "Counter",
        "Channel", "BoundedChannel", "SyncChannel", "Array", "Interval", "Intervals"})
    for (const Site& method : catalog.class_named(name)->methods) collect(method);
  REQUIRE(types.size() > 100);
  for (const std::string& type : types) {
    INFO(type);
    const grammar::Source source{.text = type};
    grammar::Diagnostics diagnostics;
    CHECK(grammar::parse_type(source, diagnostics).has_value());
  }
}

TEST_CASE("The catalog finds what is known, and nothing else") {
  Catalog catalog;
  CHECK(catalog.find_type("orc.lib.state.types.SyncChannelType") == "SyncChannel");
  CHECK(catalog.find_type("orc.types.Bot") == "Bot");
  CHECK_FALSE(catalog.find_type("orc.types.ChannelType"));
  CHECK(catalog.find_site("orc.lib.builtin.Let")->identical(builtin::let()));
  CHECK_FALSE(catalog.find_site("my.Own"));
  catalog.add_site("my.Own", std::make_shared<Site>(Site{.name = "Own"}));
  CHECK(catalog.find_site("my.Own")->as_site().name == "Own");
  CHECK(std::ranges::count(bundled_files(), "prelude.inc", &BundledFile::name) == 1);
}

}  // namespace orc::library
