#include "builtins/stream_table.hpp"

#include <algorithm>
#include <utility>

#include "builtins/message_counts.hpp"
#include "builtins/system_access.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

constexpr std::int64_t standard_count = 3;

std::size_t index(StandardStream which) { return static_cast<std::size_t>(which); }

std::unique_ptr<Device> open_device(Heap& heap, const std::string& path, OpenMode mode) {
  try {
    return open_file(path, mode);
  } catch (const std::system_error& cause) {
    throw file_error(cause.code(), "open", "source_sink", heap.atom(decode_system_text(path)));
  }
}

}  // namespace

StreamTable::StreamTable(Machine& machine)
    : machine_(machine),
      heap_(machine.heap),
      standard_aliases_{heap_.atom("user_input"), heap_.atom("user_output"),
                        heap_.atom("user_error")},
      stream_functor_(heap_.atoms.pin(heap_.atom("$stream")), 1),
      next_id_(standard_count) {
  redirect(StandardStream::input, borrow_descriptor(0));
  redirect(StandardStream::output, borrow_descriptor(1));
  redirect(StandardStream::error, borrow_descriptor(2));
}

// A host's callback may be gone by now, so only files are flushed.
StreamTable::~StreamTable() {
  for (const auto& [id, stream] : streams_) {
    const bool is_file = stream->device() != nullptr && stream->device()->descriptor();
    if (is_file && !stream->is_input()) static_cast<OutputStream&>(*stream).flush_quietly();
  }
}

std::unique_ptr<Stream> StreamTable::make_standard(StandardStream which,
                                                   std::unique_ptr<Device> device) {
  if (which == StandardStream::input) {
    auto stream = std::make_unique<InputStream>(heap_, std::move(device));
    watch(*stream);
    stream->refuses_binary = false;
    stream->before_read = [this] { show_prompt(); };
    return stream;
  }
  auto stream = std::make_unique<OutputStream>(heap_, std::move(device), OpenMode::append);
  stream->halts_when_unread = true;
  if (which == StandardStream::error) {
    stream->buffering = Buffering::none;
  } else if (stream->is_terminal() || !stream->device()->descriptor()) {
    stream->buffering = Buffering::line;
  }
  return stream;
}

void StreamTable::redirect(StandardStream which, std::unique_ptr<Device> device) {
  std::unique_ptr<Stream> stream = make_standard(which, std::move(device));
  stream->id = static_cast<std::int64_t>(which);
  stream->eof_action = EofAction::reset;
  stream.swap(streams_[stream->id]);
  aliases_.try_emplace(standard_aliases_[index(which)], &original(which));
  if (stream && !stream->is_input()) static_cast<OutputStream&>(*stream).flush_quietly();
  if (streams_.size() < standard_count) return;
  forget(stream.get());
  static_cast<OutputStream&>(original(StandardStream::error)).tied =
      &static_cast<OutputStream&>(original(StandardStream::output));
}

Stream& StreamTable::original(StandardStream which) const {
  return *streams_.at(static_cast<std::int64_t>(which));
}

Stream& StreamTable::standard(StandardStream which) const {
  return *aliases_.at(standard_aliases_[index(which)]);
}

InputStream& StreamTable::user_input() const {
  return static_cast<InputStream&>(standard(StandardStream::input));
}

OutputStream& StreamTable::user_output() const {
  return static_cast<OutputStream&>(standard(StandardStream::output));
}

OutputStream& StreamTable::user_error() const {
  return static_cast<OutputStream&>(standard(StandardStream::error));
}

Stream* StreamTable::lookup(Term name) const {
  if (name.is(stream_functor_) && name.arg(0).is_small()) {
    const auto found = streams_.find(name.arg(0).small_value());
    return found == streams_.end() ? nullptr : found->second.get();
  }
  if (!name.is_atom()) return nullptr;
  if (const auto found = aliases_.find(name.atom()); found != aliases_.end()) return found->second;
  if (heap_.text(name.atom()) == "current_input") return current_input_;
  return heap_.text(name.atom()) == "current_output" ? current_output_ : nullptr;
}

