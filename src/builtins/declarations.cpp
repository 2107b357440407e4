// declarations.cpp: the built-ins that declare, import and abolish predicates.
#include "builtins/declarations.hpp"

#include "builtins/registry.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

// Takes a list or a conjunction, with modules anywhere, and passes over options after `as`.
template <class Visit>
void for_each_declared(Args args, Visit visit) {
  if (is_cyclic(args.heap(), args[0])) throw type_error("predicate_indicator", args[0]);
  const Atom as = args.heap().atom("as");
  for (std::vector<Qualified> pending{{args.module(), args[0]}}; !pending.empty();) {
    const auto [module, term] = strip_module(pending.back().module, pending.back().term);
    pending.pop_back();
    if (term.is_list_cell() || term.is(atom::comma, 2) || term.is(as, 2)) {
      if (term.name() != as) pending.push_back({module, term.arg(1)});
      pending.push_back({module, term.arg(0)});
    } else if (term != atom::nil) {
      visit(module, term);
    }
  }
}

template <class Mark>
bool declare_each(Args args, Mark mark) {
  for_each_declared(args, [&](Atom context, Term term) {
    const auto [module, functor] = to_indicator(args.heap(), context, term);
    mark(database_of(args).declare(module, functor));
  });
  return true;
}

// dynamic(+Indicators): lets assert and retract change these predicates, which exist from now on.
bool dynamic(Args args) {
  return declare_each(args, [&](Predicate& predicate) {
    if (args.heap().iso && !predicate.dynamic && predicate.clauses.size() > 0) {
      throw permission_error("modify", "static_procedure",
                             args.heap().indicator(predicate.functor));
    }
    database_of(args).make_dynamic(predicate);
  });
}

// discontiguous(+Indicators): the clauses of these predicates need not stand together.
bool discontiguous(Args args) {
  return declare_each(args, [](Predicate& predicate) { predicate.discontiguous = true; });
}

// multifile(+Indicators): several files may give clauses to these predicates.
bool multifile(Args args) {
  return declare_each(args, [](Predicate& predicate) { predicate.multifile = true; });
}

// meta_predicate(+Heads): arguments marked 0 to 9, `:`, `^` or `//` arrive as Module:Argument.
bool meta_predicate(Args args) {
  for_each_declared(args,
                    [&](Atom module, Term head) { database_of(args).declare_meta(module, head); });
  return true;
}

// abolish(+Indicator): removes a predicate with all its clauses. Under --iso it must be dynamic.
bool abolish(Args args) {
  Database& database = database_of(args);
  const auto [module, functor] = to_indicator(args.heap(), args.module(), args[0]);
  Predicate* found = database.resolve(module, functor, false);
  if (found == nullptr && !(database.is_protected && database.is_protected(functor))) return true;
  if (found == nullptr || (!found->dynamic && (args.heap().iso || found->module.library))) {
    throw permission_error("modify", "static_procedure", args.heap().indicator(functor));
  }
  if (found->dynamic && !args.heap().iso) {
    for (Clause* clause : found->clauses.all()) database.erase(*clause);
  } else {
    database.abolish(*found);
  }
  return true;
}

// '$import'(+Into, +Name, +Module:Name/Arity, -Outcome): Outcome is `imported`, `overridden` by
// the module's own definition, or taken(Other) if that module's is imported already.
bool import_predicate(Args args) {
  Heap& heap = args.heap();
  Database& database = database_of(args);
  Predicate* definition = &indicated_predicate(args, 2);
  while (!definition->is_own() && definition->import != nullptr) definition = definition->import;
  const Predicate& local =
      database.predicate(args.atom(0), {args.atom(1), definition->functor.arity()});
  Term outcome = heap.atom("imported");
  if (&local == definition || local.import == definition) return args.unify(3, outcome);
  if (local.is_own()) {
    outcome = heap.atom("overridden");
  } else if (local.import != nullptr && !local.import->module.library) {
    outcome = heap.compound("taken", {local.import->module.name});
  } else {
    database.import(args.atom(0), args.atom(1), *definition);
  }
  return args.unify(3, outcome);
}

// '$module_base'(+Module, ?Base): reads or sets where the module looks for what it does not define.
// Code that has already run in it keeps the definitions that it found.
bool module_base(Args args) {
  Module& module = database_of(args).module(args.atom(0));
  if (args[1].is_variable()) return module.parent != nullptr && args.unify(1, module.parent->name);
  Module& base = database_of(args).module(args.atom(1));
  for (const Module* above = &base; above != nullptr; above = above->parent) {
    if (above == &module || module.library) throw permission_error("add_import", "module", args[0]);
  }
  module.parent = &base;
  return true;
}

}  // namespace

Indicator to_indicator(Heap& heap, Atom context, Term qualified) {
  const auto [outer, term] = strip_module(context, qualified);
  if (!term.is(atom::slash, 2) && !term.is(atom::slash_slash, 2))
    throw expected("predicate_indicator", term);
  const auto [module, name] = strip_module(outer, term.arg(0));
  if (name.is_variable() || term.arg(1).is_variable()) throw instantiation_error();
  const std::int64_t arity = to_integer(term.arg(1));
  const Atom atom = to_atom(name);
  if (arity < 0) throw domain_error("not_less_than_zero", term.arg(1));
  if (static_cast<std::size_t>(arity) > max_predicate_arity) {
    throw representation_error(heap.iso ? "max_arity" : "max_procedure_arity");
  }
  return {module, Functor(atom, arity + (term.name() == atom::slash ? 0 : 2))};
}

Predicate& indicated_predicate(Args args, std::size_t position) {
  const auto [module, functor] = to_indicator(args.heap(), args.module(), args[position]);
  return database_of(args).predicate(module, functor);
}

void define_declaration_builtins(Machine& machine) {
  define_builtins(machine, {{"dynamic", 1, dynamic},
                            {"discontiguous", 1, discontiguous},
                            {"multifile", 1, multifile},
                            {"meta_predicate", 1, meta_predicate},
                            {"abolish", 1, abolish},
                            {"$import", 4, import_predicate},
                            {"$module_base", 2, module_base}});
}

}  // namespace hornet::detail
