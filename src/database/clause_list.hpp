// clause_list.hpp: the clauses of one predicate, and the indexes on them.
//
// An index is built when a call first needs it, and each change keeps it current in constant time.
// An erased clause stays linked until no cursor can see it: that is the logical update view.
#pragma once

#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "database/clause.hpp"
#include "database/index.hpp"

namespace hornet::detail {

// The clauses that may match one call, as they stood when it began. It merges two chains: those
// with the call's key, and those with a variable there. Both links are at candidates, or null.
struct Cursor {
  Link* keyed;
  Link* open;
  Generation now;

  [[nodiscard]] bool done() const { return keyed == nullptr && open == nullptr; }
  // The next candidate. Looks ahead, so that done() is known before the clause runs.
  Clause& take(std::span<const Term> arguments);
};

class ClauseList {
 public:
  void add(Clause& clause);
  void note_erased() { --live_; }
  void unlink(Clause& clause);

  [[nodiscard]] std::size_t size() const { return live_; }
  Cursor find(std::span<const Term> arguments, Generation now);
  // Those not erased, in order.
  [[nodiscard]] std::vector<Clause*> all() const;
  // Every linked clause, erased or not, last first. `visit` may unlink the one it is given.
  template <class Visit>
  void for_each_linked(Visit visit) {
    for (Link* link = chain_.last; link != nullptr;) {
      visit(*std::exchange(link, link->previous)->clause);
    }
  }

 private:
  // How to serve calls that bind these columns.
  struct Plan {
    Columns bound;
    Layout layout;
    Index* index;             // null until it is needed
    std::size_t valid_until;  // this many additions
  };

  Plan& plan_for(Columns bound);
  // Null if none helps.
  Index* index_for(std::span<const Term> arguments);
  Index* build_index(Layout layout);

  Chain chain_;
  std::size_t live_ = 0;
  std::size_t additions_ = 0;
  std::vector<std::unique_ptr<Index>> indexes_;  // a clause's siblings come in this order
  std::vector<Plan> plans_;
};

}  // namespace hornet::detail
