// tabling.cpp: the steps that stdlib/tabling/resolution.pl takes on the tables. Prolog knows a
// table by its id. An answer is an instance of the call's template, a term that holds the call's
// variables.

#include <unordered_set>

#include "builtins/registry.hpp"
#include "database/tables.hpp"
#include "machine/continuations.hpp"

namespace hornet::detail {
namespace {

struct Tabling : Service {
  explicit Tabling(Machine& machine)
      : tables(machine.heap, machine.database),
        encoder(machine.heap),
        template_name(machine.heap.atoms.pin(machine.heap.atom("answer"))) {}

  void mark_atoms(AtomTable& /*atoms*/) override { tables.mark_atoms(); }

  Tables tables;
  VariantEncoder encoder;
  Atom template_name;
  bool keeps_code = false;
};

Tables& tables(Args args) { return args.service<Tabling>().tables; }

VariantKey key(Args args, std::size_t position) {
  return args.service<Tabling>().encoder.encode(args[position]);
}

Term number(std::size_t value) { return Term::small(static_cast<std::int64_t>(value)); }

Table& table_at(Args args, std::size_t position, std::optional<Table::Status> status = {}) {
  Table* table = tables(args).by_id(args.natural(position));
  if (table == nullptr || (status && table->status != status)) {
    throw existence_error("table", args[position]);
  }
  return *table;
}

Table& evaluating(Args args, std::size_t position) {
  return table_at(args, position, Table::Status::evaluating);
}

bool unify_answer(Args args, std::size_t position, const Table& table, std::size_t answer) {
  return args.unify(position, table.answers.term(args.heap(), answer));
}

// '$table_find'(+Call, -Table, -Template)
bool table_find(Args args) {
  Tabling& tabling = args.service<Tabling>();
  const Table& table = tabling.tables.find(tabling.encoder.encode(args[0]));
  return args.unify(2, args.heap().compound(tabling.template_name, tabling.encoder.variables())) &&
         args.unify(1, number(table.id));
}

template <Table::Status Wanted>
bool table_has_status(Args args) {
  return table_at(args, 0).status == Wanted;
}

bool table_begin(Args args) {
  Table& table = table_at(args, 0, Table::Status::fresh);
  tables(args).begin(table);
  return true;
}

bool table_finish(Args args) {
  Table& table = evaluating(args, 0);
  table.clauses_done = true;
  tables(args).finish(table);
  return true;
}

bool table_abandon_unfinished(Args args) {
  const Table& table = table_at(args, 0);
  if (!table.clauses_done) tables(args).abandon(table);
  return true;
}

// '$table_add'(+Table, +Answer)
bool table_add(Args args) {
  tables(args).add_answer(evaluating(args, 0), key(args, 1));
  return true;
}

// '$table_best'(+Table, +Index, -Group, -Best): Best is the group's answer, or [] if it has none.
bool table_best(Args args) {
  Table& table = evaluating(args, 0);
  if (!table.aggregates) table.aggregates = std::make_unique<Table::Aggregates>(table.budget);
  const std::size_t group = table.aggregates->groups.insert(key(args, 1));
  table.aggregates->best.resize(table.aggregates->groups.size());
  const std::optional<std::size_t> best = table.aggregates->best[group];
  return args.unify(2, number(group)) &&
         (best ? unify_answer(args, 3, table, *best) : args.unify(3, atom::nil));
}

// '$table_replace'(+Table, +Group, +Answer)
bool table_replace(Args args) {
  Table& table = evaluating(args, 0);
  const std::size_t group = args.natural(1);
  if (!table.aggregates || group >= table.aggregates->best.size()) return false;
  tables(args).replace_answer(table, group, key(args, 2));
  return true;
}

// '$table_suspend'(+Call, +Ball): as shift/1, with errors that speak of tables.
bool table_suspend(Args args) {
  try {
    return suspend(args.machine(), args[1]);
  } catch (const PrologError& error) {
    if (error.name != "permission_error" && error.name != "existence_error") throw;
    if (!error.words.empty() && error.words.back() == "negation_or_aggregate") {
      throw permission_error("negate_or_aggregate", "incomplete_table", args[0])
          .because(
              "the tabled goal depends on its own negation, or on the list of its own answers");
    }
    throw permission_error("wait_for", "incomplete_table", args[0])
        .because("a woken goal or a nested query cannot use a table that is still being filled");
  }
}

// '$table_wait'(+Source, +Owner, +Resumption)
bool table_wait(Args args) {
  tables(args).add_consumer(evaluating(args, 0), evaluating(args, 1), args[2]);
  return true;
}

// '$table_next_consumer'(+Leader, -Resumption): on backtracking, each consumer that has work then.
bool table_next_consumer(Args args) {
  Table& leader = evaluating(args, 0);
  leader.feeding = tables(args).next_consumer(leader);
  if (leader.feeding == nullptr) return false;
  args.retry_with(atom::nil);
  return args.unify(1, leader.feeding->resumption.get());
}

// '$table_feed'(+Leader, -Answer): each answer that that consumer has not seen, late ones too.
bool table_feed(Args args) {
  Consumer* consumer = evaluating(args, 0).feeding;
  if (consumer == nullptr) return false;
  const Table& source = *consumer->source;
  consumer->next_answer = source.live_answer(consumer->next_answer);
  if (consumer->next_answer == source.answers.size()) return false;
  args.retry_with(atom::nil);
  return unify_answer(args, 1, source, consumer->next_answer++);
}

// '$table_answer'(+Table, -Answer). The choice point holds the table's address, for sweep_tables.
bool table_answer(Args args) {
  const Table& table = table_at(args, 0, Table::Status::complete);
  const std::size_t answer =
      args.is_retry() ? args.second_state().small_value() : table.live_answer(0);
  if (answer == table.answers.size()) return false;
  const std::size_t next = table.live_answer(answer + 1);
  if (next != table.answers.size()) args.retry_with(disguise(&table), number(next));
  return unify_answer(args, 1, table, answer);
}

void sweep_tables(Args args) {
  std::unordered_set<std::uint64_t> saved;
  for (ChoicePoint* choice = args.machine().choice; choice != nullptr; choice = choice->previous) {
    for (const Term cell : std::span(choice->saved(), choice->count)) saved.insert(cell.bits());
  }
  tables(args).sweep([&](const Table& table) { return saved.contains(disguise(&table).bits()); });
}

// '$table_abolish'(+Pattern): of the tables whose Module:Call unifies with the pattern.
bool table_abolish(Args args) {
  const std::vector<Table*> all = tables(args).all();
  for (Table* table : all) {
    const HeapMark mark(args.heap());
    if (args[0].is_variable() || args.can_unify(args[0], instantiate(args.heap(), table->call))) {
      tables(args).abolish(*table);
    }
  }
  if (!all.empty()) sweep_tables(args);
  return true;
}

// '$tables'(-Pairs): Module:Call-Table for each table that a call would find.
bool list_tables(Args args) {
  Heap& heap = args.heap();
  std::vector<Term> pairs;
  for (const Table* table : tables(args).all()) {
    pairs.push_back(
        heap.compound(atom::minus, {instantiate(heap, table->call), number(table->id)}));
  }
  return args.unify(0, heap.list(pairs));
}

Predicate& declared(Args args, std::size_t position) {
  const auto [module, head] = strip_module(args.module(), args[position]);
  if (!head.is_callable()) throw expected("callable", head);
  return args.machine().database.declare(module, head.functor());
}

// '$wrap_predicate'(:Head, :Wrapper, :Worker)
bool wrap_predicate(Args args) {
  Predicate& predicate = declared(args, 0);
  Predicate& wrapper = declared(args, 1);
  Predicate& worker = declared(args, 2);
  const std::size_t arity = predicate.functor.arity();
  if (wrapper.functor.arity() != arity || worker.functor.arity() != arity || &worker == &predicate)
    return false;
  args.machine().database.wrap(predicate, &wrapper, &worker);
  return true;
}

// '$unwrap_predicate'(:Head): fails if it is not wrapped.
bool unwrap_predicate(Args args) {
  Database& database = args.machine().database;
  const auto [module, head] = strip_module(args.module(), args[0]);
  Predicate* predicate = head.is_callable() ? database.find(module, head.functor()) : nullptr;
  if (predicate == nullptr || predicate->wrapper == nullptr) return false;
  database.wrap(*predicate, nullptr, nullptr);
  return true;
}

// A continuation in the program's hands may be called at any time, so its code must stay.
bool keep_code(Args args) {
  if (!std::exchange(args.service<Tabling>().keeps_code, true)) ++args.machine().database.code_pins;
  return true;
}

}  // namespace

void define_tabling_builtins(Machine& machine) {
  define_builtins(machine, {{"$table_find", 3, table_find},
                            {"$table_is_fresh", 1, table_has_status<Table::Status::fresh>},
                            {"$table_is_complete", 1, table_has_status<Table::Status::complete>},
                            {"$table_begin", 1, table_begin},
                            {"$table_finish", 1, table_finish},
                            {"$table_abandon_unfinished", 1, table_abandon_unfinished},
                            {"$table_add", 2, table_add},
                            {"$table_best", 4, table_best},
                            {"$table_replace", 3, table_replace},
                            {"$table_wait", 3, table_wait},
                            {"$table_next_consumer", 2, table_next_consumer, Determinism::nondet},
                            {"$table_feed", 2, table_feed, Determinism::nondet},
                            {"$table_answer", 2, table_answer, Determinism::nondet},
                            {"$table_abolish", 1, table_abolish},
                            {"$tables", 1, list_tables},
                            {"$table_suspend", 2, table_suspend, Determinism::nondet},
                            {"$wrap_predicate", 3, wrap_predicate},
                            {"$unwrap_predicate", 1, unwrap_predicate},
                            {"$keep_code", 0, keep_code}});
}

}  // namespace hornet::detail
