#include "io/encoding.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

// The first name of each is the one that Hornet reports.
constexpr std::array<std::pair<std::string_view, Encoding>, 16> names{{
    {"utf8", Encoding::utf8},
    {"utf16le", Encoding::utf16le},
    {"utf16be", Encoding::utf16be},
    {"windows_1252", Encoding::windows_1252},
    {"iso_latin_1", Encoding::latin_1},
    {"ascii", Encoding::ascii},
    {"octet", Encoding::octet},
    {"text", Encoding::utf8},
    {"default", Encoding::utf8},
    {"UTF-8", Encoding::utf8},
    {"utf-8", Encoding::utf8},
    {"unicode_le", Encoding::utf16le},
    {"unicode_be", Encoding::utf16be},
    {"cp1252", Encoding::windows_1252},
    {"ISO-8859-1", Encoding::latin_1},
    {"iso-8859-1", Encoding::latin_1},
}};

// Where Windows-1252 differs from Latin-1: the bytes from 0x80 to 0x9F.
constexpr std::u16string_view windows_block = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
constexpr char32_t windows_block_start = 0x80;
static_assert(windows_block.size() == 32);

constexpr char32_t replacement_character = 0xFFFD;
constexpr char32_t high_surrogates = 0xD800;
constexpr char32_t low_surrogates = 0xDC00;
constexpr char32_t surrogate_count = 0x400;
constexpr char32_t supplementary_planes = 0x10000;
constexpr Decoded cut_off{0, 0};

char32_t byte_at(std::string_view bytes, std::size_t index) {
  return static_cast<unsigned char>(bytes[index]);
}

bool in_windows_block(char32_t code) { return code - windows_block_start < windows_block.size(); }

char32_t from_windows(char32_t byte) {
  return in_windows_block(byte) ? windows_block[byte - windows_block_start] : byte;
}

Decoded decode_utf8(std::string_view bytes, bool is_last) {
  const char32_t lead = byte_at(bytes, 0);
  std::string_view rest = bytes;
  const char32_t code = take_character(rest);
  const std::size_t size = bytes.size() - rest.size();
  if (lead < 0x80 || size > 1) return {code, size};
  const auto wanted = static_cast<std::size_t>(std::countl_one(static_cast<std::uint8_t>(lead)));
  if (!is_last && bytes.size() < wanted && count_characters(rest) == 0) return cut_off;
  return {from_windows(lead), 1, false};
}

Decoded decode_utf16(std::string_view bytes, Encoding encoding, bool is_last) {
  const std::size_t high_byte = encoding == Encoding::utf16be ? 0 : 1;
  const auto unit = [&](std::size_t start) {
    return byte_at(bytes, start + high_byte) << 8 | byte_at(bytes, start + 1 - high_byte);
  };
  const Decoded broken{replacement_character, std::min<std::size_t>(bytes.size(), 2), false};
  if (bytes.size() < 2) return is_last ? broken : cut_off;
  if (unit(0) - low_surrogates < surrogate_count) return broken;
  const char32_t high = unit(0) - high_surrogates;
  if (high >= surrogate_count) return {unit(0), 2};
  if (bytes.size() < 4) return is_last ? broken : cut_off;
  const char32_t low = unit(2) - low_surrogates;
  if (low >= surrogate_count) return broken;
  return {supplementary_planes + high * surrogate_count + low, 4};
}

void encode_utf16(std::string& bytes, char32_t code, Encoding encoding) {
  const auto append = [&](char32_t unit) {
    bytes += static_cast<char>(encoding == Encoding::utf16be ? unit >> 8 : unit);
    bytes += static_cast<char>(encoding == Encoding::utf16be ? unit : unit >> 8);
  };
  if (code < supplementary_planes) return append(code);
  append(high_surrogates + (code - supplementary_planes) / surrogate_count);
  append(low_surrogates + code % surrogate_count);
}

std::optional<char32_t> single_byte(char32_t code, Encoding encoding) {
  if (encoding == Encoding::windows_1252 && code < supplementary_planes) {
    const std::size_t index = windows_block.find(static_cast<char16_t>(code));
    if (index != std::u16string_view::npos) return windows_block_start + index;
    if (in_windows_block(code)) return std::nullopt;
  }
  if (code > (encoding == Encoding::ascii ? 0x7F : 0xFF)) return std::nullopt;
  return code;
}

}  // namespace

Encoding to_encoding(const Heap& heap, Term name) {
  if (!name.is_atom()) throw expected("atom", name);
  for (const auto& [known, encoding] : names) {
    if (known == heap.text(name.atom())) return encoding;
  }
  throw domain_error("encoding", name);
}

std::string_view encoding_name(Encoding encoding) {
  return std::find_if(names.begin(), names.end(),
                      [&](auto entry) { return entry.second == encoding; })
      ->first;
}

std::string_view byte_order_mark(Encoding encoding) {
  switch (encoding) {
    case Encoding::utf8: return "\xEF\xBB\xBF";
    case Encoding::utf16le: return "\xFF\xFE";
    case Encoding::utf16be: return "\xFE\xFF";
    default: return "";
  }
}

std::optional<Encoding> marked_encoding(std::string_view bytes) {
  for (const Encoding encoding : {Encoding::utf8, Encoding::utf16le, Encoding::utf16be}) {
    if (bytes.starts_with(byte_order_mark(encoding))) return encoding;
  }
  return std::nullopt;
}

// A NUL alone is not enough: programs write them between names, and read them back.
bool looks_binary(std::string_view bytes) {
  if (bytes.find('\0') == std::string_view::npos) return false;
  constexpr std::size_t least_nuls = 4;
  const std::size_t nuls = std::count(bytes.begin(), bytes.end(), '\0');
  if (nuls >= least_nuls && nuls * 3 > bytes.size()) return true;
  while (!bytes.empty()) {
    const Decoded next = decode_utf8(bytes, false);
    const bool is_odd_control = next.code > 0 && next.code < '\a';
    if (!next.is_valid || is_odd_control) return true;
    bytes.remove_prefix(std::max<std::size_t>(next.size, 1));
  }
  return false;
}

Decoded decode_character(std::string_view bytes, Encoding encoding, bool is_last) {
  switch (encoding) {
    case Encoding::utf8: return decode_utf8(bytes, is_last);
    case Encoding::utf16le:
    case Encoding::utf16be: return decode_utf16(bytes, encoding, is_last);
    case Encoding::windows_1252: return {from_windows(byte_at(bytes, 0)), 1};
    default: return {byte_at(bytes, 0), 1};
  }
}

bool encode_character(std::string& bytes, char32_t code, Encoding encoding) {
  if (encoding == Encoding::utf8) {
    append_character(bytes, code);
  } else if (encoding == Encoding::utf16le || encoding == Encoding::utf16be) {
    encode_utf16(bytes, code, encoding);
  } else if (const std::optional<char32_t> byte = single_byte(code, encoding)) {
    bytes += static_cast<char>(*byte);
  } else {
    return false;
  }
  return true;
}

std::string decode_text(std::string_view bytes, Encoding encoding) {
  std::string text;
  while (!bytes.empty()) {
    const Decoded next = decode_character(bytes, encoding, true);
    append_character(text, next.code);
    bytes.remove_prefix(next.size);
  }
  return text;
}

}  // namespace hornet::detail
