#include "builtins/stream_options.hpp"

#include "builtins/text.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

constexpr std::array<std::string_view, 2> boolean_names{"false", "true"};
// Programs written for SWI-Prolog set these, and run the same without them.
constexpr std::array<std::string_view, 8> ignored_options{
    "buffer_size", "close_on_abort",        "close_on_exec", "locale",
    "tty",         "representation_errors", "write_errors",  "record_position"};

void apply_to_input(InputStream& stream, const StreamOptions& options) {
  const bool names_encoding = options.encoding.has_value() || stream.is_binary;
  if (names_encoding) stream.detects_mark = !byte_order_mark(stream.encoding()).empty();
  stream.detects_mark = options.byte_order_mark.value_or(stream.detects_mark);
  if (options.newline) stream.set_encoding(stream.encoding());  // decodes the look-ahead again
}

void apply_to_output(OutputStream& stream, const StreamOptions& options) {
  stream.buffering = options.buffering.value_or(stream.buffering);
  if (options.byte_order_mark == true && stream.byte_offset() == 0) {
    stream.write_bytes(byte_order_mark(stream.encoding()));
    stream.has_byte_order_mark = stream.byte_offset() > 0;
  }
}

}  // namespace

std::vector<Term> bound_options(Term list) {
  std::vector<Term> options = list_items(list);
  for (const Term option : options) {
    if (option.is_variable()) throw instantiation_error();
  }
  return options;
}

bool read_option(Heap& heap, Term option, StreamOptions& options) {
  const bool is_equation = !heap.iso && option.is(atom::equals, 2) && option.arg(0).is_atom();
  if (!is_equation && !(option.is_compound() && option.arity() == 1)) return false;
  const std::string_view name = heap.text(is_equation ? option.arg(0).atom() : option.name());
  const Term value = option.arg(is_equation ? 1 : 0);
  const auto wrong_value = [&] {
    return value.is_variable() ? instantiation_error() : domain_error("stream_option", option);
  };
  const auto choose = [&]<class T>(std::optional<T>& setting,
                                   std::span<const std::string_view> names) {
    setting = value.is_atom() ? find_name<T>(names, heap.text(value.atom())) : std::nullopt;
    if (!setting) throw wrong_value();
    return true;
  };
  if (name == "type") return choose(options.type, type_names);
  if (name == "bom") return choose(options.byte_order_mark, boolean_names);
  if (name == "reposition") return choose(options.reposition, boolean_names);
  if (name == "eof_action") return choose(options.eof_action, eof_action_names);
  if (name == "buffer") return choose(options.buffering, buffering_names);
  if (name == "newline") return choose(options.newline, newline_names);
  if (name == "alias") {
    if (!value.is_atom()) throw wrong_value();
    options.aliases.push_back(value.atom());
  } else if (name == "encoding") {
    options.encoding = encoding_named(heap.text(to_atom(value)));
    if (!options.encoding) throw domain_error("encoding", value);
  } else if (name == "file_name") {
    options.file_name = to_text(heap, value).str();
  } else if (name == "line_position") {
    options.column = std::min<std::size_t>(to_natural(heap, value), INT32_MAX);
  } else {
    return find_name<int>(ignored_options, name).has_value();
  }
  return true;
}

StreamOptions read_open_options(Heap& heap, Term list) {
  StreamOptions options;
  for (const Term option : bound_options(list)) {
    if (read_option(heap, option, options)) continue;
    if (heap.iso) throw domain_error("stream_option", option);
    if (!option.is_compound()) throw type_error("option", option);
  }
  return options;
}

void apply_options(StreamTable& streams, Stream& stream, const StreamOptions& options) {
  std::optional<Encoding> encoding = options.encoding;
  if (options.type && stream.is_binary != (options.type == StreamType::binary)) {
    stream.is_binary = !stream.is_binary;
    encoding = encoding.value_or(stream.is_binary ? Encoding::octet : Encoding::utf8);
    stream.newline = stream.is_input() ? Newline::detect : Newline::posix;
  }
  if (stream.is_binary && encoding) encoding = Encoding::octet;
  if (encoding == Encoding::octet) stream.newline = Newline::posix;
  // A mark at the start of the file knows better than the program which Unicode form it is.
  const bool keeps_mark =
      stream.is_input() && stream.has_byte_order_mark && encoding == Encoding::utf8;
  if (encoding && !keeps_mark) stream.set_encoding(*encoding);
  stream.newline = options.newline.value_or(stream.newline);
  stream.eof_action = options.eof_action.value_or(stream.eof_action);
  stream.file_name = options.file_name.value_or(stream.file_name);
  stream.position.column = options.column.value_or(stream.position.column);
  if (options.reposition == false) stream.can_reposition = false;
  if (stream.is_input()) {
    apply_to_input(static_cast<InputStream&>(stream), options);
  } else {
    apply_to_output(static_cast<OutputStream&>(stream), options);
  }
  for (const Atom alias : options.aliases) streams.set_alias(alias, stream);
}

}  // namespace hornet::detail
