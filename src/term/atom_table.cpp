#include "term/atom_table.hpp"

#include <algorithm>
#include <bit>
#include <functional>

#include "term/utf8.hpp"

namespace hornet::detail {

AtomTable::AtomTable(Budget& budget) : budget_(budget) {
  entries_.reserve(2048);
  rehash();
#define HORNET_ATOM(name, text) pin(intern(text));
#include "term/known_atoms.def"
#undef HORNET_ATOM
  for (char32_t code = 0; code < ascii_.size(); ++code) ascii_[code] = pin(wide_character(code));
}

AtomTable::~AtomTable() {
  for (const Entry& entry : entries_) delete[] entry.text;
}

Atom AtomTable::intern(std::string_view text) {
  const auto hash = static_cast<std::uint32_t>(std::hash<std::string_view>{}(text));
  const std::size_t mask = buckets_.size() - 1;
  for (std::size_t at = hash & mask; buckets_[at].entry != 0; at = (at + 1) & mask) {
    const auto candidate = static_cast<Atom>(buckets_[at].entry - 1);
    if (buckets_[at].hash == hash && this->text(candidate) == text) return candidate;
  }
  return add(text, hash);
}

Atom AtomTable::wide_character(char32_t code) {
  std::string text;
  append_character(text, code);
  return intern(text);
}

Atom AtomTable::add(std::string_view text, std::uint32_t hash) {
  budget_.require(cost(text.size()));
  if (2 * count() >= buckets_.size()) rehash();
  if (free_.empty()) {
    entries_.emplace_back();
    free_.push_back(entries_.size() - 1);
  }
  char* copy = new char[text.size() + 1];
  *std::copy(text.begin(), text.end(), copy) = '\0';
  const std::uint32_t entry = free_.back();
  free_.pop_back();
  entries_[entry] = {copy, text.size(), count_characters(text), hash};
  place(entry);
  budget_.charge(cost(text.size()));
  bytes_since_sweep_ += cost(text.size());
  return static_cast<Atom>(entry);
}

void AtomTable::rehash() {
  buckets_.assign(std::bit_ceil(std::max<std::size_t>(4096, 2 * entries_.size() + 2)), {});
  for (std::size_t entry = 0; entry < entries_.size(); ++entry) {
    if (entries_[entry].text != nullptr) place(entry);
  }
}

void AtomTable::place(std::size_t entry) {
  const std::size_t mask = buckets_.size() - 1;
  std::size_t at = entries_[entry].hash & mask;
  while (buckets_[at].entry != 0) at = (at + 1) & mask;
  buckets_[at] = {entries_[entry].hash, static_cast<std::uint32_t>(entry + 1)};
}

std::vector<Atom> AtomTable::all() const {
  std::vector<Atom> atoms;
  for (std::size_t entry = 0; entry < entries_.size(); ++entry) {
    if (entries_[entry].text != nullptr) atoms.push_back(static_cast<Atom>(entry));
  }
  return atoms;
}

void AtomTable::mark(std::span<const Term> cells) {
  for (std::size_t at = 0; at < cells.size();) {
    mark(cells[at]);
    at += cells[at].is_header(HeaderKind::box) ? cells[at].box_cells() : 1;
  }
}

void AtomTable::sweep() {
  for (std::size_t at = entries_.size(); at-- > 0;) {
    Entry& entry = entries_[at];
    if (entry.text != nullptr && !entry.marked && !entry.pinned) {
      free_.push_back(at);
      budget_.refund(cost(entry.bytes));
      delete[] entry.text;
      entry.text = nullptr;
    }
    entry.marked = false;
  }
  rehash();
  bytes_since_sweep_ = 0;
}

}  // namespace hornet::detail
