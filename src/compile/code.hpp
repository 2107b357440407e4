// code.hpp: a block of bytecode, for a whole static predicate or for one dynamic clause.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "compile/instruction.hpp"
#include "term/copy.hpp"

namespace hornet::detail {

class Predicate;

// What an index looks at: an atomic value or a functor, as 64 bits. Two terms that unify have the
// same key, unless one is a variable and has none.
using Key = std::uint64_t;
inline constexpr Key no_key = 0;

Key box_key(Term box);

inline Key key_of(Term term) {
  if (!term.is_pointer()) return term.bits();
  if (term.is_structure()) return term.address(Tag::structure)->bits();
  if (term.is_list_cell()) return list_functor.bits();
  return term.is_box() ? box_key(term) : no_key;
}

// A hash whose high bits are good. Integers count up in the low half of a key and atoms in the high
// half; each half gets an irrational step of its own, which spreads such runs evenly.
constexpr std::uint64_t scramble(std::uint64_t bits) {
  return (bits & 0xFFFFFFFF) * (0x6A09E667F3BCC908 / 8) + (bits >> 32) * 0x9E3779B97F4A7C15;
}

// From keys to labels, by open addressing. A free entry has no key, and label 0.
struct SwitchTable {
  struct Entry {
    Key key = no_key;
    Word label = 0;
  };

  explicit SwitchTable(std::size_t keys)
      : entries(std::bit_ceil(4 * keys)), shift(64 - std::countr_zero(entries.size())) {}

  Entry& find(Key key) {
    // The two steps of scramble() in one, each with less precision than large tables need.
    std::size_t at = key * (std::uint64_t{0x6A09E667 / 8} << 32 | 0x9E3779B9) >> shift;
    while (entries[at].key != key && entries[at].key != no_key)
      at = (at + 1) & (entries.size() - 1);
    return entries[at];
  }

  std::vector<Entry> entries;
  int shift;
};

// Where the code from some instruction on came from. Places count cells of the stored clause.
struct Site {
  Word offset;                     // in the code, in words
  Word goal;                       // the place of the goal; 0 for the head
  std::array<Word, 2> operands{};  // in arithmetic, the places of the variables being evaluated
  std::uint64_t clause;
};

struct Code {
  std::vector<Word> words;
  std::vector<std::unique_ptr<StoredTerm>> literals;
  std::vector<std::unique_ptr<SwitchTable>> tables;
  std::vector<Site> sites;  // by offset
  Predicate* predicate = nullptr;

  [[nodiscard]] bool contains(const Word* address) const {
    return address >= words.data() && address < words.data() + words.size();
  }
  [[nodiscard]] const Site* site_at(const Word* address) const;
  void mark_atoms(AtomTable& atoms) const;
};

}  // namespace hornet::detail
