#pragma once

// Programs for testing other implementations. They end, have few outcomes, and show nothing whose printed
// form is free.

#include <cstdint>
#include <string>

#include "verify/generate/choices.hpp"
#include "verify/generate/vocabulary.hpp"

namespace orc::verify {

struct PortableProgram {
  std::string text;  ///< In whole lines.
  Features features;
  Recipe recipe;
  const Vocabulary* vocabulary = &Vocabulary::standard();
};

/// Program number `index` of a seed. It is the same on every machine.
PortableProgram portable_program(std::uint64_t seed, std::uint64_t index, Features features = Features::all(),
                                 const Vocabulary& vocabulary = Vocabulary::standard());

/// The program that some choices make.
PortableProgram portable_program(Choices& choices, Features features = Features::all(),
                                 const Vocabulary& vocabulary = Vocabulary::standard());

}  // namespace orc::verify
