#pragma once

// Each subcommand of orc-oracle is a `main`, whose first argument is its own name.

namespace orc::oracle {}  // namespace orc::oracle
