// format.cpp: format/1,2,3.
//
// A built-in cannot call Prolog, as ~p, ~W and ~@ need to. So a first pass only gathers their
// goals. If there are any, '$format_calls'/4 runs them, and a second pass is given what they wrote.

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "arithmetic/evaluate.hpp"
#include "builtins/format_numbers.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/syntax_state.hpp"
#include "builtins/text.hpp"
#include "term/inspect.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

// Text in which column stops pad what came since the previous stop.
class Layout {
 public:
  Layout(const Budget& budget, std::int64_t column) : budget_(budget) { position_.column = column; }

  [[nodiscard]] std::string_view text() const { return text_; }

  void append(std::string_view text) {
    budget_.require(text_.size() + text.size());
    text_ += text;
  }
  void repeat(char32_t code, std::size_t count) { insert(text_.size(), code, count); }

  std::int64_t column() {
    position_.advance(text().substr(counted_));
    counted_ = text_.size();
    return position_.column;
  }
  [[nodiscard]] std::int64_t previous_stop() const { return stop_; }

  void mark_fill(char32_t code) { fills_.push_back({text_.size(), code}); }

  // What does not divide evenly goes to the fill points from the middle one on.
  void stop_at(std::int64_t target) {
    if (fills_.empty()) mark_fill(' ');
    stop_ = std::max(target, column());
    const std::size_t padding = stop_ - column();
    const std::size_t count = fills_.size();
    for (std::size_t index = count; index-- > 0;) {
      const bool gets_extra = (index + count - count / 2) % count < padding % count;
      insert(fills_[index].offset, fills_[index].code, padding / count + (gets_extra ? 1 : 0));
    }
    fills_.clear();
    counted_ = text_.size();
    position_.column = stop_;
  }

 private:
  struct Fill {
    std::size_t offset;
    char32_t code;
  };

  void insert(std::size_t offset, char32_t code, std::size_t count) {
    budget_.require(text_.size() + count * sizeof code);
    std::string run;
    while (count-- > 0) append_character(run, code);
    text_.insert(offset, run);
  }

  const Budget& budget_;
  std::string text_;
  std::vector<Fill> fills_;
  StreamPosition position_;  // after the first `counted_` bytes
  std::size_t counted_ = 0;
  std::int64_t stop_ = 0;
};

struct Directive {
  char32_t letter = 0;
  std::optional<std::int64_t> number;
};

class Formatter {
 public:
  // `outputs` is the list of what the goals wrote, on the second pass.
  Formatter(Args args, Term arguments, std::optional<Term> outputs, Layout& layout)
      : args_(args), heap_(args.heap()), rest_(arguments), outputs_(outputs), layout_(layout) {
    if (skip_list(arguments).tail != atom::nil) rest_ = heap_.cons(arguments, atom::nil);
  }

  void run(std::string_view format) {
    may_have_goals_ = format.find('@') != std::string_view::npos;
    for (;;) {
      const std::size_t tilde = format.find('~');
      layout_.append(format.substr(0, tilde));
      if (tilde == std::string_view::npos) break;
      format.remove_prefix(tilde + 1);
      obey(take_directive(format));
    }
    if (rest_ != atom::nil) throw format_error("too many arguments");
  }

  [[nodiscard]] const std::vector<Term>& goals() const { return goals_; }

 private:
  [[nodiscard]] PrologError format_error(std::string_view cause) const {
    return formal_error("format", {heap_.atom(cause)});
  }
  [[nodiscard]] PrologError wrong_argument(const Directive& directive, Term argument) const {
    return formal_error("format_argument_type",
                        {heap_.atoms.character(directive.letter), argument});
  }

  Term next_argument() {
    if (rest_ == atom::nil) throw format_error("not enough arguments");
    return std::exchange(rest_, rest_.tail()).head();
  }

  Directive take_directive(std::string_view& format) {
    const auto take = [&] { return format.empty() ? U'\0' : take_character(format); };
    Directive directive{take(), std::nullopt};
    if (directive.letter == '*') {
      const Term count = next_argument();
      if (!count.is_small() || count.small_value() < 0) {
        throw format_error("no or negative integer for `*' argument");
      }
      directive = {take(), count.small_value()};
    } else if (directive.letter == '`') {
      directive.number = take();
      directive.letter = take();
    } else {
      for (; directive.letter >= '0' && directive.letter <= '9'; directive.letter = take()) {
        const std::int64_t so_far = std::min(directive.number.value_or(0), Term::max_small / 16);
        directive.number = so_far * 10 + (directive.letter - '0');
      }
    }
    if (directive.letter == ':') directive.letter = take();  // there is only one locale
    return directive;
  }

  void obey(const Directive& directive) {
    constexpr std::int64_t default_column_width = 8;
    const std::optional<std::int64_t> number = directive.number;
    switch (directive.letter) {
      case 'w': return write(write_style);
      case 'q': return write(writeq_style);
      case 'k': return write(canonical_style);
      case 'a': return write_text(directive, Accept::atomic);
      case 's': return write_text(directive, Accept::list);
      case 'c': return layout_.repeat(character(directive, next_argument()), number.value_or(1));
      case 'd':
      case 'D':
      case 'I':
      case 'r':
      case 'R': return write_integer(directive);
      case 'e':
      case 'f':
      case 'g': return write_real(directive);
      case 'p': return print();
      case 'W': return call(heap_.compound("write_term", {next_argument(), next_argument()}));
      case '@': return call(next_argument());
      case 'i': return static_cast<void>(next_argument());
      case '~': return layout_.append("~");
      case 'n': return layout_.repeat('\n', number.value_or(1));
      case 'N': return layout_.append(layout_.column() > 0 ? "\n" : "");
      case 't': return layout_.mark_fill(character(directive, Term::small(number.value_or(' '))));
      case '|': return layout_.stop_at(number.value_or(0));
      case '+':
        return layout_.stop_at(layout_.previous_stop() + number.value_or(default_column_width));
      default: throw existence_error("format_character", heap_.atoms.character(directive.letter));
    }
  }

