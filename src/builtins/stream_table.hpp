// stream_table.hpp: an engine's open streams, their aliases, and which are current.
//
// Invariant: the three standard aliases and the two current streams always name open streams.
// Closing one falls back to the streams that the engine started with, which never close.
#pragma once

#include <array>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "io/stream.hpp"
#include "machine/args.hpp"

namespace hornet::detail {

enum class StandardStream : std::uint8_t { input, output, error };
enum class StreamType : std::uint8_t { text, binary, either };

inline constexpr std::array<std::string_view, 4> mode_words{"read", "write", "append", "update"};

class StreamTable : public Service {
 public:
  // Starts on the process's standard streams.
  explicit StreamTable(Machine& machine);
  ~StreamTable() override;

  // Puts another device under one of those. Only for an engine that has not run yet.
  void redirect(StandardStream which, std::unique_ptr<Device> device);

  [[nodiscard]] InputStream& user_input() const;
  [[nodiscard]] OutputStream& user_output() const;
  [[nodiscard]] OutputStream& user_error() const;

  // These take a stream term or an alias, and raise the ISO errors.
  [[nodiscard]] Stream& find(Term name) const;
  [[nodiscard]] InputStream& input(Term name, StreamType type = StreamType::text) const;
  [[nodiscard]] OutputStream& output(Term name, StreamType type = StreamType::text) const;
  // The current streams, with the same check of their type.
  [[nodiscard]] InputStream& input(StreamType type = StreamType::text) const;
  [[nodiscard]] OutputStream& output(StreamType type = StreamType::text) const;
  // Null for anything that names no open stream.
  [[nodiscard]] Stream* lookup(Term name) const;
  // Whether it has the form of a stream term, open or not.
  [[nodiscard]] bool is_stream_term(Term term) const { return term.is(stream_functor_); }

  template <class Kind>
  Kind& add(std::unique_ptr<Kind> stream) {
    return static_cast<Kind&>(enter(std::move(stream), next_id_++));
  }
  // Raises the errors of open/4, but leaves require_system_access to the caller.
  Stream& open(const std::string& path, OpenMode mode);
  // The stream is gone even if this throws.
  void close(Stream& stream);
  // For the end of a run. Flushes every stream. Reports on standard error each one that has
  // lost output, and returns whether none has.
  bool finish();

  void set_alias(Atom alias, Stream& stream);
  [[nodiscard]] std::vector<Term> aliases(const Stream& stream) const;
  [[nodiscard]] Term terms() const;  // the list of all streams

  void mark_atoms(AtomTable& atoms) override;

  InputStream* current_input = nullptr;
  OutputStream* current_output = nullptr;
  std::string prompt = "|: ";              // shown when a program reads a line from the terminal
  std::optional<std::string> next_prompt;  // shown instead, once

 private:
  Stream& enter(std::unique_ptr<Stream> stream, std::int64_t id);
  void forget(const Stream* stream);
  static std::string describe(const Stream& stream);
  [[nodiscard]] Stream& standard(StandardStream which) const;
  void check_type(const Stream& stream, StreamType type, std::optional<Term> name) const;
  void show_prompt();
  void warn_of_misencoding(const InputStream& stream, const StreamPosition& place);

  Machine& machine_;
  Heap& heap_;
  std::map<std::int64_t, std::unique_ptr<Stream>> streams_;
  std::map<Atom, Stream*> aliases_;
  std::array<Atom, 3> standard_aliases_;
  Functor stream_functor_;
  std::set<std::string> misencoded_files_;  // each is warned of once
  std::int64_t next_id_;
};

// Which stream a built-in works on: the current one, or the one in its first argument.
enum class Target : bool { current, given };

template <Target target>
InputStream& input_of(Args args, StreamType type = StreamType::text) {
  const auto& streams = args.service<StreamTable>();
  return target == Target::given ? streams.input(args[0], type) : streams.input(type);
}

template <Target target>
OutputStream& output_of(Args args, StreamType type = StreamType::text) {
  const auto& streams = args.service<StreamTable>();
  return target == Target::given ? streams.output(args[0], type) : streams.output(type);
}

// The position of its first argument that is not the stream.
constexpr std::size_t after(Target target) { return target == Target::given ? 1 : 0; }

// For a built-in that waits: throws what an interrupt or a passed time limit would.
void check_interrupts(Machine& machine);

}  // namespace hornet::detail
