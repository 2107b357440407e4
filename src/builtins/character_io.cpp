// character_io.cpp: reading and writing characters, bytes, lines and strings.

#include <optional>

#include "arithmetic/evaluate.hpp"
#include "builtins/character_set.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/text.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

using enum Target;

enum class Unit : std::uint8_t { character, code, byte };
enum class Access : bool { peek, take };

constexpr Term end_code = Term::small(-1);

constexpr StreamType type_for(Unit unit) {
  return unit == Unit::byte ? StreamType::binary : StreamType::text;
}

bool is_byte(Term term) {
  return term.is_small() && term.small_value() >= 0 && term.small_value() <= 0xFF;
}

// ISO 8.12 and 8.13: what a program may ask to read.
void check_readable(const Heap& heap, Unit unit, Term term) {
  if (unit == Unit::character) {
    if (term == atom::end_of_file || try_character(heap, term)) return;
    throw type_error("in_character", term);
  }
  if (term == end_code) return;
  if (unit == Unit::byte && !is_byte(term)) throw type_error("in_byte", term);
  if (!term.is_integer()) throw type_error("integer", term);
  if (!is_character_code(term)) throw representation_error("in_character_code");
}

template <Unit unit, Access access, Target target>
bool read_unit(Args args) {
  Heap& heap = args.heap();
  const Term wanted = args[after(target)];
  if (heap.iso && !wanted.is_variable()) {
    if (target == given) static_cast<void>(args.bound(0));
    check_readable(heap, unit, wanted);
  }
  InputStream& stream = input_of<target>(args, type_for(unit));
  const std::optional<char32_t> code = access == Access::take ? stream.get() : stream.peek();
  if (unit != Unit::character) return args.unify(wanted, code ? Term::small(*code) : end_code);
  return args.unify(wanted, code ? heap.atoms.character(*code) : atom::end_of_file);
}

char32_t writable(const Heap& heap, Unit unit, Term term) {
  if (unit == Unit::byte && !is_byte(term)) throw expected("byte", term);
  if (!heap.iso) return to_any_character(heap, term);
  return unit == Unit::character ? to_character(heap, term) : to_character_code(heap, term);
}

template <Unit unit, Target target>
bool write_unit(Args args) {
  if (target == given) static_cast<void>(args.bound(0));
  const char32_t code = writable(args.heap(), unit, args[after(target)]);
  output_of<target>(args, type_for(unit)).put(code);
  return true;
}

// nl: writes a new line.
// nl(+Stream): writes a new line to Stream.
template <Target target>
bool nl(Args args) {
  output_of<target>(args).write("\n");
  return true;
}

// tab(+Count): writes Count spaces. Count may be an expression.
// tab(+Stream, +Count): writes Count spaces to Stream.
template <Target target>
bool tab(Args args) {
  OutputStream& stream = output_of<target>(args);
  const std::int64_t count = to_integer(evaluate(args.heap(), args[after(target)]));
  if (count <= 0) return true;
  args.heap().budget.require(count);
  stream.write(std::string(count, ' '));
  return true;
}

// The next `count` characters, or all that are left, still unread.
std::string_view upcoming(InputStream& stream, std::size_t count) {
  stream.begin_read();
  std::size_t size = 0;
  for (; count > 0 && (size < stream.lookahead().size() || stream.fetch_more()); --count) {
    std::string_view rest = stream.lookahead().substr(size);
    take_character(rest);
    size = stream.lookahead().size() - rest.size();
  }
  return stream.lookahead().substr(0, size);
}

// peek_string(+Stream, +Length, -String): the next Length characters, which stay unread.
bool peek_string(Args args) {
  return args.unify(2, args.heap().string(upcoming(input_of<given>(args), args.natural(1))));
}

// read_string(+Stream, ?Length, -String): reads Length characters, or to the end.
bool read_string(Args args) {
  InputStream& stream = input_of<given>(args);
  if (args[1].is_variable()) {
    const Term string = args.heap().string(stream.read_rest());
    return args.unify_integer(1, static_cast<std::int64_t>(Text(string).length())) &&
           args.unify(2, string);
  }
  const Term string = args.heap().string(upcoming(stream, args.natural(1)));
  stream.consume(string.bytes().size());
  return args.unify(2, string);
}

// read_string(+Stream, +Separators, +Pad, -Separator, -String): reads up to one of the characters
// of Separators, and strips those of Pad. Separator is the code that was met, or -1 at the end.
bool read_field(Args args) {
  Heap& heap = args.heap();
  InputStream& stream = input_of<given>(args);
  const Text separator_text = to_text(heap, args[1], Accept::list);
  const Text pad_text = to_text(heap, args[2], Accept::list);
  const CharacterSet separators(separator_text);
  const CharacterSet pad(pad_text);
  while (stream.peek() && pad.match(stream.lookahead()) > 0) stream.get();
  std::size_t size = 0;
  do {
    size += separators.find(stream.lookahead().substr(size));
  } while (size == stream.lookahead().size() && stream.fetch_more());
  const Term field = heap.string(pad.strip(stream.lookahead().substr(0, size)));
  stream.consume(size);
  const std::optional<char32_t> separator = stream.get();
  return args.unify(3, separator ? Term::small(*separator) : end_code) && args.unify(4, field);
}

