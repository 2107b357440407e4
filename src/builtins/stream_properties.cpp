// stream_properties.cpp: what a program can learn about a stream, and moving about in one.

#include <vector>

#include "builtins/stream_options.hpp"
#include "builtins/stream_table.hpp"

namespace hornet::detail {
namespace {

constexpr std::string_view position_name = "$stream_position";
constexpr std::array<std::string_view, 3> origin_names{"bof", "current", "eof"};
constexpr std::array<std::string_view, 14> property_names{
    "file_name", "mode", "alias",    "position", "end_of_stream", "eof_action", "reposition",
    "type",      "bom",  "encoding", "newline",  "buffer",        "file_no",    "tty"};

Stream& stream_at(Args args) { return args.service<StreamTable>().find(args[0]); }

Term position_term(Heap& heap, const Stream& stream) {
  const StreamPosition& place = stream.position;
  return heap.compound(position_name,
                       {heap.integer(place.characters), heap.integer(place.line),
                        heap.integer(place.column), heap.integer(stream.byte_offset())});
}

// Asking must not make a program wait for a pipe or for its user.
std::string_view end_state(InputStream& stream) {
  if (stream.is_past_end()) return "past";
  return stream.can_reposition && stream.at_end() ? "at" : "not";
}

std::vector<Term> properties(Args args, Stream& stream) {
  Heap& heap = args.heap();
  std::vector<Term> found;
  const auto add = [&](std::string_view name, Term value) {
    found.push_back(heap.compound(name, {value}));
  };
  const auto add_named = [&](std::string_view name, const auto& names, auto value) {
    add(name, heap.atom(names.at(static_cast<std::size_t>(value))));
  };
  const auto boolean = [](bool value) { return value ? atom::true_ : atom::false_; };
  auto* const input = stream.is_input() ? static_cast<InputStream*>(&stream) : nullptr;
  if (input != nullptr && stream.can_reposition) input->detect_encoding();
  if (!stream.file_name.empty()) add("file_name", heap.atom(stream.file_name));
  add_named("mode", mode_names, stream.mode);
  found.emplace_back(heap.atom(stream.is_input() ? "input" : "output"));
  for (const Atom alias : args.service<StreamTable>().aliases(stream)) add("alias", alias);
  if (stream.can_reposition || !heap.iso) add("position", position_term(heap, stream));
  const bool asks_for_end = args[1].is_variable() || args[1].name() == heap.atom("end_of_stream");
  if (input != nullptr && asks_for_end) add("end_of_stream", heap.atom(end_state(*input)));
  add_named("eof_action", eof_action_names, stream.eof_action);
  add("reposition", boolean(stream.can_reposition));
  add_named("type", type_names, stream.is_binary);
  if (heap.iso && args[1].is_variable()) return found;
  add("encoding", heap.atom(encoding_name(stream.encoding())));
  add("bom", boolean(stream.has_byte_order_mark));
  add_named("newline", newline_names, stream.newline);
  if (input == nullptr)
    add_named("buffer", buffering_names, static_cast<OutputStream&>(stream).buffering);
  const auto descriptor = stream.device() != nullptr ? stream.device()->descriptor() : std::nullopt;
  if (descriptor) add("file_no", Term::small(*descriptor));
  if (stream.is_terminal()) add("tty", atom::true_);
  return found;
}

bool is_property(const Heap& heap, Term term) {
  if (term.is_atom())
    return heap.text(term.atom()) == "input" || heap.text(term.atom()) == "output";
  return term.is_compound() && term.arity() == 1 &&
         find_name<int>(property_names, heap.text(term.name()));
}

// stream_property(?Stream, ?Property): Stream is open and has Property, such as alias(A), mode(M),
// file_name(F), position(P), end_of_stream(E), type(T) or encoding(E).
bool stream_property(Args args) {
  Heap& heap = args.heap();
  auto& streams = args.service<StreamTable>();
  const bool is_open = !args[0].is_atom() && streams.lookup(args[0]) != nullptr;
  if (heap.iso && !args[0].is_variable() && !is_open) throw domain_error("stream", args[0]);
  if (!args[1].is_variable() && !is_property(heap, args[1])) {
    if (heap.iso || !args[1].is_callable()) throw domain_error("stream_property", args[1]);
    return false;
  }
  const bool is_given = !args[0].is_variable();
  const Term pattern = heap.cons(args[0], args[1]);
  std::vector<Term> solutions;
  for (Stream* stream : is_given ? std::vector{&stream_at(args)} : streams.all()) {
    for (const Term property : properties(args, *stream)) {
      const Term solution = heap.cons(is_given ? args[0] : stream->term(), property);
      if (args.can_unify(pattern, solution)) solutions.push_back(solution);
    }
  }
  return args.unify_each(pattern, solutions);
}

// set_stream_position(+Stream, +Position): goes to a position that stream_property/2 gave.
bool set_stream_position(Args args) {
  const Term place = args.bound(1);
  Stream& stream = stream_at(args);
  const auto field = [&](std::size_t index) {
    const bool is_position = place.is(args.heap().atom(position_name), 4);
    if (is_position && place.arg(index).is_small()) return place.arg(index).small_value();
    throw domain_error("stream_position", place);
  };
  const StreamPosition position{field(0), field(1), field(2)};
  const std::int64_t offset = field(3);
  if (!stream.can_reposition) throw permission_error("reposition", "stream", args[0]);
  stream.seek(offset, SeekOrigin::start);
  stream.position = position;
  return true;
}

// seek(+Stream, +Offset, +From, -Position): moves to Offset bytes from bof, current or eof.
bool seek(Args args) {
  Stream& stream = stream_at(args);
  const auto origin = find_name<SeekOrigin>(origin_names, args.heap().text(args.atom(2)));
  if (!origin) throw domain_error("seek_method", args[2]);
  if (args.integer(1) == 0 && origin == SeekOrigin::current) {
    return args.unify_integer(3, stream.byte_offset());
  }
  const std::int64_t offset = stream.seek(args.integer(1), *origin);
  stream.position = {.characters = offset};
  return args.unify_integer(3, offset);
}

// line_count(+Stream, -Line): the number of the line that Stream is on, counting from 1.
bool line_count(Args args) { return args.unify_integer(1, stream_at(args).position.line); }

// line_position(+Stream, -Column): the column that Stream is at, counting from 0.
bool line_position(Args args) { return args.unify_integer(1, stream_at(args).position.column); }

// character_count(+Stream, -Count): how many characters have been read or written.
bool character_count(Args args) {
  return args.unify_integer(1, stream_at(args).position.characters);
}

// byte_count(+Stream, -Count): how many bytes have been read or written.
bool byte_count(Args args) { return args.unify_integer(1, stream_at(args).byte_offset()); }

}  // namespace

void define_stream_property_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"stream_property", 2, stream_property, Determinism::nondet},
                               {"set_stream_position", 2, set_stream_position},
                               {"seek", 4, seek},
                               {"line_count", 2, line_count},
                               {"line_position", 2, line_position},
                               {"character_count", 2, character_count},
                               {"byte_count", 2, byte_count},
                           });
}

}  // namespace hornet::detail
