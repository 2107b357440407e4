// input_stream.cpp: reads blocks of bytes, and decodes them ahead of the program.
//
// The bytes are kept beside their text until that is consumed, so the encoding can change at any
// character, and a position is always an offset into the file as it is on disk.

#include <algorithm>
#include <cstring>
#include <utility>

#include "io/stream.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

// Blocks grow with the stream, so that a small file touches little memory.
constexpr std::size_t first_block = std::size_t{4} << 10;
constexpr std::size_t full_block = std::size_t{64} << 10;
constexpr int milliseconds_between_checks = 50;
constexpr char32_t control_z = 0x1A;

// How many bytes at the start mean the same in every encoding but UTF-16, whatever follows them.
std::size_t plain_prefix(std::string_view bytes) {
  constexpr std::uint64_t each_byte = 0x0101010101010101;
  const auto is_plain = [](unsigned char byte) {
    return byte < 0x80 && byte != '\r' && byte != control_z;
  };
  std::size_t size = 0;
  while (size < bytes.size()) {
    std::uint64_t word = 0;
    if (size + sizeof word <= bytes.size()) std::memcpy(&word, &bytes[size], sizeof word);
    const bool is_printable = ((word | (word - each_byte * ' ')) & each_byte * 0x80) == 0;
    if (!is_printable && !is_plain(bytes[size])) break;
    size += is_printable ? sizeof word : 1;
  }
  return size;
}

bool is_start_of_mark(std::string_view bytes) {
  return bytes == "\xEF" || bytes == "\xEF\xBB" || bytes == "\xFF" || bytes == "\xFE";
}

}  // namespace

InputStream::InputStream(Heap& heap, std::string text)
    : InputStream(heap, memory_device(std::move(text))) {
  newline = Newline::posix;
  can_reposition = true;
  detects_mark_ = false;
  refuses_binary = false;
}

bool InputStream::fetch_more() {
  discard_consumed();
  const std::size_t known = text_.size();
  const auto wants_more = [&] {
    return text_.size() == known || (text_.size() < 2 * known && device_->wait_for_input(0));
  };
  decode();
  while (!is_drained_ && wants_more()) {
    read_block(std::max(known, std::clamp(discarded_text_, first_block, full_block)));
    decode();
  }
  return text_.size() > known;
}

void InputStream::discard_consumed() {
  const auto count = static_cast<std::size_t>(byte_offset() - discarded_bytes_);
  bytes_.erase(0, count);
  decoded_ -= count;
  discarded_bytes_ += static_cast<std::int64_t>(count);
  text_.erase(0, next_);
  discarded_text_ += std::exchange(next_, 0);
  shifts_.erase(shifts_.begin(), current_shift());
}

void InputStream::read_block(std::size_t size) {
  heap_.budget.require(bytes_.size() + text_.size() + shifts_.size() * sizeof(Shift) + 2 * size);
  if (before_read) before_read();
  if (while_waiting) {
    do {
      while_waiting();
    } while (!device_->wait_for_input(milliseconds_between_checks));
  }
  const auto block = std::make_unique_for_overwrite<char[]>(size);
  try {
    const std::size_t count = device_->read({block.get(), size});
    bytes_.append(block.get(), count);
    is_drained_ = count == 0;
  } catch (const std::system_error& cause) {
    throw failure("read", cause);
  }
}

void InputStream::detect_encoding() {
  while (!is_inspected_) {
    if (!is_drained_) read_block(first_block);
    inspect_start();
  }
}

void InputStream::inspect_start() {
  if (detects_mark_ && !is_drained_ && (bytes_.empty() || is_start_of_mark(bytes_))) return;
  is_inspected_ = true;
  const std::optional<Encoding> marked = marked_encoding(bytes_);
  if (!detects_mark_ || !marked) return;
  encoding_ = *marked;
  has_byte_order_mark = true;
  decoded_ = byte_order_mark(*marked).size();
  note_shift();
}

void InputStream::decode() {
  if (!is_inspected_) inspect_start();
  if (!is_inspected_ || bytes_.empty()) return;
  if (refuses_binary && !has_byte_order_mark && looks_binary(bytes_)) {
    throw permission_error("input", "binary_file",
                           file_name.empty() ? term() : heap_.atom(file_name))
        .because("it holds NUL bytes, so it is binary, or UTF-16 without a byte order mark");
  }
  refuses_binary = false;
  const bool is_wide = encoding_ == Encoding::utf16le || encoding_ == Encoding::utf16be;
  std::string_view bytes;
  do {
    bytes = std::string_view(bytes_).substr(decoded_);
    const std::size_t plain = is_wide ? 0 : plain_prefix(bytes);
    text_.append(bytes.substr(0, plain));
    decoded_ += plain;
    bytes.remove_prefix(plain);
  } while (!bytes.empty() && decode_special(bytes));
}

