// atom_table.hpp: the text of atoms, each stored once, as UTF-8.
//
// Atoms are collected between goals, never during a built-in. C++ that keeps an atom for longer
// must pin it, or hold it in a StoredTerm.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "term/memory.hpp"
#include "term/term.hpp"

namespace hornet::detail {

class AtomTable {
 public:
  explicit AtomTable(Budget& budget);
  AtomTable(const AtomTable&) = delete;
  AtomTable& operator=(const AtomTable&) = delete;
  ~AtomTable();

  Atom intern(std::string_view text);
  Atom character(char32_t code) {
    return code < ascii_.size() ? ascii_[code] : wide_character(code);
  }
  // Keeps the atom for the engine's life.
  Atom pin(Atom name) {
    entries_[index(name)].pinned = true;
    return name;
  }

  // Stays where it is for the atom's life, and a NUL follows it.
  [[nodiscard]] std::string_view text(Atom name) const {
    return {entries_[index(name)].text, entries_[index(name)].bytes};
  }
  // In characters. The text is ASCII exactly if this is its size.
  [[nodiscard]] std::size_t length(Atom name) const { return entries_[index(name)].characters; }
  [[nodiscard]] std::size_t count() const { return entries_.size() - free_.size(); }
  // Every atom in the table.
  [[nodiscard]] std::vector<Atom> all() const;

  // A collection marks the atoms in all cells that are in use, and then sweeps.
  void mark(Term cell) {
    if (cell.is_atom() || cell.is_header(HeaderKind::functor)) {
      entries_[index(cell.atom())].marked = true;
    }
  }
  void mark(std::span<const Term> cells);
  void sweep();
  [[nodiscard]] std::size_t bytes_since_sweep() const { return bytes_since_sweep_; }

 private:
  struct Entry {
    char* text = nullptr;  // null while the entry is free
    std::size_t bytes = 0;
    std::size_t characters = 0;
    std::uint32_t hash = 0;
    bool pinned = false;
    bool marked = false;
  };
  struct Bucket {
    std::uint32_t hash = 0;
    std::uint32_t entry = 0;  // counts from 1; 0 is an empty bucket
  };

  static std::size_t index(Atom name) { return static_cast<std::size_t>(name); }
  static std::size_t cost(std::size_t bytes) { return bytes + 2 * sizeof(Entry) + 48; }
  Atom wide_character(char32_t code);
  Atom add(std::string_view text, std::uint32_t hash);
  void rehash();
  void place(std::size_t entry);

  Budget& budget_;
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> free_;
  std::vector<Bucket> buckets_;  // open addressing, at most half full
  std::array<Atom, 128> ascii_{};
  std::size_t bytes_since_sweep_ = 0;
};

}  // namespace hornet::detail
