#pragma once

// Laws in the older dialects.

#include <functional>
#include <string>

#include "core/front_end.hpp"
#include "proptests/language/property.hpp"
#include "verify/generate/generator.hpp"

namespace orc::testing {

using DialectLaw = std::function<Trial(const std::string& text, const core::Options& options)>;

/// For one round of generated programs in each.
bool holds_in_older_dialects(const std::string& name, verify::GeneratorOptions options,
                             const DialectLaw& law);

}  // namespace orc::testing
