// predicates.cpp: the built-ins that declare predicates, and tell what predicates there are.
#include "builtins/registry.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/syntax_state.hpp"
#include "compile/disassembler.hpp"
#include "machine/machine.hpp"
#include "syntax/writer.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

Database& database_of(Args args) { return args.machine().database; }

struct Indicator {
  Atom module;
  Functor functor;
};

// Name/Arity or Name//Arity. A module may stand before the whole, or before the name.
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

// '$module_predicates'(+Module, ?Name, -Indicators): those that it defines or imports.
bool module_predicates(Args args) {
  std::vector<Term> found;
  if (const Module* module = database_of(args).find_module(args.atom(0))) {
    for (const Predicate* predicate : module->predicates) {
      const bool named = args[1].is_variable() || args[1] == predicate->functor.name();
      if (named && (predicate->is_own() || predicate->import != nullptr)) {
        found.push_back(args.heap().indicator(predicate->functor));
      }
    }
  }
  return args.unify(2, args.heap().list(found));
}

// '$is_current'(+Module, +Name, +Arity): the module sees a program's definition, or has imported
// one.
bool is_current(Args args) {
  if (args.natural(2) > max_predicate_arity) return false;
  const Functor functor(args.atom(1), args.natural(2));
  const Predicate* local = database_of(args).find(args.atom(0), functor);
  const Predicate* found = database_of(args).resolve(args.atom(0), functor, false);
  return found != nullptr && (!found->module.library || (local != nullptr && local->is_own()) ||
                              (local != nullptr && local->import != nullptr));
}

// '$modules'(-Names)
bool modules(Args args) {
  std::vector<Term> names;
  for (const Module& module : database_of(args).modules()) names.emplace_back(module.name);
  return args.unify(0, args.heap().list(names));
}

// '$program_module'(+Module): it exists, and is no part of Hornet.
bool program_module(Args args) {
  const Module* module = database_of(args).find_module(args.atom(0));
  return module != nullptr && !module->library;
}

// '$definition'(+Module, +Goal, -Home): the module whose definition a call would reach, if any.
bool definition(Args args) {
  const Predicate* found = database_of(args).resolve(args.atom(0), args.callable(1).functor());
  return found != nullptr && args.unify(2, found->module.name);
}

Predicate& indicated_predicate(Args args, std::size_t position) {
  const auto [module, functor] = to_indicator(args.heap(), args.module(), args[position]);
  return database_of(args).predicate(module, functor);
}

// '$has_clauses'(+Module:Name/Arity): in that very module.
bool has_clauses(Args args) { return indicated_predicate(args, 0).clauses.size() > 0; }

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

// '$predicate_properties'(+Module, +Head, -List): fails if there is no such predicate.
bool predicate_properties(Args args) {
  Heap& heap = args.heap();
  const Predicate* found = database_of(args).resolve(args.atom(0), args.callable(1).functor());
  if (found == nullptr) return false;
  std::vector<Term> properties;
  const auto add = [&](bool holds, std::string_view name, std::initializer_list<Term> values = {}) {
    if (holds) properties.push_back(heap.compound(name, values));
  };
  const Atom home = found->module.name;
  const bool built_in =
      found->module.library && (home == atom::system || heap.text(home).starts_with('$'));
  const bool foreign = !found->declared;
  const auto count = Term::small(static_cast<std::int64_t>(found->clauses.size()));
  add(true, "defined");
  add(true, "visible");
  add(true, found->dynamic ? "dynamic" : "static");
  add(built_in, "built_in");
  add(built_in, "system");
  add(true, foreign ? "foreign" : "interpreted");
  add(found->discontiguous, "discontiguous");
  add(found->multifile, "multifile");
  add(found->matching_rules, "ssu");
  add(home != args.atom(0), "imported_from", {built_in ? atom::system : home});
  add(true, "implementation_module", {home});
  add(!foreign, "number_of_clauses", {count});
  add(found->wrapper != nullptr, "tabled");
  add(found->file != atom::nil, "file", {found->file});
  if (found->meta_declaration) add(true, "meta_predicate", {found->meta_declaration->get()});
  return args.unify(2, heap.list(properties));
}

// strip_module(+Term, -Module, -Plain): takes off Module: prefixes; without any, it is the
// caller's.
bool strip_module_prefixes(Args args) {
  const auto [module, term] = strip_module(args.module(), args[0]);
  return args.unify(1, module) && args.unify(2, term);
}

// context_module(-Module): the module of the clause that calls it.
bool context_module(Args args) { return args.unify(0, args.module()); }

// '$dump_code'(+Indicator)
bool dump_code(Args args) {
  Heap& heap = args.heap();
  Database& database = database_of(args);
  const auto [module, functor] = to_indicator(heap, args.module(), args[0]);
  Predicate* found = database.resolve(module, functor);
  if (found == nullptr) throw existence_error("procedure", heap.indicator(functor));
  if (!found->declared)
    throw permission_error("access", "private_procedure", heap.indicator(functor));
  const Operators& operators = args.service<SyntaxState>().operators;
  const Spelling spelling{[&](Term term) { return term_text(heap, operators, term, writeq_style); },
                          [](const Predicate& callee) { return callee.functor; }};
  auto& output = args.service<StreamTable>().user_output();
  database.link(*found);
  if (found->code != nullptr) output.write(disassemble(heap, *found->code, spelling));
  for (Clause* clause : found->code == nullptr ? found->clauses.all() : std::vector<Clause*>()) {
    output.write(disassemble(heap, database.code_of(*clause), spelling) + "\n");
  }
  return true;
}

}  // namespace

void define_predicate_builtins(Machine& machine) {
  define_builtins(machine, {{"dynamic", 1, dynamic},
                            {"discontiguous", 1, discontiguous},
                            {"multifile", 1, multifile},
                            {"meta_predicate", 1, meta_predicate},
                            {"abolish", 1, abolish},
                            {"strip_module", 3, strip_module_prefixes},
                            {"context_module", 1, context_module},
                            {"$module_predicates", 3, module_predicates},
                            {"$is_current", 3, is_current},
                            {"$modules", 1, modules},
                            {"$program_module", 1, program_module},
                            {"$definition", 3, definition},
                            {"$has_clauses", 1, has_clauses},
                            {"$import", 4, import_predicate},
                            {"$module_base", 2, module_base},
                            {"$predicate_properties", 3, predicate_properties},
                            {"$dump_code", 1, dump_code}});
}

}  // namespace hornet::detail