// Decodes one character. Returns false if what it means depends on bytes that are yet to come.
bool InputStream::decode_special(std::string_view bytes) {
  Decoded next = decode_character(bytes, encoding_, is_drained_);
  if (next.size == 0) return false;
  bool is_dropped = false;
  if (newline != Newline::posix && (next.code == '\r' || next.code == control_z)) {
    const std::string_view rest = bytes.substr(next.size);
    const Decoded after = rest.empty() ? Decoded{} : decode_character(rest, encoding_, is_drained_);
    if (after.size == 0 && !is_drained_) return false;
    is_dropped = next.code == control_z && rest.empty();
    if (next.code == '\r') next = {'\n', next.size + (after.code == '\n' ? after.size : 0)};
  }
  if (!next.is_valid && on_misencoding && misencoded_offset_ == nowhere) {
    misencoded_offset_ = discarded_text_ + text_.size();
    misencoded_place_ = position;
    misencoded_place_.advance(lookahead());
  }
  if (!is_dropped) append_character(text_, next.code);
  decoded_ += next.size;
  note_shift();
  return true;
}

// Not before the bytes are consumed: until then, the program may still name their encoding.
void InputStream::report_misencoding() {
  misencoded_offset_ = nowhere;
  std::exchange(on_misencoding, nullptr)(misencoded_place_);
}

std::optional<std::size_t> InputStream::take_misencoding(std::size_t bytes) {
  if (misencoded_offset_ >= text_offset() + bytes) return std::nullopt;
  on_misencoding = nullptr;
  return std::exchange(misencoded_offset_, nowhere) - text_offset();
}

std::string_view InputStream::misencoding_text() const {
  return encoding_ == Encoding::utf8 ? "this text is not UTF-8, so it is read as Windows-1252"
                                     : "broken UTF-16 is read as U+FFFD";
}

void InputStream::note_shift() {
  const std::size_t text_end = discarded_text_ + text_.size();
  const auto extra = discarded_bytes_ + static_cast<std::int64_t>(decoded_ - text_end);
  if (extra != shifts_.back().extra) shifts_.push_back({text_end, extra});
}

std::vector<InputStream::Shift>::const_iterator InputStream::current_shift() const {
  return std::prev(std::partition_point(shifts_.begin(), shifts_.end(), [&](const Shift& shift) {
    return shift.text_offset <= text_offset();
  }));
}

std::int64_t InputStream::byte_offset() const {
  return static_cast<std::int64_t>(text_offset()) + current_shift()->extra;
}

// Forgets the look-ahead. What bytes_ holds starts at that offset.
void InputStream::restart_at(std::int64_t offset) {
  text_.clear();
  decoded_ = 0;
  misencoded_offset_ = nowhere;
  discarded_bytes_ = offset;
  shifts_ = {{discarded_text_, offset - static_cast<std::int64_t>(discarded_text_)}};
}

void InputStream::set_encoding(Encoding encoding) {
  discard_consumed();
  restart_at(discarded_bytes_);
  encoding_ = encoding;
  refuses_binary = false;
}

std::int64_t InputStream::seek(std::int64_t offset, SeekOrigin origin) {
  const std::int64_t result = seek_device(offset, origin);
  discard_consumed();
  bytes_.clear();
  discarded_text_ = 0;  // so that reading starts with a small block again
  restart_at(result);
  is_inspected_ = result > 0;
  is_drained_ = is_past_end_ = false;
  return result;
}

void InputStream::read_past_end() {
  if (eof_action == EofAction::error) {
    throw permission_error("input", "past_end_of_stream", term());
  }
  if (eof_action == EofAction::reset) resume();
}

std::optional<char32_t> InputStream::peek() {
  begin_read();
  if (at_end()) return std::nullopt;
  std::string_view text = lookahead();
  return take_character(text);
}

std::optional<char32_t> InputStream::get() {
  begin_read();
  if (at_end()) {
    pass_end();
    return std::nullopt;
  }
  std::string_view rest = lookahead();
  const char32_t code = take_character(rest);
  consume(lookahead().size() - rest.size());
  return code;
}

std::optional<std::string> InputStream::read_line() {
  begin_read();
  if (at_end()) {
    pass_end();
    return std::nullopt;
  }
  std::size_t searched = 0;
  std::size_t end = lookahead().find('\n');
  while (end == std::string_view::npos) {
    searched = lookahead().size();
    if (!fetch_more()) break;
    end = lookahead().find('\n', searched);
  }
  std::string line(lookahead().substr(0, end));
  consume(std::min(line.size() + 1, lookahead().size()));
  return line;
}

std::string InputStream::read_rest() {
  begin_read();
  std::string text;
  while (!at_end()) {
    heap_.budget.require(2 * text.size());
    text += lookahead();
    consume(lookahead().size());
  }
  return text;
}

}  // namespace hornet::detail
