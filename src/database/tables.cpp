#include "database/tables.hpp"

namespace hornet::detail {
namespace {

// With the allocator's overhead and the entry that finds it.
std::size_t table_cost(VariantKey call) { return 2 * sizeof(Table) + call.size_bytes(); }

}  // namespace

Table::Table(Budget& account, VariantKey key)
    : budget(account), call(key.begin(), key.end()), answers(account) {
  budget.charge(table_cost(call));
}

Table::~Table() { budget.refund(table_cost(call)); }

std::size_t Table::live_answer(std::size_t number) const {
  while (aggregates && number < answers.size() && aggregates->superseded[number]) ++number;
  return number;
}

Table& Tables::find(VariantKey call) {
  if (const auto known = by_call_.find(call); known != by_call_.end()) return *known->second;
  auto table = std::make_unique<Table>(heap_.budget, call);
  if (free_ids_.empty()) {
    free_ids_.push_back(by_id_.size());
    by_id_.emplace_back();
  }
  table->id = free_ids_.back();
  by_call_.emplace(table->call, table.get());
  free_ids_.pop_back();
  std::unique_ptr<Table>& slot = by_id_[table->id];
  return *(slot = std::move(table));
}

void Tables::free(const Table& table) {
  free_ids_.push_back(table.id);
  by_id_[table.id].reset();
}

std::vector<Table*> Tables::all() const {
  std::vector<Table*> tables;
  for (const auto& table : by_id_) {
    if (table && !table->abolished) tables.push_back(table.get());
  }
  return tables;
}

void Tables::begin(Table& table) {
  table.status = Table::Status::evaluating;
  table.depth = stack_.size();
  stack_.push_back(&table);
  components_.push_back({table.depth, {}});
  ++database_.code_pins;  // its consumers will point into code
}

void Tables::add_answer(Table& table, VariantKey answer) {
  const std::size_t known = table.answers.size();
  if (table.answers.insert(answer) != known) return;
  for (Consumer& consumer : table.consumers) enqueue(consumer);
}

// The new answer goes last, so that consumers which saw the old one see it too.
void Tables::replace_answer(Table& table, std::size_t group, VariantKey answer) {
  table.answers.append(answer);
  Table::Aggregates& aggregates = *table.aggregates;
  aggregates.superseded.push_back(false);
  if (const auto old = aggregates.best[group]) aggregates.superseded[*old] = true;
  aggregates.best[group] = table.answers.size() - 1;
  for (Consumer& consumer : table.consumers) enqueue(consumer);
}

void Tables::add_consumer(Table& source, Table& owner, Term resumption) {
  source.consumers.push_back({StoredTerm(heap_, resumption), &source, &owner});
  while (components_.back().depth > source.depth) {
    std::list<Consumer*>& older = components_[components_.size() - 2].queue;
    older.splice(older.end(), components_.back().queue);
    components_.pop_back();
  }
  if (source.answers.size() != 0) enqueue(source.consumers.back());
}

// First in, first out: with the mode min, any other order can improve an answer exponentially
// often.
void Tables::enqueue(Consumer& consumer) {
  if (consumer.queued) return;
  components_.back().queue.push_back(&consumer);
  consumer.queued = true;
}

bool Tables::is_leader(const Table& table) const {
  return table.status == Table::Status::evaluating && components_.back().depth == table.depth;
}

Consumer* Tables::next_consumer(const Table& leader) {
  if (!is_leader(leader)) return nullptr;
  std::list<Consumer*>& queue = components_.back().queue;
  while (!queue.empty()) {
    Consumer* consumer = queue.front();
    queue.pop_front();
    consumer->queued = false;
    if (consumer->next_answer < consumer->source->answers.size()) return consumer;
  }
  return nullptr;
}

Table& Tables::pop() {
  Table& table = *stack_.back();
  stack_.pop_back();
  if (components_.back().depth == table.depth) components_.pop_back();
  --database_.code_pins;
  table.status = Table::Status::complete;
  table.consumers.clear();
  table.feeding = nullptr;
  table.answers.seal();
  return table;
}

void Tables::finish(const Table& table) {
  if (!is_leader(table)) return;
  while (stack_.size() > table.depth) {
    Table& completed = pop();
    if (completed.abolished) abolish(completed);
  }
}

void Tables::abandon(const Table& table) {
  if (table.status != Table::Status::evaluating) return;
  const std::size_t depth = table.depth;
  while (components_.back().depth > depth) components_.pop_back();
  // Older tables of the same component live on, and must not call on the lost ones.
  if (components_.back().depth < depth) {
    const auto is_lost = [depth](const Consumer& consumer) {
      return consumer.owner->depth >= depth || consumer.source->depth >= depth;
    };
    components_.back().queue.remove_if([&](const Consumer* queued) { return is_lost(*queued); });
    for (std::size_t at = components_.back().depth; at < depth; ++at) {
      stack_[at]->consumers.remove_if(is_lost);
    }
  }
  while (stack_.size() > depth) {
    const Table& lost = pop();
    by_call_.erase(lost.call);
    free(lost);
  }
}

void Tables::abolish(Table& table) {
  table.abolished = true;
  if (table.status == Table::Status::evaluating) return;
  abolished_.push_back(&table);
  by_call_.erase(table.call);
}

void Tables::sweep(const std::function<bool(const Table&)>& is_in_use) {
  std::erase_if(abolished_, [&](const Table* table) {
    if (is_in_use(*table)) return false;
    free(*table);
    return true;
  });
}

void Tables::mark_atoms() const {
  for (const auto& table : by_id_) {
    if (!table) continue;
    heap_.atoms.mark(table->call);
    table->answers.mark_atoms(heap_.atoms);
    if (table->aggregates) table->aggregates->groups.mark_atoms(heap_.atoms);
  }
}

}  // namespace hornet::detail
