// host_predicates.cpp: predicates whose solutions come from a function of the host.

#include "api/host_engine.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

struct HostPredicates : Service {
  HostEngine* engine = nullptr;
  // By functor. Shared, so that a function may define its own predicate anew while it runs.
  std::unordered_map<std::uint64_t, std::shared_ptr<Relation>> relations;
};

PrologError host_error(Heap& heap, const char* what) {
  Term text = atom::nil;
  try {
    text = from_host(heap, HostTerm::string(what));
  } catch (const Error&) {
    text = heap.string("a message that is not UTF-8");
  }
  return formal_error("host_error", {text});
}

Rows run_relation(HostEngine& engine, const Relation& relation, const HostTerm& call) {
  const std::size_t open_before = engine.open_queries();
  std::exception_ptr thrown;
  Rows rows;
  try {
    rows = relation(call.arguments());
  } catch (...) {
    thrown = std::current_exception();
  }
  engine.close_down_to(open_before);
  if (!thrown) return rows;
  Heap& heap = engine.machine().heap;
  try {
    std::rethrow_exception(thrown);
  } catch (const Halted& halted) {
    throw Halt{halted.status()};
  } catch (const Error& error) {
    throw ball(from_host(heap, error.term()));
  } catch (const std::exception& error) {
    throw host_error(heap, error.what());
  } catch (...) {
    throw host_error(heap, "unknown exception");
  }
}

// The function may run queries, which move terms, so none is held across it. A copy of the call
// comes back with the rows instead, and unifying that with the call ties their variables to it.
bool call_host(Args args) {
  Heap& heap = args.heap();
  const Functor functor = args.functor();
  const auto current_call = [&] {
    const Term call = heap.compound(functor);
    for (std::size_t at = 0; at < functor.arity(); ++at) call.args()[at] = args[at];
    return call;
  };
  const auto& predicates = args.service<HostPredicates>();
  const std::shared_ptr<Relation> relation = predicates.relations.at(functor.bits());
  const HostTerm call = to_host(heap, current_call());

  std::vector<HostTerm> results{call};
  for (std::vector<HostTerm>& row : run_relation(*predicates.engine, *relation, call)) {
    if (row.size() != functor.arity()) throw host_error(heap, "a row has the wrong length");
    results.push_back(HostTerm::compound(call.name(), std::move(row)));
  }
  const std::vector<Term> terms = list_items(from_host(heap, HostTerm::list(results)));
  return args.unify(terms[0], current_call()) &&
         args.unify_each(terms[0], std::span(terms).subspan(1));
}

}  // namespace

void define_host_predicate(HostEngine& engine, Functor functor, Relation relation) {
  Database& database = engine.machine().database;
  Predicate& predicate = database.predicate(atom::user, functor);
  predicate.builtin = nullptr;
  database.abolish(database.declare(atom::user, functor));
  predicate.builtin = call_host;
  predicate.nondeterministic = true;
  auto& predicates = service<HostPredicates>(engine.machine());
  predicates.engine = &engine;
  predicates.relations[functor.bits()] = std::make_shared<Relation>(std::move(relation));
}

}  // namespace hornet::detail
