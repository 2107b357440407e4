// stream.hpp: buffered streams of characters over a device.
//
// Callers see only valid UTF-8. A binary stream is one whose encoding is `octet`, so a byte is
// the character with that code. Failures are thrown as Prolog errors that name the stream.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "io/device.hpp"
#include "io/encoding.hpp"
#include "term/heap.hpp"

namespace hornet::detail {

struct StreamPosition {
  std::int64_t characters = 0;
  std::int64_t line = 1;
  std::int64_t column = 0;  // counts from 0; a tab moves on to a multiple of 8

  void advance(std::string_view text);
  // '$stream_position'(Characters, Line, Column, Bytes)
  [[nodiscard]] Term term(Heap& heap, std::int64_t bytes) const;
};

enum class EofAction : std::uint8_t { error, eof_code, reset };
enum class Buffering : std::uint8_t { full, line, none };
// On input, `posix` leaves line ends alone and the others turn CRLF and CR into LF. On output,
// `dos` writes CRLF.
enum class Newline : std::uint8_t { detect, posix, dos };

class Stream {
 public:
  Stream(Heap& heap, std::unique_ptr<Device> device, OpenMode open_mode)
      : mode(open_mode), heap_(heap), device_(std::move(device)) {}
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;
  virtual ~Stream() = default;

  [[nodiscard]] Term term() const;  // '$stream'(Id)
  [[nodiscard]] bool is_input() const { return mode == OpenMode::read; }
  [[nodiscard]] Device* device() const { return device_.get(); }
  void replace_device(std::unique_ptr<Device> device) { device_ = std::move(device); }
  [[nodiscard]] bool is_terminal() const { return device_ && device_->is_terminal(); }
  [[nodiscard]] Encoding encoding() const { return encoding_; }
  virtual void set_encoding(Encoding encoding) { encoding_ = encoding; }

  // Whether to look for one on input, or to write one if this is the start of the output.
  virtual void use_byte_order_mark(bool wanted) = 0;
  // The place on the device of the next character.
  [[nodiscard]] virtual std::int64_t byte_offset() const = 0;
  // Returns the new byte offset, and leaves `position` to the caller.
  virtual std::int64_t seek(std::int64_t offset, SeekOrigin origin) = 0;
  virtual void close() {}

  const OpenMode mode;
  std::int64_t id = 0;
  std::string file_name;  // empty if there is none
  StreamPosition position;
  bool is_binary = false;
  bool can_reposition = false;
  bool has_byte_order_mark = false;
  Newline newline = Newline::detect;
  EofAction eof_action = EofAction::eof_code;

 protected:
  [[nodiscard]] PrologError failure(std::string_view action, const std::system_error& cause) const;
  std::int64_t seek_device(std::int64_t offset, SeekOrigin origin);

  Heap& heap_;
  std::unique_ptr<Device> device_;
  Encoding encoding_ = Encoding::utf8;
};

class InputStream final : public Stream {
 public:
  InputStream(Heap& heap, std::unique_ptr<Device> device)
      : Stream(heap, std::move(device), OpenMode::read) {}
  // Over text in memory, taken exactly as it is.
  InputStream(Heap& heap, std::string text);

  // The text that is decoded and not yet consumed, which may be none. Whole characters only.
  // Valid until the next fetch.
  [[nodiscard]] std::string_view lookahead() const { return std::string_view(text_).substr(next_); }
  // Makes the look-ahead longer, or returns false at the end. If that needs no waiting it at
  // least doubles, so that a reader which starts again each time stays linear.
  bool fetch_more();
  void consume(std::size_t bytes) {
    position.advance(lookahead().substr(0, bytes));
    next_ += bytes;
    if (text_offset() > misencoded_offset_) report_misencoding();
  }
  // The bytes of text consumed so far: the offset of the look-ahead in the whole decoded text.
  [[nodiscard]] std::size_t text_offset() const { return discarded_text_ + next_; }