Stream& StreamTable::find(Term name) const {
  if (Stream* stream = lookup(name)) return *stream;
  if (name.is_variable()) throw instantiation_error();
  if (name.is_atom() || name.is(stream_functor_)) throw existence_error("stream", name);
  throw domain_error("stream_or_alias", name);
}

InputStream& StreamTable::input(Term name, StreamType type) const {
  Stream& stream = name == atom::user && !heap_.iso ? user_input() : find(name);
  if (!stream.is_input()) throw permission_error("input", "stream", name);
  check_type(stream, type, name);
  return static_cast<InputStream&>(stream);
}

OutputStream& StreamTable::output(Term name, StreamType type) const {
  Stream& stream = name == atom::user && !heap_.iso ? user_output() : find(name);
  if (stream.is_input()) throw permission_error("output", "stream", name);
  check_type(stream, type, name);
  return static_cast<OutputStream&>(stream);
}

InputStream& StreamTable::input(StreamType type) const {
  check_type(*current_input_, type, std::nullopt);
  return *current_input_;
}

OutputStream& StreamTable::output(StreamType type) const {
  check_type(*current_output_, type, std::nullopt);
  return *current_output_;
}

// Outside the standard, a stream whose characters are its bytes serves as both types.
void StreamTable::check_type(const Stream& stream, StreamType type,
                             std::optional<Term> name) const {
  if (type == StreamType::either || stream.is_binary == (type == StreamType::binary)) return;
  const Encoding encoding = stream.encoding();
  if (!heap_.iso && (encoding == Encoding::octet || encoding == Encoding::latin_1)) return;
  throw permission_error(stream.is_input() ? "input" : "output",
                         stream.is_binary ? "binary_stream" : "text_stream",
                         name ? *name : stream.term());
}

Stream& StreamTable::enter(std::unique_ptr<Stream> stream) {
  stream->id = next_id_++;
  return *(streams_[next_id_ - 1] = std::move(stream));
}

void StreamTable::watch(InputStream& stream) {
  stream.while_waiting = [this] { check_interrupts(machine_); };
  stream.on_misencoding = [this, &stream](const StreamPosition& place) {
    warn_of_misencoding(stream, place);
  };
}

InputStream& StreamTable::add(std::unique_ptr<InputStream> stream) {
  watch(*stream);
  return static_cast<InputStream&>(enter(std::move(stream)));
}

OutputStream& StreamTable::add(std::unique_ptr<OutputStream> stream) {
  return static_cast<OutputStream&>(enter(std::move(stream)));
}

InputStream& StreamTable::open_input(const std::string& path) {
  auto stream = std::make_unique<InputStream>(heap_, open_device(heap_, path, OpenMode::read));
  stream->file_name = decode_system_text(path);
  stream->can_reposition = stream->device()->seek(0, SeekOrigin::current).has_value();
  if (heap_.iso) stream->eof_action = EofAction::error;
  return add(std::move(stream));
}

OutputStream& StreamTable::open_output(const std::string& path, OpenMode mode) {
  auto stream = std::make_unique<OutputStream>(heap_, open_device(heap_, path, mode), mode);
  stream->file_name = decode_system_text(path);
  const bool can_seek = stream->device()->seek(0, SeekOrigin::current).has_value();
  if (can_seek && mode == OpenMode::append) stream->seek(0, SeekOrigin::end);
  stream->can_reposition = can_seek && mode != OpenMode::append;
  return add(std::move(stream));
}

void StreamTable::forget(const Stream* stream) {
  std::erase_if(aliases_, [&](const auto& alias) { return alias.second == stream; });
  for (const auto which : {StandardStream::input, StandardStream::output, StandardStream::error}) {
    aliases_.try_emplace(standard_aliases_[index(which)], &original(which));
  }
  if (current_input_ == stream) current_input_ = &user_input();
  if (current_output_ == stream) current_output_ = &user_output();
}

