#pragma once

#include <set>
#include <sstream>
#include <string>
#include <vector>

namespace orc::oracle {

/// The words of a flag that may be repeated, and may hold several with commas between them.
inline std::set<std::string> words_of(const std::vector<std::string>& lists) {
  std::set<std::string> words;
  for (const std::string& list : lists) {
    std::istringstream stream(list);
    for (std::string word; std::getline(stream, word, ',');) words.insert(word);
  }
  return words;
}

}  // namespace orc::oracle
