#include "database/variants.hpp"

#include <algorithm>

#include "term/inspect.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

Term offset_pointer(Tag tag, std::size_t cell) {
  return Term::from_bits(cell * sizeof(Term) + static_cast<std::uint64_t>(tag));
}

}  // namespace

std::size_t VariantHash::operator()(VariantKey key) const {
  std::uint64_t hash = 0;
  for (const Term cell : key) {
    hash = (hash ^ cell.bits()) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 32;
  }
  return hash;
}

bool VariantEqual::operator()(VariantKey left, VariantKey right) const {
  return std::ranges::equal(left, right);
}

VariantKey VariantEncoder::encode(Term term) {
  constexpr std::size_t surely_acyclic_cells = 4096;
  if (attempt(term, surely_acyclic_cells)) return cells_;
  if (is_cyclic(heap_, term)) throw type_error("acyclic_term", term);
  // A term that shares much may be far larger as a tree.
  const std::size_t room = (heap_.budget.limit - heap_.budget.used) / (4 * sizeof(Term));
  if (attempt(term, room)) return cells_;
  cells_ = std::vector<Term>();
  throw resource_error("program_space");
}

// Breadth first: the block is its own queue. Until the end, a variable that has been met is bound
// to a marker that holds its place.
bool VariantEncoder::attempt(Term term, std::size_t most_cells) {
  TemporaryBindings met;
  variables_.clear();
  cells_.assign(1, term);
  for (std::size_t at = 0; at < cells_.size(); ++at) {
    if (cells_[at].is_header(HeaderKind::box)) {
      at += cells_[at].box_cells() - 1;
      continue;
    }
    const Term node = cells_[at].deref();
    if (node.is_header(HeaderKind::marker)) {
      cells_[at] = offset_pointer(Tag::reference, (node.bits() >> 5) - 1);
    } else if (node.is_variable()) {
      if (node.is_attributed()) throw type_error("free_of_attvar", term);
      met.bind(node, Term::header(HeaderKind::marker, at + 1));
      variables_.push_back(node);
      cells_[at] = offset_pointer(Tag::reference, at);
    } else if (node.is_pointer()) {
      const std::size_t size = node.is_list_cell() ? 2
                               : node.is_box()     ? node.address()->box_cells()
                                                   : node.arity() + 1;
      if (cells_.size() + size > most_cells) return false;
      cells_[at] = offset_pointer(node.tag(), cells_.size());
      for (const Term cell : std::span(node.address(), size)) cells_.push_back(cell);
    } else {
      cells_[at] = node;
    }
  }
  return true;
}

std::size_t VariantSet::insert(VariantKey key) {
  if (2 * size() >= buckets_.size()) grow_buckets();
  const auto hash = static_cast<std::uint32_t>(VariantHash()(key));
  for (std::size_t at = hash;; ++at) {
    Bucket& bucket = buckets_[at & (buckets_.size() - 1)];
    if (bucket.number == 0) {
      append(key);
      bucket = {hash, static_cast<std::uint32_t>(size())};
    } else if (bucket.hash != hash || !VariantEqual()((*this)[bucket.number - 1], key)) {
      continue;
    }
    return bucket.number - 1;
  }
}

void VariantSet::append(VariantKey key) {
  // Vectors and buckets grow by doubling, so allow for their spare half.
  const std::size_t bytes = 2 * (key.size_bytes() + sizeof(std::size_t) + 2 * sizeof(Bucket));
  budget_.charge(bytes);
  charged_ += bytes;
  cells_.insert(cells_.end(), key.begin(), key.end());
  ends_.push_back(cells_.size());
}

void VariantSet::grow_buckets() {
  std::vector<Bucket> larger(std::max<std::size_t>(2, 2 * buckets_.size()));
  for (const Bucket bucket : buckets_) {
    if (bucket.number == 0) continue;
    std::size_t at = bucket.hash;
    while (larger[at & (larger.size() - 1)].number != 0) ++at;
    larger[at & (larger.size() - 1)] = bucket;
  }
  buckets_.swap(larger);
}

}  // namespace hornet::detail