  void write(WriteOptions options) {
    const Term term = next_argument();
    if (term.is_atom() && !options.quoted) return layout_.append(heap_.text(term.atom()));
    options.module = args_.module();
    layout_.append(args_.service<SyntaxState>().text(term, options));
  }

  void print() {
    // A goal of ~@ may define the hook between the passes, and both must make the same calls.
    if (!has_portray_hook(args_.machine()) && !may_have_goals_) return write(writeq_style);
    call(heap_.compound("print", {next_argument()}));
  }

  void write_text(const Directive& directive, Accept accept) {
    const Term term = next_argument();
    const std::optional<Text> text = try_text(heap_, term, accept);
    if (!text || (accept == Accept::list && term.is_number()))
      throw wrong_argument(directive, term);
    layout_.append(*text);
  }

  [[nodiscard]] char32_t character(const Directive& directive, Term code) const {
    if (!is_character_code(code)) throw wrong_argument(directive, code);
    return to_character_code(heap_, code);
  }

  void write_integer(const Directive& directive) {
    const Term argument = next_argument();
    const Term value = argument.is_number() ? argument : evaluate(heap_, argument);
    if (!value.is_integer()) throw wrong_argument(directive, argument);
    const std::optional<std::int64_t> number = directive.number;
    heap_.budget.require(number.value_or(0));
    switch (directive.letter) {
      case 'd': return layout_.append(decimal_text(value, number.value_or(0), {}));
      case 'D': return layout_.append(decimal_text(value, number.value_or(0), {3, ','}));
      case 'I':
        return layout_.append(decimal_text(value, 0, {std::size_t(number.value_or(3)), '_'}));
      default:
        return layout_.append(radix_text(value, number.value_or(8), directive.letter == 'R'));
    }
  }

  void write_real(const Directive& directive) {
    const std::size_t digits = directive.number.value_or(6);
    heap_.budget.require(4 * digits);
    const Term value = evaluate(heap_, next_argument());
    layout_.append(real_text(heap_, value, static_cast<char>(directive.letter), digits));
  }

  void call(Term goal) {
    if (!outputs_) return goals_.push_back(goal);
    if (!outputs_->is_list_cell()) throw type_error("list", *outputs_);
    layout_.append(to_text(heap_, outputs_->head()));
    outputs_ = outputs_->tail();
  }

  Args args_;
  Heap& heap_;
  Term rest_;
  std::optional<Term> outputs_;
  Layout& layout_;
  std::vector<Term> goals_;
  bool may_have_goals_ = false;
};

// With no target, writes to the current output.
bool format_to(Args args, std::optional<Term> target, Term format, Term arguments,
               std::optional<Term> outputs = std::nullopt) {
  Heap& heap = args.heap();
  auto& streams = args.service<StreamTable>();
  const std::optional<TextSink> sink = target ? try_sink(heap, *target) : std::nullopt;
  OutputStream* stream = nullptr;
  if (!sink) {
    if (target && target->is_compound() && !streams.is_stream_term(*target)) {
      throw type_error("output", *target);
    }
    stream = target ? &streams.output(*target) : &streams.output();
  }
  if (format.is_number()) throw type_error("text", format);
  Layout layout(heap.budget, sink ? 0 : stream->position.column);
  Formatter formatter(args, arguments, outputs, layout);
  try {
    formatter.run(to_text(heap, format, Accept::list));
  } catch (const PrologError&) {
    if (formatter.goals().empty()) {  // otherwise the second pass raises it again
      if (!sink) stream->write(layout.text());
      throw;
    }
  }
  if (!formatter.goals().empty()) {
    const Term goals = heap.compound(atom::colon, {args.module(), heap.list(formatter.goals())});
    return args.continue_with(heap.compound(
        "$format_calls", {goals, target ? *target : stream->term(), format, arguments}));
  }
  if (sink) return args.unify(sink->result, make_text(heap, sink->kind, layout.text(), sink->tail));
  stream->write(layout.text());
  return true;
}

// format(+Format): as format/2, with no arguments.
bool format_1(Args args) { return format_to(args, std::nullopt, args[0], atom::nil); }

// format(+Format, :Arguments): writes Format, in which ~w is the next argument, ~q the same quoted,
// ~a an atom, ~s a string, ~d an integer, ~2f a float, ~n a new line and ~t~20| pads to a column.
bool format_2(Args args) { return format_to(args, std::nullopt, args[0], args[1]); }

// format(+Output, +Format, :Arguments): as format/2, to a stream, or into atom(A), string(S),
// codes(Cs) or chars(Cs).
bool format_3(Args args) { return format_to(args, args[0], args[1], args[2]); }

bool format_with_outputs(Args args) { return format_to(args, args[0], args[1], args[2], args[3]); }

}  // namespace

void define_format_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"format", 1, format_1, Determinism::nondet},
                               {"format", 2, format_2, Determinism::nondet},
                               {"format", 3, format_3, Determinism::nondet},
                               {"$format", 4, format_with_outputs},
                           });
}

}  // namespace hornet::detail