  // Call before each read on a program's behalf. Once the end has been passed, it follows
  // `eof_action`.
  void begin_read() {
    if (is_past_end_) read_past_end();
  }
  // Call on giving a program end_of_file.
  void pass_end() { is_past_end_ = true; }
  // Lets a terminal be read again after its Ctrl-D.
  void resume() { is_drained_ = is_past_end_ = false; }
  [[nodiscard]] bool is_past_end() const { return is_past_end_; }
  bool at_end() { return next_ == text_.size() && !fetch_more(); }

  // These call begin_read and pass_end themselves, and give nothing at the end.
  std::optional<char32_t> peek();
  std::optional<char32_t> get();
  std::optional<std::string> read_line();  // without its line end
  std::string read_rest();

  // Reads the first block if that has not happened, and so settles the encoding.
  void detect_encoding();

  void set_encoding(Encoding encoding) override;
  void use_byte_order_mark(bool wanted) override { detects_mark_ = wanted; }
  [[nodiscard]] std::int64_t byte_offset() const override;
  std::int64_t seek(std::int64_t offset, SeekOrigin origin) override;

  bool refuses_binary = true;  // until set_encoding is called
  // Each of these may be empty.
  std::function<void()> before_read;    // before each read from the device that may have to wait
  std::function<void()> while_waiting;  // then, and often during the wait; throws to give it up
  // Told once, of the first bytes that do not fit the encoding.
  std::function<void(const StreamPosition&)> on_misencoding;
  // For a reader that reports it better: how far ahead that place is, if within so many bytes.
  std::optional<std::size_t> take_misencoding(std::size_t bytes);
  [[nodiscard]] std::string_view misencoding_text() const;

 private:
  // From this offset of the whole text on, the device's offset is larger by `extra`.
  struct Shift {
    std::size_t text_offset;
    std::int64_t extra;
  };

  static constexpr std::size_t nowhere = std::string_view::npos;

  void read_past_end();
  void discard_consumed();
  void read_block(std::size_t size);
  void inspect_start();
  void decode();
  bool decode_special(std::string_view bytes);
  void report_misencoding();
  void note_shift();
  [[nodiscard]] std::vector<Shift>::const_iterator current_shift() const;
  void restart_at(std::int64_t offset);

  // Invariant: text_ is the decoding of the first `decoded_` bytes of bytes_.
  std::string bytes_;
  std::string text_;
  std::size_t decoded_ = 0;
  std::size_t next_ = 0;
  std::int64_t discarded_bytes_ = 0;
  std::size_t discarded_text_ = 0;
  std::vector<Shift> shifts_{{0, 0}};
  std::size_t misencoded_offset_ = nowhere;
  StreamPosition misencoded_place_;
  bool detects_mark_ = true;
  bool is_inspected_ = false;
  bool is_drained_ = false;  // the device has reported its end
  bool is_past_end_ = false;
};

class OutputStream final : public Stream {
 public:
  OutputStream(Heap& heap, std::unique_ptr<Device> device, OpenMode open_mode = OpenMode::write);
  // Into memory: see captured().
  explicit OutputStream(Heap& heap) : OutputStream(heap, nullptr) {}

  void write(std::string_view text);
  void put(char32_t code);
  void use_byte_order_mark(bool wanted) override;
  // What cannot be written is reported once, and dropped.
  void flush();
  // Only notes a failure, in loss().
  void flush_quietly();
  void close() override;
  [[nodiscard]] std::string_view captured() const { return buffer_; }
  // Why output was lost, if it was, even where the program caught the error.
  [[nodiscard]] std::error_code loss() const { return loss_; }

  [[nodiscard]] std::int64_t byte_offset() const override;
  std::int64_t seek(std::int64_t offset, SeekOrigin origin) override;

  Buffering buffering = Buffering::full;
  OutputStream* tied = nullptr;    // flushed before this one is written to
  bool halts_when_unread = false;  // a closed pipe throws Halt, not an error

 private:
  void encode(std::string_view text);
  void after_write(std::string_view text);

  std::string buffer_;
  std::int64_t flushed_ = 0;
  std::error_code loss_;
  bool has_new_loss_ = false;
};

}  // namespace hornet::detail
