#include "library/sites/outside.hpp"

#include <algorithm>
#include <array>

#include "grammar/unicode.hpp"
#include "library/data.hpp"
#include "library/sites/define.hpp"
#include "library/sites/tables.hpp"
#include "library/sites/url.hpp"
#include "library/values/boxes.hpp"
#include "library/values/text.hpp"

namespace orc::library {
namespace {

constexpr std::string_view invoke_type =
    "lambda(List[String]) :: {. writeIn :: lambda(String) :: Signal, closeIn :: lambda() :: Signal, "
    "readOut :: lambda() :: String, readOutD :: lambda() :: String, readOutAll :: lambda() :: String, "
    "readErr :: lambda() :: String, readErrD :: lambda() :: String, readErrAll :: lambda() :: String, "
    "exitValue :: lambda() :: Integer, terminate :: lambda() :: Signal .}";

Response ask_with_strings(Call& call) {
  for (std::size_t i = 0; i < call.arguments.size(); ++i) string_argument(call, i);
  return AskOutside{};
}

Response ask_to_post(Call& call) {
  string_argument(call, 0);
  // A line break would start another header.
  const auto fits_header = [](char16_t c) { return c == '\t' || (c >= ' ' && c <= '~'); };
  if (!std::ranges::all_of(string_argument(call, 1), fits_header))
    throw BadArgument(1, "a content type in printable ASCII");
  return AskOutside{};
}

Response ask_to_browse(Call& call) {
  if (!is_absolute_url(grammar::to_utf8(string_argument(call, 0)))) return Halt{};
  return AskOutside{};
}

Response ask_to_invoke(Call& call) {
  const std::vector<Value> words = items_of(list_argument(call, 0));
  if (words.empty()) throw BadArgument(0, "a list that starts with the name of a program");
  for (const Value& word : words) {
    if (!word.is(Kind::String)) throw BadArgument(0, "a list of strings");
    if (characters_of(word).find(u'\0') != std::u16string::npos)
      throw BadArgument(0, "strings without the character U+0000");
  }
  return AskOutside{};
}

Site outside_site(std::string_view name, std::string_view type, Body check = ask_with_strings) {
  return typed_site(name, Effect::Outside, {type}, std::move(check));
}

constexpr std::size_t operation_count = static_cast<std::size_t>(Operation::Terminate) + 1;

/// In the order of Operation.
const std::array<Site, operation_count>& operation_sites() {
  static const std::array<Site, operation_count> sites{
      outside_site("get", "lambda() :: String"),
      outside_site("post", "lambda(String, String) :: String", ask_to_post),
      outside_site("Browse", "lambda(String) :: Signal", ask_to_browse),
      outside_site("Prompt", "lambda(String) :: String"),
      outside_site("InvokeExecutable", invoke_type, ask_to_invoke),
      outside_site("writeIn", "lambda(String) :: Signal"),
      outside_site("closeIn", "lambda() :: Signal"),
      outside_site("readOut", "lambda() :: String"),
      outside_site("readOutD", "lambda() :: String"),
      outside_site("readOutAll", "lambda() :: String"),
      outside_site("readErr", "lambda() :: String"),
      outside_site("readErrD", "lambda() :: String"),
      outside_site("readErrAll", "lambda() :: String"),
      outside_site("exitValue", "lambda() :: Integer"),
      outside_site("terminate", "lambda() :: Signal"),
  };
  return sites;
}

std::string url_argument(const Call& call) {
  const Value& location = call.arguments[0];
  const bool is_url = location.is(Kind::Instance) && class_of(location)->name == "URL";
  if (!is_url && !location.is(Kind::String)) throw BadArgument(0, "a string or a URL");
  std::string url = displayed(location, call.engine.store());
  if (!is_web_url(url)) throw BadArgument(0, "a well-formed URL that starts with http:// or https://");
  return url;
}

Query query_argument(const Call& call) {
  if (call.arguments.size() < 2) return {};
  const Value& record = call.arguments[1];
  if (!record.is(Kind::Record)) throw BadArgument(1, "a record");
  Query query;
  for (const std::string& key : keys_of(record))
    query.emplace_back(key, displayed(*find_field(record, key), call.engine.store()));
  return query;
}

Response make_http(Call& call) {
  const std::string url = url_argument(call);
  return Publish{make_instance(http_class(), make_string(with_query(url, query_argument(call))))};
}

}  // namespace

// The class and the exports hold copies of the sites, and a user's site may have the same name as one.
std::optional<Operation> operation_of(const Site& site) {
  const auto is_same = [&](const Site& candidate) { return &candidate == &site; };
  const bool is_ours = std::ranges::any_of(operation_sites(), is_same) ||
                       std::ranges::any_of(http_class().methods, is_same) ||
                       std::ranges::any_of(outside_sites(), is_same, &Export::site);
  const auto& sites = operation_sites();
  const auto found = std::ranges::find(sites, site.name, &Site::name);
  if (!is_ours || found == sites.end()) return std::nullopt;
  return static_cast<Operation>(found - sites.begin());
}

const Site& site_for(Operation operation) {
  return operation_sites()[static_cast<std::size_t>(operation)];
}

Value process_record(const Value& process) {
  std::vector<std::pair<std::string, Value>> members;
  for (const Site& site : std::span(operation_sites()).subspan(static_cast<std::size_t>(Operation::WriteIn)))
    members.emplace_back(site.name, make_method(site, process));
  return make_record(std::move(members));
}

StandIn stand_in_for(Operation operation) {
  if (operation == Operation::Get || operation == Operation::Post)
    return {"HTTP", R"(def HTTP(url) = {. get = lambda() = "a page", post = lambda(body, kind) = "ok" .})"};
  if (operation == Operation::Browse) return {"Browse", "def Browse(url) = signal"};
  if (operation == Operation::Prompt) return {"Prompt", R"(def Prompt(question) = Let("yes" | "no"))"};
  return {"InvokeExecutable",
          R"(def InvokeExecutable(command) = {. readOutAll = lambda() = "its output" .})"};
}

/// The one field is the URL.
const Class& http_class() {
  static const Class type{
      .name = "HTTP",
      .methods = {site_for(Operation::Get), site_for(Operation::Post)},
      .properties = {{"url", "String", [](const Value& self) { return self.parts()[0]; }}},
      .shows_fields = true,
      .by_contents = true};
  return type;
}

const Exports& outside_sites() {
  static const Exports sites{
      {"orc.lib.web.HTTP",
       showing_arguments(pure_site(
           "HTTP", {"lambda(String) :: HTTP", "lambda(URL) :: HTTP", "lambda(String, {. .}) :: HTTP"},
           make_http))},
      {"orc.lib.web.Browse", site_for(Operation::Browse)},
      {"orc.lib.util.Prompt", site_for(Operation::Prompt)},
      {"orc.lib.util.InvokeExecutable", site_for(Operation::Invoke)},
  };
  return sites;
}

}  // namespace orc::library
