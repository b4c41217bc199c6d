#pragma once

// Random programs that are well scoped, small, and nearly always finite in their states.

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "verify/generate/productions.hpp"
#include "verify/generate/sorts.hpp"
#include "verify/generate/vocabulary.hpp"

namespace orc::verify {

enum class Discipline : std::uint8_t {
  WellTyped,   ///< And outside the known holes of the type system.
  NearMisses,  ///< Now and then a part has the wrong sort, but it stays outside those holes.
  WellScoped,  ///< It may fail in any way.
};

struct GeneratorOptions {
  Discipline discipline = Discipline::WellScoped;
  bool clocks = true;
  int depth = 2;  ///< Of an expression in a hole, without its leaves.
  Features features = Features::all();
  bool probes = false;  ///< Whether probes stand among the other expressions.
  /// `random_program` leaves out the features that it lacks.
  const Vocabulary* vocabulary = &Vocabulary::standard();
};

class ProgramGenerator {
 public:
  ProgramGenerator(Choices& choices, const GeneratorOptions& options)
      : choices_(choices), options_(options) {}

  /// Fills the holes of a form; productions.hpp has the notation. Names, sorts and named holes keep their
  /// meaning from call to call. `scope`, as in a hole, is in scope in every hole.
  std::string fill(std::string_view form, std::string_view scope = {});

  /// The expression of a whole program.
  std::string goal();

  /// A probe that needs no more than `features`. Its holes keep to the options.
  std::string probe(Features features);

  /// For the holes that are yet to be filled.
  void set_options(const GeneratorOptions& options) { options_ = options; }

  /// The variables of the pattern that `fill` has put for a letter.
  [[nodiscard]] std::vector<std::string> variables_of(char pattern) const;

 private:
  struct Variable {
    std::string name;
    Sort sort;
  };
  using Scope = std::vector<Variable>;

  struct Piece {
    std::string text;
    std::string derived;  ///< Of a pattern,
    Scope variables;      ///< and what it binds.
  };

  /// One use of a form.
  struct Instance {
    Scope scope;
    int depth = 0;  ///< Of its expressions.
    int pattern_depth = 2;
    SortBindings sorts;
    std::map<char, Piece> pieces;
  };

  std::string expression(const Sort& sort, const Scope& scope, int depth);
  Piece pattern(const Sort& sort, int depth);
  const Production& choose(std::span<const Production> table, const Sort& sort, int depth);

  std::string expand(std::string_view annotated, Instance& instance);
  void draw_patterns(std::string_view form, Instance& instance);
  std::string expand_hole(std::string_view& form, Instance& instance);
  Sort read_instance(std::string_view& text, Instance& instance);
  Scope read_scope(std::string_view text, Instance& instance);
  const Piece& piece(char letter, Instance& instance);

  Choices& choices_;
  GeneratorOptions options_;
  Instance outermost_;
  int names_ = 0;
};

/// A form with its annotations, or without them.
std::string with_annotations_for(Features features, std::string_view form);

/// Makes a generated expression a program, by declaring the fixtures that it mentions.
std::string with_fixtures(std::string expression, Features features = Features::all());

std::string random_program(Choices& choices, GeneratorOptions options);

}  // namespace orc::verify
