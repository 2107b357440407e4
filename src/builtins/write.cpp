// write.cpp: writing terms to streams, ISO 8.14.2. stdlib/system/portray.pl runs the hooks.
#include "builtins/options.hpp"
#include "builtins/registry.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/syntax_state.hpp"
#include "syntax/characters.hpp"

namespace hornet::detail {
namespace {

// The stream is the first argument, if there are more than `plain_arity`.
OutputStream& destination(Args args, std::size_t plain_arity) {
  const auto& streams = args.service<StreamTable>();
  return args.functor().arity() > plain_arity ? streams.output(args[0]) : streams.output();
}

bool write_last_argument(Args args, const WriteOptions& options, std::string_view ending = "") {
  OutputStream& stream = destination(args, 1);
  const Term term = args[args.functor().arity() - 1];
  if (term.is_atom() && !options.quoted) {
    stream.write(args.heap().text(term.atom()));
  } else {
    stream.write(args.service<SyntaxState>().text(term, options));
  }
  if (!ending.empty()) stream.write(ending);
  return true;
}

// write(+Term): writes Term to the current output, with operators and without quotes.
// write(+Stream, +Term): the same, to Stream.
bool write(Args args) { return write_last_argument(args, write_style); }

// writeln(+Term): writes Term as write/1 does, and ends the line.
// writeln(+Stream, +Term): the same, to Stream.
bool writeln(Args args) { return write_last_argument(args, write_style, "\n"); }

// writeq(+Term): writes Term with the quotes that it needs to be read back.
// writeq(+Stream, +Term): the same, to Stream.
bool writeq(Args args) { return write_last_argument(args, writeq_style); }

// write_canonical(+Term): writes Term with quotes and without operators.
// write_canonical(+Stream, +Term): the same, to Stream.
bool write_canonical(Args args) {
  constexpr WriteOptions standard{.quoted = true, .ignore_ops = true, .dot_lists = true};
  return write_last_argument(args, args.heap().iso ? standard : canonical_style);
}

// The options of one call of write_term/2,3.
struct WriteRequest {
  WriteRequest(Heap& heap, Term option_list) {
    options.brace_terms = !heap.iso;
    for_each_term_option(heap, option_list, "write_option", [&](std::string_view name, Term value) {
      return take(heap, name, value);
    });
    options.dot_lists = options.dot_lists || (heap.iso && options.ignore_ops);
    options.variable_names = labels;
  }

  bool* find_switch(std::string_view name) {
    if (name == "quoted") return &options.quoted;
    if (name == "numbervars") return &options.number_vars;
    if (name == "ignore_ops") return &options.ignore_ops;
    if (name == "dotlists" || name == "no_lists") return &options.dot_lists;
    if (name == "brace_terms") return &options.brace_terms;
    if (name == "$verbatim") return &options.verbatim;
    if (name == "portray" || name == "portrayed") return &portray;
    if (name == "fullstop") return &full_stop;
    return name == "nl" ? &new_line : nullptr;
  }

  bool take(Heap& heap, std::string_view name, Term value) {
    if (bool* setting = find_switch(name)) {
      *setting = to_boolean(heap, value);
      return !heap.iso || value == atom::true_ || value == atom::false_;
    }
    if (name == "max_depth") {
      options.max_depth = to_natural(heap, value);
    } else if (name == "priority") {
      options.priority = static_cast<int>(to_integer(value));
      if (!is_priority(value)) throw domain_error("operator_priority", value);
    } else if (name == "module") {
      options.module = to_atom(value);
    } else if (name == "spacing") {
      const std::string_view spacing = heap.text(to_atom(value));
      options.space_arguments = spacing == "next_argument";
      if (!options.space_arguments && spacing != "standard") throw domain_error("spacing", value);
    } else if (name == "variable_names") {
      take_names(heap, value);
    } else if (name == "portray_goal") {
      has_portray_goal = true;
    } else {
      return name == "cycles" || name == "attributes";
    }
    return true;
  }

  void take_names(Heap& heap, Term list) {
    labels.clear();
    for (const Term pair : list_items(list)) {
      if (!pair.is(atom::equals, 2)) throw expected("variable_assignment", pair);
      const std::string_view name = heap.text(to_atom(pair.arg(0)));
      if (pair.arg(1).is_variable()) labels.push_back({pair.arg(1), name});
    }
  }

  WriteOptions options;
  std::vector<VariableLabel> labels;
  bool portray = false;
  bool has_portray_goal = false;
  bool full_stop = false;
  bool new_line = false;
};

// write_term(+Term, +Options): write_term/3 on the current output.
// write_term(+Stream, +Term, +Options): writes Term under the options quoted, numbervars,
// ignore_ops, dotlists, brace_terms, portray, fullstop and nl (each true or false), max_depth(N),
// priority(N), spacing(next_argument), variable_names(Names), module(M) and portray_goal(Goal).
bool write_term(Args args) {
  Heap& heap = args.heap();
  const Term term = args[args.functor().arity() - 2];
  const Term option_list = args[args.functor().arity() - 1];
  OutputStream& stream = destination(args, 2);
  const WriteRequest request(heap, option_list);
  if (!request.options.verbatim &&
      (request.has_portray_goal || (request.portray && has_portray_hook(args.machine())))) {
    return args.continue_with(
        heap.compound("$write_portrayed", {stream.term(), term, option_list}));
  }

  std::string text = args.service<SyntaxState>().text(term, request.options);
  if (request.full_stop) {
    const bool would_join =
        !text.empty() && classify(last_character(text)) == CharacterClass::symbol;
    text += would_join ? " ." : ".";
  }
  if (request.full_stop || request.new_line) text += request.new_line ? '\n' : ' ';
  stream.write(text);
  return true;
}

}  // namespace

void define_write_builtins(Machine& machine) {
  define_builtins(machine, {{"write", 1, write},
                            {"write", 2, write},
                            {"writeln", 1, writeln},
                            {"writeln", 2, writeln},
                            {"writeq", 1, writeq},
                            {"writeq", 2, writeq},
                            {"write_canonical", 1, write_canonical},
                            {"write_canonical", 2, write_canonical},
                            {"write_term", 2, write_term, Determinism::nondet},
                            {"write_term", 3, write_term, Determinism::nondet}});
}

}  // namespace hornet::detail
