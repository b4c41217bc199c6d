#include "grammar/include_lookup.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <utility>

#include "grammar/unicode.hpp"

namespace orc::grammar {
namespace {

namespace fs = std::filesystem;

/// In lower case; empty if the name is not a URI.
std::string uri_scheme(std::string_view name) {
  std::string scheme;
  for (const unsigned char byte : name) {
    if (byte == ':') return scheme;
    const bool may_follow = std::isdigit(byte) != 0 || byte == '+' || byte == '-' || byte == '.';
    if (std::isalpha(byte) == 0 && (scheme.empty() || !may_follow)) break;
    scheme += static_cast<char>(std::tolower(byte));
  }
  return {};
}

std::string percent_decoded(std::string_view text) {
  std::string decoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    auto byte = static_cast<unsigned char>(text[i]);
    if (byte == '%' && i + 2 < text.size()) {
      const char* digits = text.data() + i + 1;
      const bool escaped = std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
      if (escaped) {
        i += 2;
      } else {
        byte = '%';
      }
    }
    decoded += static_cast<char>(byte);
  }
  return decoded;
}

/// The path that a name stands for; nothing if it is a URI of anything but a file on this machine.
std::optional<std::string> local_path(std::string_view name) {
  const std::string scheme = uri_scheme(name);
  if (scheme.empty()) return std::string(name);
  if (scheme != "file") return std::nullopt;
  name.remove_prefix(scheme.size() + 1);
  if (name.starts_with("//")) {
    const std::string_view host = name.substr(2, name.find('/', 2) - 2);
    if (!host.empty() && host != "localhost") return std::nullopt;
    name.remove_prefix(2 + host.size());
  }
  return percent_decoded(name);
}

std::vector<fs::path> places_to_look(const fs::path& name, const fs::path& directory,
                                     const IncludeSearch& search) {
  if (name.is_absolute()) return {name};
  std::vector<fs::path> places;
  places.reserve(search.path.size());
  for (const fs::path& entry : search.path)
    places.push_back(entry == "." ? directory / name : directory / entry / name);
  if (places.empty()) places.push_back(directory / name);
  // To `Sources::read`, a lone dash is standard input.
  std::ranges::replace(places, fs::path("-"), fs::path("./-"));
  return places;
}

/// The one entry of a folder that has this name, however their accents are composed; or else the name itself.
fs::path entry_named(const fs::path& folder, const fs::path& name) {
  std::error_code error;
  if (fs::exists(folder / name, error)) return name;
  const std::string wanted = to_nfc(name.string());
  std::vector<fs::path> matches;
  for (fs::directory_iterator entry(folder / ".", error), end; entry != end; entry.increment(error)) {
    if (to_nfc(entry->path().filename().string()) == wanted) matches.push_back(entry->path().filename());
  }
  return matches.size() == 1 ? matches.front() : name;
}

/// Files that come from macOS often have their names in NFD, while people type NFC.
fs::path as_spelled_on_disk(const fs::path& path) {
  const auto is_plain = [](unsigned char byte) { return isascii(byte) != 0; };
  fs::path spelled;
  for (const fs::path& part : path)
    spelled /= std::ranges::all_of(part.native(), is_plain) ? part : entry_named(spelled, part);
  return spelled;
}

const Source* find_bundled(const fs::path& name, const IncludeSearch& search, Sources& sources) {
  const fs::path normal = name.lexically_normal();
  const auto text = search.bundled ? search.bundled(normal.generic_string()) : std::nullopt;
  if (!text) return nullptr;
  return &sources.add({normal.generic_string(), std::string(*text), normal.parent_path(), true});
}

}  // namespace

const Source* find_included_file(const std::string& name, Span span, const IncludeSearch& search,
                                 Sources& sources, Diagnostics& diagnostics) {
  const auto refuse = [&](std::string_view why, std::vector<std::string> notes = {}) {
    diagnostics.error(span, fmt::format("cannot include \"{}\": {}", name, why), std::move(notes));
    return nullptr;
  };
  const auto path = local_path(name);
  if (!path)
    return refuse("only local files can be included",
                  {"hint: save a copy beside the program, and include that"});
  if (path->empty() || path->find('\0') != std::string::npos) return refuse("this is not the name of a file");

  const fs::path directory = span.source == nullptr ? fs::path() : span.source->directory;
  std::string_view reason = "the file was not found";
  std::vector<std::string> tried;
  if (span.bundled()) {
    if (const Source* sibling = find_bundled(directory / *path, search, sources)) return sibling;
  } else {
    for (const fs::path& written : places_to_look(*path, directory, search)) {
      const fs::path place = as_spelled_on_disk(written);
      std::error_code error;
      const fs::file_status status = fs::status(place, error);
      if (!fs::is_regular_file(status)) {
        if (fs::is_directory(status)) reason = "it is a directory";
        tried.push_back(
            fmt::format("tried {}: {}", place.string(), error ? error.message() : "Not a regular file"));
        continue;
      }
      try {
        return &sources.read(place, span.source == nullptr ? default_dialect() : *span.source->dialect);
      } catch (const UnreadableFile& unreadable) {
        return refuse(unreadable.what());
      }
    }
  }
  if (const Source* bundled = find_bundled(*path, search, sources)) return bundled;
  return refuse(reason, std::move(tried));
}

}  // namespace orc::grammar
