// tables.hpp: the answers to tabled calls, and the work that is left to complete them.
//
// Tables under evaluation lie on a stack, oldest first, which is cut into components: runs of
// tables that may depend on each other. Invariant: no table waits for answers from an older
// component, since that merges the two. So the top component is complete once all its clauses have
// run and no consumer has an answer left to see. stdlib/tabling/resolution.pl runs the Prolog side.
#pragma once

#include <functional>
#include <list>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "database/database.hpp"
#include "database/variants.hpp"
#include "term/copy.hpp"

namespace hornet::detail {

struct Table;

// A call that waits for a table's answers, with the rest of the clause that made it.
struct Consumer {
  StoredTerm resumption;
  Table* source;
  Table* owner;  // whose clause it is
  std::size_t next_answer = 0;
  bool queued = false;
};

struct Table {
  enum class Status : std::uint8_t { fresh, evaluating, complete };

  // For a table with modes: which answer is the best so far for each combination of the others.
  struct Aggregates {
    explicit Aggregates(Budget& budget) : groups(budget) {}

    VariantSet groups;
    std::vector<std::optional<std::size_t>> best;  // by group
    std::vector<bool> superseded;                  // by answer
  };

  Table(Budget& account, VariantKey key);
  ~Table();

  // The first answer from this one on that still counts, or answers.size().
  [[nodiscard]] std::size_t live_answer(std::size_t number) const;

  Budget& budget;
  std::vector<Term> call;
  VariantSet answers;
  std::unique_ptr<Aggregates> aggregates;
  std::list<Consumer> consumers;
  Consumer* feeding = nullptr;  // of a leader: the consumer that it has resumed
  std::size_t id = 0;
  std::size_t depth = 0;  // on the stack, while evaluating
  Status status = Status::fresh;
  bool clauses_done = false;  // its first call has returned, and left the rest to the leader
  bool abolished = false;
};

class Tables {
 public:
  Tables(Heap& heap, Database& database) : heap_(heap), database_(database) {}

  // Made, fresh, on first mention.
  Table& find(VariantKey call);
  // Null if there is no such table.
  [[nodiscard]] Table* by_id(std::size_t id) const {
    return id < by_id_.size() ? by_id_[id].get() : nullptr;
  }
  [[nodiscard]] std::vector<Table*> all() const;

  void begin(Table& table);
  void add_answer(Table& table, VariantKey answer);
  void replace_answer(Table& table, std::size_t group, VariantKey answer);
  void add_consumer(Table& source, Table& owner, Term resumption);
  // A consumer with answers to see. Null if there is none, or the table leads no component.
  Consumer* next_consumer(const Table& leader);
  // Completes the table's component, if it leads one.
  void finish(const Table& table);
  // Forgets the table and all newer ones under evaluation, which an exception has cut short.
  void abandon(const Table& table);

  // The next call starts anew. A table under evaluation serves until it is complete.
  void abolish(Table& table);
  // Frees abolished tables, but for those that calls are still reading.
  void sweep(const std::function<bool(const Table&)>& is_in_use);
  void mark_atoms() const;

 private:
  struct Component {
    std::size_t depth;  // of its oldest table, the leader
    std::list<Consumer*> queue;
  };

  [[nodiscard]] bool is_leader(const Table& table) const;
  void enqueue(Consumer& consumer);
  Table& pop();
  void free(const Table& table);

  Heap& heap_;
  Database& database_;
  std::vector<std::unique_ptr<Table>> by_id_;
  std::vector<std::size_t> free_ids_;
  std::unordered_map<VariantKey, Table*, VariantHash, VariantEqual> by_call_;
  std::vector<Table*> abolished_;
  std::vector<Table*> stack_;
  std::vector<Component> components_;
};

}  // namespace hornet::detail
