// encoding.hpp: between the bytes of a file and the engine's text, which is UTF-8 with LF line
// ends.
#pragma once

#include <optional>
#include <string>

#include "term/heap.hpp"

namespace hornet::detail {

enum class Encoding : std::uint8_t { utf8, utf16le, utf16be, windows_1252, latin_1, ascii, octet };

// Raises domain_error(encoding, Name) for an unknown one.
Encoding to_encoding(const Heap& heap, Term name);
std::string_view encoding_name(Encoding encoding);

// Empty for an encoding that has none.
std::string_view byte_order_mark(Encoding encoding);
std::optional<Encoding> marked_encoding(std::string_view bytes);

// Whether the start of a file that has no byte order mark is plainly not text.
bool looks_binary(std::string_view bytes);

struct Decoded {
  char32_t code;
  std::size_t size;  // in bytes; 0 if the character is cut off
  bool is_valid = true;
};

// The first character of bytes that are not empty. A byte that is not UTF-8 is read as
// Windows-1252, and broken UTF-16 as U+FFFD. With `is_last`, no character counts as cut off.
Decoded decode_character(std::string_view bytes, Encoding encoding, bool is_last);

// Appends the character's bytes. Returns false if the encoding has none for it.
bool encode_character(std::string& bytes, char32_t code, Encoding encoding);

std::string decode_text(std::string_view bytes, Encoding encoding);

// Valid UTF-8 for bytes from the system, such as a file name.
inline std::string decode_system_text(std::string_view bytes) {
  return decode_text(bytes, Encoding::utf8);
}

}  // namespace hornet::detail
