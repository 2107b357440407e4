#include "database/variants.hpp"

#include <algorithm>

#include "term/copy.hpp"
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

std::span<const Term> VariantSet::row(std::size_t number) const {
  if (starts_.empty()) return std::span(cells_).subspan(opening_ + number * width_, width_);
  return std::span(cells_).subspan(starts_[number], starts_[number + 1] - starts_[number]);
}

Term VariantSet::term(Heap& heap, std::size_t number) const {
  // The key is put together just above the heap's top, where its instance then replaces it.
  const std::span<const Term> rest = row(number);
  heap.require(opening_ + rest.size());
  Term* end = std::copy_n(cells_.begin(), opening_, heap.top);
  for (const Term cell : rest) *end++ = cell;
  return instantiate(heap, {heap.top, end});
}

std::size_t VariantSet::insert(VariantKey key) {
  if (4 * (size_ + 1) > 3 * buckets_.size()) grow_buckets();
  const auto hash = static_cast<std::uint32_t>(VariantHash()(key));
  const VariantKey rest = key.subspan(std::min(opening_, key.size()));
  for (std::size_t at = hash;; ++at) {
    Bucket& bucket = buckets_[at & (buckets_.size() - 1)];
    if (bucket.number == 0) {
      append(key);
      bucket = {hash, static_cast<std::uint32_t>(size_)};
    } else if (bucket.hash != hash || !VariantEqual()(row(bucket.number - 1), rest)) {
      continue;
    }
    return bucket.number - 1;
  }
}

void VariantSet::append(VariantKey key) {
  // Vectors and buckets grow by doubling, so allow for their spare half.
  const std::size_t bytes = 2 * (key.size_bytes() + sizeof(Bucket));
  budget_.charge(bytes);
  charged_ += bytes;
  if (size_ == 0) {
    opening_ = std::min<std::size_t>(key.size(), 2);
    width_ = key.size() - opening_;
    cells_.assign(key.begin(), key.end());
  } else {
    if (key.size() < opening_ ||
        !VariantEqual()(key.first(opening_), std::span(cells_).first(opening_))) {
      throw representation_error("table_answer");
    }
    if (starts_.empty() && key.size() != opening_ + width_) {
      for (std::size_t at = 0; at <= size_; ++at) starts_.push_back(opening_ + at * width_);
    }
    for (const Term cell : key.subspan(opening_)) cells_.push_back(cell);
    if (!starts_.empty()) starts_.push_back(cells_.size());
  }
  ++size_;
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
