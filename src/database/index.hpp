// index.hpp: a hash table from the keys in some columns of a head to the clauses that have them.
//
// A column is one of the first eight arguments, or one of the first three arguments of that. Its
// key is its principal functor. Each has a *deep* twin, whose key is a hash of the whole term.
#pragma once

#include <deque>
#include <span>
#include <vector>

#include "database/clause.hpp"

namespace hornet::detail {

using Columns = std::uint64_t;  // a set: four bits to an argument, and the deep twins above them

// The columns, not deep, in which the call has no variable.
Columns bound_columns(std::span<const Term> arguments);
// Those of these deep columns for which the call has a key.
Columns keyed_columns(std::span<const Term> arguments, Columns deep);

struct Layout {
  Columns columns;   // none if no index would help
  std::size_t keys;  // an estimate
  Columns deeper;    // the deep columns that would help further, in a call that has keys for them
};
// Takes those of the bound columns that best tell the clauses apart.
Layout choose_layout(std::span<Clause* const> clauses, Columns bound);

// Clauses in order. `first` skips those known to be erased, which stay linked before it.
struct Chain {
  Link* first = nullptr;
  Link* last = nullptr;

  void insert(Link& link, bool at_front);
  void remove(Link& link);
  Link* first_live() {
    while (first != nullptr && first->clause->erased()) first = first->next;
    return first;
  }
};

class Index {
 public:
  explicit Index(Layout layout);

  [[nodiscard]] Columns columns() const { return columns_; }
  Link& add(Clause& clause, bool at_front);
  void remove(Link& link);
  // The call must bind all the columns.
  Link* keyed(std::span<const Term> arguments);
  Link* open() { return open_.first_live(); }

 private:
  struct Bucket {
    Key key = no_key;
    Chain chain;
  };

  Bucket& bucket(Key key);
  Chain& chain_of(const Clause& clause);
  void rehash(std::size_t keys);

  Columns columns_;
  std::vector<Bucket> buckets_;  // open addressing; emptied buckets go at the next rehash
  std::size_t used_ = 0;
  Chain open_;  // clauses with a variable in one of the columns
  std::deque<Link> links_;
  Link* free_links_ = nullptr;
};

}  // namespace hornet::detail
