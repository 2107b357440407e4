// stream_properties.cpp: reads and changes one property of a stream, and moves about in one.
//
// stdlib/system/stream_options.pl has the predicates that take properties and options as terms.

#include <utility>

#include "builtins/options.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/text.hpp"

namespace hornet::detail {
namespace {

constexpr std::array<std::string_view, 2> type_words{"text", "binary"};
constexpr std::array<std::string_view, 3> eof_action_words{"error", "eof_code", "reset"};
constexpr std::array<std::string_view, 3> buffering_words{"full", "line", "false"};
constexpr std::array<std::string_view, 3> newline_words{"detect", "posix", "dos"};
constexpr std::array<std::string_view, 3> origin_words{"bof", "current", "eof"};

Stream& stream_at(Args args) { return args.service<StreamTable>().find(args[0]); }

std::optional<Term> property(Args args, Stream& stream, std::string_view name) {
  Heap& heap = args.heap();
  auto* const input = dynamic_cast<InputStream*>(&stream);
  auto* const output = dynamic_cast<OutputStream*>(&stream);
  // Asking must not make a program wait for a pipe or for its user.
  const bool may_read = input != nullptr && stream.can_reposition;
  if (may_read) input->detect_encoding();
  const auto descriptor = stream.device() != nullptr ? stream.device()->descriptor() : std::nullopt;
  if (name == "file_name" && !stream.file_name.empty()) return heap.atom(stream.file_name);
  if (name == "mode") return choice_term(heap, stream.mode, mode_words);
  if (name == "aliases") return heap.list(args.service<StreamTable>().aliases(stream));
  if (name == "position") return stream.position.term(heap, stream.byte_offset());
  if (name == "eof_action") return choice_term(heap, stream.eof_action, eof_action_words);
  if (name == "reposition") return boolean_term(stream.can_reposition);
  if (name == "type") return choice_term(heap, stream.is_binary, type_words);
  if (name == "encoding") return heap.atom(encoding_name(stream.encoding()));
  if (name == "bom") return boolean_term(stream.has_byte_order_mark);
  if (name == "newline") return choice_term(heap, stream.newline, newline_words);
  if (name == "buffer" && output) return choice_term(heap, output->buffering, buffering_words);
  if (name == "file_no" && descriptor) return Term::small(*descriptor);
  if (name == "tty" && stream.is_terminal()) return atom::true_;
  if (name != "end_of_stream" || input == nullptr) return std::nullopt;
  if (input->is_past_end()) return heap.atom("past");
  return heap.atom(may_read && input->at_end() ? "at" : "not");
}

// '$stream_property'(+Stream, +Name, -Value): fails if the stream has no such property.
bool stream_property(Args args) {
  const std::optional<Term> value = property(args, stream_at(args), args.heap().text(args.atom(1)));
  return value && args.unify(2, *value);
}

// '$open_streams'(-Streams)
bool open_streams(Args args) { return args.unify(0, args.service<StreamTable>().terms()); }

void change_encoding(Stream& stream, Encoding encoding) {
  if (stream.is_binary) encoding = Encoding::octet;
  if (encoding == Encoding::octet) stream.newline = Newline::posix;
  // A mark at the start of the file knows better than the program which Unicode form it is.
  if (stream.is_input() && stream.has_byte_order_mark && encoding == Encoding::utf8) return;
  stream.set_encoding(encoding);
  stream.use_byte_order_mark(stream.is_input() && !byte_order_mark(encoding).empty());
}

void change_type(Stream& stream, bool is_binary) {
  if (std::exchange(stream.is_binary, is_binary) == is_binary) return;
  stream.newline = stream.is_input() ? Newline::detect : Newline::posix;
  change_encoding(stream, Encoding::utf8);
}

// '$set_stream'(+Stream, +Name, +Value): ignores a property that does not apply to the stream.
bool set_stream(Args args) {
  Heap& heap = args.heap();
  Stream& stream = stream_at(args);
  auto* const output = dynamic_cast<OutputStream*>(&stream);
  const std::string_view name = heap.text(args.atom(1));
  const auto choose = [&]<class Enumeration>(Enumeration& field, Words words) {
    field = to_choice<Enumeration>(heap, args[2], name, words);
  };
  if (name == "type") change_type(stream, to_choice<bool>(heap, args[2], name, type_words));
  if (name == "encoding") change_encoding(stream, to_encoding(heap, args[2]));
  if (name == "newline") choose(stream.newline, newline_words);
  if (name == "newline") stream.set_encoding(stream.encoding());  // decodes the look-ahead again
  if (name == "eof_action") choose(stream.eof_action, eof_action_words);
  if (name == "buffer" && output != nullptr) choose(output->buffering, buffering_words);
  if (name == "file_name") stream.file_name = to_text(heap, args[2]).str();
  if (name == "line_position")
    stream.position.column = std::min<std::size_t>(args.natural(2), INT32_MAX);
  if (name == "reposition" && !args.boolean(2)) stream.can_reposition = false;
  if (name == "bom") stream.use_byte_order_mark(args.boolean(2));
  if (name == "alias") args.service<StreamTable>().set_alias(args.atom(2), stream);
  return true;
}

// set_stream_position(+Stream, +Position): goes to a position that stream_property/2 gave.
bool set_stream_position(Args args) {
  const Term place = args.bound(1);
  Stream& stream = stream_at(args);
  const auto field = [&](std::size_t index) {
    const bool is_position = place.is(args.heap().atom("$stream_position"), 4);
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
  const auto origin = to_choice<SeekOrigin>(args.heap(), args[2], "seek_method", origin_words);
  if (args.integer(1) == 0 && origin == SeekOrigin::current) {
    return args.unify_integer(3, stream.byte_offset());
  }
  const std::int64_t offset = stream.seek(args.integer(1), origin);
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
                               {"$stream_property", 3, stream_property},
                               {"$set_stream", 3, set_stream},
                               {"$open_streams", 1, open_streams},
                               {"set_stream_position", 2, set_stream_position},
                               {"seek", 4, seek},
                               {"line_count", 2, line_count},
                               {"line_position", 2, line_position},
                               {"character_count", 2, character_count},
                               {"byte_count", 2, byte_count},
                           });
}

}  // namespace hornet::detail
