// read.cpp: reading terms from streams (ISO 8.14.1) and from text.

#include "builtins/options.hpp"
#include "builtins/registry.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/syntax_state.hpp"
#include "builtins/text.hpp"
#include "term/utf8.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

// Every integer in a term of positions is an offset into the text. Makes them count characters,
// from `first` on.
void count_in_characters(Heap& heap, Term positions, std::string_view text, std::int64_t first) {
  std::vector<std::int64_t> counts{first};
  for (const char byte : text) counts.push_back(counts.back() + (starts_character(byte) ? 1 : 0));
  walk_subterms(heap, positions, [&](Term node) {
    for (Term& cell : node.is_compound() ? node.args() : std::span<Term>()) {
      if (!cell.is_small()) continue;
      cell = Term::small(counts[std::min<std::size_t>(cell.small_value(), text.size())]);
    }
    return true;
  });
}

Term mistake_context(Heap& heap, const InputStream& stream, const StreamPosition& place) {
  const bool is_file = !stream.file_name.empty();
  return heap.compound(
      is_file ? "file" : "stream",
      {is_file ? heap.atom(stream.file_name) : stream.term(), Term::small(place.line),
       Term::small(place.column), Term::small(place.characters)});
}

// One call of read_term/2,3 or read_term_from_atom/3.
class ReadRequest {
 public:
  ReadRequest(Args args, Term option_list)
      : args_(args),
        heap_(args.heap()),
        syntax_(args.service<SyntaxState>()),
        options_(syntax_.read_options(syntax_.reading_module(args.module()))) {
    for_each_term_option(heap_, option_list, "read_option",
                         [&](std::string_view name, Term value) { return take(name, value); });
  }

  // Consumes the clause even if it has a mistake.
  bool from_stream(InputStream& stream, Term target) {
    stream.begin_read();
    const ReadResult clause = syntax_.read_ahead(stream, options_);
    if (options_.positions) {
      count_in_characters(heap_, clause.positions, stream.lookahead().substr(0, clause.end),
                          stream.position.characters);
    }
    const bool is_mistake = clause.status == ReadStatus::mistake;
    const std::size_t before =
        std::min(is_mistake ? clause.mistake.from : clause.start, clause.end);
    stream.consume(before);
    const StreamPosition place = stream.position;
    if (options_.positions) start_ = place.term(heap_, stream.byte_offset());
    stream.consume(clause.end - before);
    if (clause.status == ReadStatus::end_of_text) stream.pass_end();
    if (!is_mistake) return deliver(clause, target);
    return refuse(mistake_error(heap_, clause.mistake, mistake_context(heap_, stream, place)));
  }

  // As in SWI-Prolog, whatever follows a full stop is ignored.
  bool from_text(Term source, Term target) {
    const Text text = to_text(heap_, source);
    options_.full_stop_optional = true;
    const ReadResult clause = syntax_.reader.read(text, 0, options_);
    if (clause.status == ReadStatus::mistake) {
      if (on_mistake_ == OnMistake::dec10) on_mistake_ = OnMistake::fail;
      return refuse(mistake_error(heap_, clause.mistake, text));
    }
    if (options_.positions) {
      count_in_characters(heap_, clause.positions, text, 0);
      StreamPosition place;
      place.advance(text.view().substr(0, clause.start));
      start_ = place.term(heap_, static_cast<std::int64_t>(clause.start));
    }
    return deliver(clause, target);
  }

 private:
  enum class OnMistake : std::uint8_t { error, quiet, fail, dec10 };
  static constexpr std::array<std::string_view, 4> mistake_words{"error", "quiet", "fail", "dec10"};

  bool take(std::string_view name, Term value) {
    if (name == "module") {
      options_.module = to_atom(value);
    } else if (name == "double_quotes" || name == "back_quotes") {
      (name == "back_quotes" ? options_.back_quotes : options_.double_quotes) =
          to_choice<TextKind>(heap_, value, name, text_kind_words);
    } else if (name == "syntax_errors") {
      on_mistake_ = to_choice<OnMistake>(heap_, value, name, mistake_words);
    } else if (name == "term_position" || name == "subterm_positions") {
      options_.positions = true;
      wanted_.emplace_back(name, value);
    } else if (name == "variables" || name == "variable_names" || name == "singletons") {
      wanted_.emplace_back(name, value);
    } else {
      return false;
    }
    return true;
  }

  Term answer(std::string_view name, const ReadResult& clause) {
    if (name == "variable_names") return syntax_.reader.variable_names();
    if (name == "singletons") return syntax_.reader.singletons();
    if (name == "variables") return heap_.list(term_variables(heap_, clause.term));
    return name == "term_position" ? start_ : clause.positions;
  }