void StreamTable::close(Stream& stream) {
  if (stream.id < standard_count) {
    if (!stream.is_input()) static_cast<OutputStream&>(stream).flush();
    return;
  }
  forget(&stream);
  const std::unique_ptr<Stream> closing = std::move(streams_.extract(stream.id).mapped());
  closing->close();
}

bool StreamTable::finish() {
  std::string report;
  for (Stream* stream : all()) {
    if (stream->is_input()) continue;
    auto& output = static_cast<OutputStream&>(*stream);
    output.flush_quietly();
    const std::error_code loss = output.loss();
    if (!loss || (output.halts_when_unread && loss == std::errc::broken_pipe)) continue;
    report += "error: could not write to " + describe(output) + ": " + loss.message() + "\n";
  }
  auto& errors = static_cast<OutputStream&>(original(StandardStream::error));
  errors.buffering = Buffering::full;  // so that writing cannot throw
  errors.write(report);
  errors.flush_quietly();
  errors.buffering = Buffering::none;
  return report.empty();
}

std::string StreamTable::describe(const Stream& stream) {
  constexpr std::array names{"standard input", "standard output", "standard error"};
  if (!stream.file_name.empty()) return stream.file_name;
  return stream.id < standard_count ? names.at(stream.id) : "a stream";
}

void StreamTable::set_alias(Atom alias, Stream& stream) {
  if (heap_.text(alias) == "current_input")
    return set_input(input(stream.term(), StreamType::either));
  if (heap_.text(alias) == "current_output") {
    return set_output(output(stream.term(), StreamType::either));
  }
  const bool is_standard =
      std::count(standard_aliases_.begin(), standard_aliases_.end(), alias) > 0;
  if (is_standard && stream.is_input() != aliases_.at(alias)->is_input()) {
    throw permission_error(stream.is_input() ? "output" : "input", "stream", stream.term());
  }
  aliases_[alias] = &stream;
}

std::vector<Atom> StreamTable::aliases(const Stream& stream) const {
  std::vector<Atom> names;
  for (const auto& [alias, owner] : aliases_) {
    if (owner == &stream) names.push_back(alias);
  }
  return names;
}

std::vector<Stream*> StreamTable::all() const {
  std::vector<Stream*> streams;
  streams.reserve(streams_.size());
  for (const auto& [id, stream] : streams_) streams.push_back(stream.get());
  return streams;
}

void StreamTable::mark_atoms(AtomTable& atoms) {
  for (const auto& [alias, stream] : aliases_) atoms.mark(alias);
}

void StreamTable::show_prompt() {
  OutputStream& screen = user_output();
  const std::optional<std::string> once = std::exchange(next_prompt, std::nullopt);
  const bool is_typed = original(StandardStream::input).is_terminal();
  if (is_typed && (once || screen.position.column == 0)) screen.write(once.value_or(prompt));
  screen.flush();
  if (is_typed) screen.position.column = 0;  // the terminal will echo the end of the line
}

void StreamTable::warn_of_misencoding(const InputStream& stream, const StreamPosition& place) {
  if (!stream.file_name.empty() && !misencoded_files_.insert(stream.file_name).second) return;
  const std::string_view problem = stream.encoding() == Encoding::utf8
                                       ? "this text is not UTF-8, so it is read as Windows-1252"
                                       : "broken UTF-16 is read as U+FFFD";
  ++service<MessageCounts>(machine_).warnings;
  user_error().write(describe(stream) + ":" + std::to_string(place.line) + ":" +
                     std::to_string(place.column + 1) + ": warning: " + std::string(problem) +
                     "\n");
}

void check_interrupts(Machine& machine) {
  if (machine.watchdog) machine.watchdog();
  if (machine.interrupt_requested.exchange(false)) throw ball(machine.heap.atom("$aborted"));
  for (Limit& limit : machine.limits) {
    if (limit.deadline > std::chrono::steady_clock::now()) continue;
    limit.deadline = std::chrono::steady_clock::time_point::max();
    throw ball(limit.ball.get());
  }
}

}  // namespace hornet::detail
