// output_stream.cpp: encodes text into a buffer, and hands that to the device.

#include <utility>

#include "io/stream.hpp"
#include "machine/args.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

constexpr std::size_t buffer_size = std::size_t{16} << 10;

}  // namespace

OutputStream::OutputStream(Heap& heap, std::unique_ptr<Device> device, OpenMode open_mode)
    : Stream(heap, std::move(device), open_mode) {
  newline = Newline::posix;
}

void OutputStream::write(std::string_view text) {
  if (encoding_ == Encoding::utf8 && newline != Newline::dos) {
    buffer_.append(text);
  } else {
    encode(text);
  }
  position.advance(text);
  after_write(text);
}

void OutputStream::put(char32_t code) {
  std::string text;
  append_character(text, code);
  write(text);
}

void OutputStream::use_byte_order_mark(bool wanted) {
  if (!wanted || byte_offset() > 0) return;
  buffer_ = byte_order_mark(encoding_);
  has_byte_order_mark = !buffer_.empty();
}

void OutputStream::encode(std::string_view text) {
  const std::size_t start = buffer_.size();
  while (!text.empty()) {
    const char32_t code = take_character(text);
    if (code == '\n' && newline == Newline::dos) encode_character(buffer_, '\r', encoding_);
    if (!encode_character(buffer_, code, encoding_)) {
      buffer_.resize(start);
      throw formal_error("io_error", {heap_.atom("write"), term()})
          .because("the encoding " + std::string(encoding_name(encoding_)) +
                   " has no character with the code " + std::to_string(code));
    }
  }
}

void OutputStream::after_write(std::string_view text) {
  if (!device_) return heap_.budget.require(2 * buffer_.size());
  const bool is_due = buffering == Buffering::none ||
                      (buffering == Buffering::line && text.find('\n') != std::string_view::npos);
  if (is_due || has_new_loss_ || buffer_.size() >= buffer_size) flush();
}

void OutputStream::flush() {
  if (!device_ || buffer_.empty()) return;
  if (tied != nullptr) tied->flush_quietly();
  flush_quietly();
  if (!std::exchange(has_new_loss_, false)) return;
  if (halts_when_unread && loss_ == std::errc::broken_pipe) throw Halt{0};
  throw failure("write", loss_);
}

void OutputStream::flush_quietly() {
  if (!device_ || buffer_.empty()) return;
  try {
    device_->write(buffer_);
  } catch (const std::system_error& cause) {
    loss_ = cause.code();
    has_new_loss_ = true;
  }
  flushed_ += static_cast<std::int64_t>(buffer_.size());
  buffer_.clear();
}

void OutputStream::close() {
  flush();
  try {
    if (device_) device_->close();
  } catch (const std::system_error& cause) {
    loss_ = cause.code();
    throw failure("close", cause);
  }
}

std::int64_t OutputStream::byte_offset() const {
  return flushed_ + static_cast<std::int64_t>(buffer_.size());
}

std::int64_t OutputStream::seek(std::int64_t offset, SeekOrigin origin) {
  flush();
  return flushed_ = seek_device(offset, origin);
}

}  // namespace hornet::detail
