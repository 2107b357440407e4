// queries.cpp: the text of queries and answers, for the prompt and the command line.

#include <algorithm>

#include "builtins/registry.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/syntax_state.hpp"
#include "builtins/text.hpp"
#include "syntax/cycles.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

constexpr std::string_view layout = " \t\r\n";

// For the end of the input. If a quote is left open, the queries below its line are not lost.
std::size_t last_query_end(SyntaxState& syntax, std::string_view text) {
  ReadOptions options = syntax.read_options(atom::user);
  options.program = true;
  const ReadResult read = syntax.reader.read(text, 0, options);
  return read.status == ReadStatus::mistake && read.end > 0 ? read.end : text.size();
}

// '$read_query_text'(-String): the next query of user_input, up to its full stop and the end of
// that line if nothing else is on it. Fails at the end of the input.
bool read_query_text(Args args) {
  InputStream& input = args.service<StreamTable>().user_input();
  std::optional<std::size_t> end;
  while (!(end = args.service<SyntaxState>().query_end(input.lookahead()))) {
    if (input.fetch_more()) continue;
    end = last_query_end(args.service<SyntaxState>(), input.lookahead());
    break;
  }
  if (*end == 0) return false;
  const std::string_view ahead = input.lookahead();
  const std::size_t start = std::min(ahead.find_first_not_of(layout), *end);
  const Term text = args.heap().string(ahead.substr(start, *end - start));
  const std::size_t next = std::min(ahead.find_first_not_of(" \t\r", *end), ahead.size());
  input.consume(ahead.substr(next).starts_with('\n') ? next + 1 : *end);
  return args.unify(0, text);
}

// '$parse_query'(+Text, +Module, -Result): Result is goal(Goal, VariableNames), `empty`, or
// mistake(Cause, From, To). The full stop may be missing.
bool parse_query(Args args) {
  Heap& heap = args.heap();
  auto& syntax = args.service<SyntaxState>();
  const Text text = to_text(heap, args[0]);
  const ReadResult read = syntax.read_whole(text, args.atom(1));
  if (read.status == ReadStatus::end_of_text) return args.unify(2, heap.atom("empty"));
  if (read.status == ReadStatus::term) {
    return args.unify(2, heap.compound("goal", {read.term, syntax.reader.variable_names()}));
  }
  const auto offset = [](std::size_t at) { return Term::small(static_cast<std::int64_t>(at)); };
  return args.unify(2, heap.compound("mistake", {read.mistake.cause, offset(read.mistake.from),
                                                 offset(read.mistake.to)}));
}

// '$has_more_compounds'(+Term, +Count): written out, the term has more compounds than that.
bool has_more_compounds(Args args) {
  const std::size_t count = args.natural(1);
  return tree_size(args[0], count + 1) > count;
}

// '$factor_cycles'(+Term, -Skeleton, -Substitutions)
bool factor_term_cycles(Args args) {
  const Term factored = factor_cycles(args.heap(), args[0]);
  return args.unify(1, factored.arg(0)) && args.unify(2, factored.arg(1));
}

}  // namespace

void define_query_builtins(Machine& machine) {
  define_builtins(machine, {{"$read_query_text", 1, read_query_text},
                            {"$parse_query", 3, parse_query},
                            {"$has_more_compounds", 2, has_more_compounds},
                            {"$factor_cycles", 3, factor_term_cycles}});
}

}  // namespace hornet::detail
