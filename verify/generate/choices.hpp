#pragma once

// What a generator draws from. It records each choice, so that a simpler record makes a simpler thing.

#include <cstddef>
#include <functional>
#include <vector>

namespace orc::verify {

/// The choices that made one thing, and those that made each of its parts.
struct Recipe {
  std::vector<std::size_t> choices;
  std::vector<Recipe> parts;
};

/// Follows a recipe, and extends it where it runs out. A generator must make 0 its simplest choice.
class Choices {
 public:
  /// Gives a number below its argument.
  using Source = std::function<std::size_t(std::size_t)>;

  /// Without a source, each choice beyond the recipe is 0.
  explicit Choices(Recipe recipe, Source source = {});

  std::size_t below(std::size_t bound);
  /// False is the simpler answer.
  bool one_in(std::size_t n) { return below(n) + 1 == n; }
  template <class Items>
  const auto& one_of(const Items& items) {
    return items[below(items.size())];
  }

  /// Keeps the choices of `make` apart, so that shrinking them does not disturb the others.
  template <class Make>
  auto part(Make make) {
    enter();
    auto made = make();
    leave();
    return made;
  }

  /// Exactly the choices that have been made.
  [[nodiscard]] const Recipe& record() const { return open_.front().made; }

 private:
  struct OpenPart {
    Recipe given;
    Recipe made;
  };

  void enter();
  void leave();

  Source source_;
  std::vector<OpenPart> open_;
};

/// The recipes that are one step simpler, the boldest first. Taking such steps always comes to an end.
std::vector<Recipe> simpler_recipes(const Recipe& recipe);

}  // namespace orc::verify
