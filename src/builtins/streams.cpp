// streams.cpp: opening, choosing and closing streams.

#include <memory>
#include <optional>

#include "builtins/options.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/system_access.hpp"
#include "builtins/text.hpp"

namespace hornet::detail {
namespace {

StreamTable& table(Args args) { return args.service<StreamTable>(); }

// open(+File, +Mode, -Stream): opens File to read, write, append or update.
bool open(Args args) {
  Heap& heap = args.heap();
  const Term source = args.bound(0);
  const auto mode = to_choice<OpenMode>(heap, args[1], "io_mode", mode_words);
  if (!args[2].is_variable()) throw uninstantiation_error(args[2]);
  if (source.is_number() || !try_text(heap, source, heap.iso ? Accept::atomic : Accept::any)) {
    throw heap.iso ? domain_error("source_sink", source) : type_error("text", source);
  }
  return args.unify(2, table(args).open(file_path(args, 0), mode).term());
}

// open(+File, +Mode, -Stream, +Options): as open/3. The options are type(text or binary), alias(A),
// encoding(E), bom(Bool), newline(posix, dos or detect), eof_action(A), buffer(B),
// reposition(Bool).
bool open_with_options(Args args) {
  if (args[3] == atom::nil) return open(args);
  const Term source = args.bound(0);
  to_choice<OpenMode>(args.heap(), args[1], "io_mode", mode_words);
  return args.continue_with(args.heap().compound("$open", {source, args[1], args[2], args[3]}));
}

// open_string(+Text, -Stream): Stream reads Text.
bool open_string(Args args) {
  Heap& heap = args.heap();
  auto stream = std::make_unique<InputStream>(heap, to_text(heap, args[0], Accept::list).str());
  return args.unify(1, table(args).add(std::move(stream)).term());
}

// open_null_stream(-Stream): Stream drops whatever is written to it.
bool open_null_stream(Args args) {
  auto stream = std::make_unique<OutputStream>(args.heap(), std::make_unique<Device>());
  return args.unify(0, table(args).add(std::move(stream)).term());
}

// close(+Stream): writes what is left in the buffer of Stream, and closes it.
bool close(Args args) {
  table(args).close(table(args).find(args[0]));
  return true;
}

bool unify_current(Args args, const Stream& current) {
  if (args[0].is_variable()) return args.unify(0, current.term());
  if (!args.heap().iso) return &table(args).find(args[0]) == &current;
  const Stream* stream = args[0].is_atom() ? nullptr : table(args).lookup(args[0]);
  if (stream == nullptr) throw domain_error("stream", args[0]);
  return stream == &current;
}

// current_input(?Stream): Stream is where read/1 and its kin read from.
bool current_input(Args args) { return unify_current(args, *table(args).current_input); }

// current_output(?Stream): Stream is where write/1 and its kin write to.
bool current_output(Args args) { return unify_current(args, *table(args).current_output); }

// set_input(+Stream): makes Stream the current input.
bool set_input(Args args) {
  table(args).current_input = &table(args).input(args[0], StreamType::either);
  return true;
}

// set_output(+Stream): makes Stream the current output.
bool set_output(Args args) {
  table(args).current_output = &table(args).output(args[0], StreamType::either);
  return true;
}

// flush_output: sends on what is in the buffer of the current output.
// flush_output(+Stream): sends on what is in the buffer of Stream.
template <Target target>
bool flush_output(Args args) {
  output_of<target>(args, StreamType::either).flush();
  return true;
}

// at_end_of_stream: the current input has nothing more to read.
bool at_end_of_input(Args args) { return table(args).current_input->at_end(); }

// at_end_of_stream(+Stream): Stream has nothing more to read.
bool at_end_of_stream(Args args) {
  if (args.heap().iso && !table(args).find(args[0]).is_input()) return false;
  return table(args).input(args[0], StreamType::either).at_end();
}

// is_stream(@Term): Term is an open stream or the alias of one.
bool is_stream(Args args) { return table(args).lookup(args[0]) != nullptr; }

TextSink sink_at(Args args, std::size_t position) {
  if (const std::optional<TextSink> sink = try_sink(args.heap(), args[position])) return *sink;
  throw expected("output", args[position]);
}

// '$begin_capture'(+Sink, -Previous, -Stream)
bool begin_capture(Args args) {
  sink_at(args, 0);
  StreamTable& streams = table(args);
  const Term previous = streams.current_output->term();
  streams.current_output = &streams.add(std::make_unique<OutputStream>(args.heap()));
  return args.unify(1, previous) && args.unify(2, streams.current_output->term());
}

// '$captured'(+Stream, +Sink)
bool captured(Args args) {
  const OutputStream& stream = table(args).output(args[0], StreamType::either);
  const TextSink sink = sink_at(args, 1);
  const bool is_utf8 = stream.encoding() == Encoding::utf8;
  const std::string decoded = is_utf8 ? "" : decode_text(stream.captured(), stream.encoding());
  const std::string_view text = is_utf8 ? stream.captured() : decoded;
  return args.unify(sink.result, make_text(args.heap(), sink.kind, text, sink.tail));
}

// '$end_capture'(+Previous, +Stream): the goal may have closed either of them.
bool end_capture(Args args) {
  StreamTable& streams = table(args);
  if (Stream* stream = streams.lookup(args[1])) streams.close(*stream);
  return streams.lookup(args[0]) == nullptr || set_output(args);
}

}  // namespace

void define_stream_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"open", 3, open},
                               {"open", 4, open_with_options, Determinism::nondet},
                               {"open_string", 2, open_string},
                               {"open_null_stream", 1, open_null_stream},
                               {"close", 1, close},
                               {"current_input", 1, current_input},
                               {"current_output", 1, current_output},
                               {"set_input", 1, set_input},
                               {"set_output", 1, set_output},
                               {"flush_output", 0, flush_output<Target::current>},
                               {"flush_output", 1, flush_output<Target::given>},
                               {"at_end_of_stream", 0, at_end_of_input},
                               {"at_end_of_stream", 1, at_end_of_stream},
                               {"is_stream", 1, is_stream},
                               {"$begin_capture", 3, begin_capture},
                               {"$captured", 2, captured},
                               {"$end_capture", 2, end_capture},
                           });
}

}  // namespace hornet::detail