// read_line_to_string(+Stream, -String): the next line without its line end, or end_of_file.
// read_line_to_codes(+Stream, -Codes): the next line without its line end, or end_of_file.
template <TextKind kind>
bool read_line(Args args) {
  std::optional<std::string> line = input_of<given>(args).read_line();
  if (line && line->ends_with('\r')) line->pop_back();
  return args.unify(1, line ? make_text(args.heap(), kind, *line) : atom::end_of_file);
}

// read_pending_codes(+Stream, -Codes, ?Tail): reads what Stream has in its buffer, without waiting.
// read_pending_chars(+Stream, -Chars, ?Tail): as read_pending_codes/3, for characters.
template <TextKind kind>
bool read_pending(Args args) {
  InputStream& stream = input_of<given>(args, StreamType::either);
  const std::string_view text = stream.lookahead();
  const Term list = make_text(args.heap(), kind, text, args[2]);
  stream.consume(text.size());
  return (!text.empty() || args.unify(2, atom::nil)) && args.unify(1, list);
}

// copy_stream_data(+In, +Out): writes the rest of In to Out.
bool copy_stream_data(Args args) {
  InputStream& from = input_of<given>(args, StreamType::either);
  OutputStream& to = args.service<StreamTable>().output(args[1], StreamType::either);
  while (!from.at_end()) {
    to.write(from.lookahead());
    from.consume(from.lookahead().size());
  }
  return true;
}

}  // namespace

void define_character_io_builtins(Machine& machine) {
  using enum Unit;
  using enum Access;
  define_builtins(
      machine,
      {
          // get_char(?Char): reads a character from the current input, or gives end_of_file.
          {"get_char", 1, read_unit<character, take, current>},
          // get_char(+Stream, ?Char): reads a character from Stream, or gives end_of_file.
          {"get_char", 2, read_unit<character, take, given>},
          // get_code(?Code): reads a character code from the current input, or gives -1.
          {"get_code", 1, read_unit<code, take, current>},
          // get_code(+Stream, ?Code): reads a character code from Stream, or gives -1.
          {"get_code", 2, read_unit<code, take, given>},
          // get_byte(?Byte): reads a byte from the current input, or gives -1.
          {"get_byte", 1, read_unit<byte, take, current>},
          // get_byte(+Stream, ?Byte): reads a byte from the binary Stream, or gives -1.
          {"get_byte", 2, read_unit<byte, take, given>},
          // peek_char(?Char): as get_char/1, but leaves the character unread.
          {"peek_char", 1, read_unit<character, peek, current>},
          // peek_char(+Stream, ?Char): as get_char/2, but leaves the character unread.
          {"peek_char", 2, read_unit<character, peek, given>},
          // peek_code(?Code): as get_code/1, but leaves the character unread.
          {"peek_code", 1, read_unit<code, peek, current>},
          // peek_code(+Stream, ?Code): as get_code/2, but leaves the character unread.
          {"peek_code", 2, read_unit<code, peek, given>},
          // peek_byte(?Byte): as get_byte/1, but leaves the byte unread.
          {"peek_byte", 1, read_unit<byte, peek, current>},
          // peek_byte(+Stream, ?Byte): as get_byte/2, but leaves the byte unread.
          {"peek_byte", 2, read_unit<byte, peek, given>},
          // put_char(+Char): writes a character to the current output.
          {"put_char", 1, write_unit<character, current>},
          // put_char(+Stream, +Char): writes a character to Stream.
          {"put_char", 2, write_unit<character, given>},
          // put_code(+Code): writes the character with that code to the current output.
          {"put_code", 1, write_unit<code, current>},
          // put_code(+Stream, +Code): writes the character with that code to Stream.
          {"put_code", 2, write_unit<code, given>},
          // put_byte(+Byte): writes a byte to the current output.
          {"put_byte", 1, write_unit<byte, current>},
          // put_byte(+Stream, +Byte): writes a byte to the binary Stream.
          {"put_byte", 2, write_unit<byte, given>},
          {"nl", 0, nl<current>},
          {"nl", 1, nl<given>},
          {"tab", 1, tab<current>},
          {"tab", 2, tab<given>},
          {"peek_string", 3, peek_string},
          {"read_string", 3, read_string},
          {"read_string", 5, read_field},
          {"read_line_to_string", 2, read_line<TextKind::string>},
          {"read_line_to_codes", 2, read_line<TextKind::codes>},
          {"read_pending_codes", 3, read_pending<TextKind::codes>},
          {"read_pending_chars", 3, read_pending<TextKind::chars>},
          {"copy_stream_data", 2, copy_stream_data},
      });
}

}  // namespace hornet::detail
