#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace orc::library_doc {

using Texts = std::vector<std::string>;

std::string code(std::string_view text);
std::string joined(const Texts& texts, std::string_view separator);

/// The alternatives of a type, one a line, for a cell of a table.
std::string type_cell(const Texts& types);

/// Nothing if there are no rows.
std::string table(const Texts& headings, const std::vector<Texts>& rows);

}  // namespace orc::library_doc