  // Every answer is made before any unification can bind the term's variables.
  bool deliver(const ReadResult& clause, Term target) {
    Term answers = clause.term;
    for (const auto& [name, value] : wanted_) {
      answers = heap_.cons(answer(name, clause), answers);
      target = heap_.cons(value, target);
    }
    return args_.unify(target, answers);
  }

  bool refuse(const PrologError& error) {
    if (on_mistake_ == OnMistake::error) throw error;
    if (on_mistake_ == OnMistake::quiet) return false;
    Term next = atom::fail;
    if (on_mistake_ == OnMistake::dec10) {
      next = heap_.compound(args_.functor());
      for (std::size_t index = 0; index < next.arity(); ++index) next.args()[index] = args_[index];
    }
    const Term report = heap_.compound("print_message", {atom::error, error.culprits.front()});
    return args_.continue_with(heap_.compound(atom::comma, {report, next}));
  }

  Args args_;
  Heap& heap_;
  SyntaxState& syntax_;
  ReadOptions options_;
  Term start_ = atom::nil;  // the position of the first token
  OnMistake on_mistake_ = OnMistake::error;
  std::vector<std::pair<std::string_view, Term>> wanted_;
};

// read(-Term): reads the next clause from the current input; end_of_file at its end.
// read(+Stream, -Term): reads the next clause from Stream; end_of_file at its end.
template <Target target>
bool read(Args args) {
  return ReadRequest(args, atom::nil).from_stream(input_of<target>(args), args[after(target)]);
}

// read_term(-Term, +Options): read_term/3 on the current input.
// read_term(+Stream, -Term, +Options): read/2 with the options variable_names(-Names),
// variables(-List), singletons(-Names), term_position(-Position), subterm_positions(-Positions),
// module(+Module), double_quotes(+Kind), back_quotes(+Kind) and syntax_errors(+Action).
template <Target target>
bool read_term(Args args) {
  if (target == Target::given && args[0].is_variable()) throw instantiation_error();
  ReadRequest request(args, args[after(target) + 1]);
  return request.from_stream(input_of<target>(args), args[after(target)]);
}

// read_term_from_atom(+Text, -Term, +Options): read_term/3 on a text, which needs no full stop.
bool read_term_from_atom(Args args) {
  return ReadRequest(args, args[2]).from_text(args[0], args[1]);
}

// atom_to_term(+Text, -Term, -Names): reads Text. Names is a list of Name = Variable.
bool atom_to_term(Args args) {
  Heap& heap = args.heap();
  const Term options = heap.cons(heap.compound("variable_names", {args[2]}), atom::nil);
  return ReadRequest(args, options).from_text(args[0], args[1]);
}

bool term_and_text(Args args, TextKind kind) {
  if (!args[1].is_variable()) return ReadRequest(args, atom::nil).from_text(args[1], args[0]);
  const std::string text = args.service<SyntaxState>().text(args[0], {.quoted = true});
  return args.unify(1, make_text(args.heap(), kind, text));
}

// term_to_atom(?Term, ?Atom): reads Atom if that is given, and else writes Term with quotes.
bool term_to_atom(Args args) { return term_and_text(args, TextKind::atom); }

// term_string(?Term, ?String): reads String if that is given, and else writes Term with quotes.
bool term_string(Args args) { return term_and_text(args, TextKind::string); }

// '$read_at'(+Module, +Text, +Offset, -Term, -Names, -Positions): all offsets count bytes.
bool read_at(Args args) {
  auto& syntax = args.service<SyntaxState>();
  const Text text = to_text(args.heap(), args[1]);
  const std::size_t offset = args.natural(2);
  if (offset > text.view().size()) throw domain_error("offset", args[2]);
  ReadOptions options = syntax.read_options(args.atom(0));
  options.positions = options.full_stop_optional = true;
  options.standard = options.standard && !syntax.operators.is_isolated(options.module);
  const ReadResult result = syntax.reader.read(text, offset, options);
  if (result.status == ReadStatus::mistake) throw mistake_error(args.heap(), result.mistake, text);
  return args.unify(4, syntax.reader.variable_names()) && args.unify(3, result.term) &&
         args.unify(5, result.positions);
}

}  // namespace

void define_read_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"read", 1, read<Target::current>},
                               {"read", 2, read<Target::given>},
                               {"read_term", 2, read_term<Target::current>, Determinism::nondet},
                               {"read_term", 3, read_term<Target::given>, Determinism::nondet},
                               {"read_term_from_atom", 3, read_term_from_atom, Determinism::nondet},
                               {"atom_to_term", 3, atom_to_term},
                               {"term_to_atom", 2, term_to_atom},
                               {"term_string", 2, term_string},
                               {"$read_at", 6, read_at},
                           });
}

}  // namespace hornet::detail
