// character_set.hpp: a text taken as a set of characters, such as separators or padding.
#pragma once

#include <bitset>
#include <string_view>

#include "term/utf8.hpp"

namespace hornet::detail {

class CharacterSet {
 public:
  explicit CharacterSet(std::string_view members) : members_(members) {
    for (const char byte : members) first_bytes_.set(static_cast<unsigned char>(byte));
  }

  // The size in bytes of the member that the text starts with, or 0.
  [[nodiscard]] std::size_t match(std::string_view text) const {
    if (text.empty() || !first_bytes_.test(static_cast<unsigned char>(text.front()))) return 0;
    std::string_view rest = text;
    const bool is_ascii = take_character(rest) < 0x80;
    const std::string_view character = text.substr(0, text.size() - rest.size());
    const bool is_member = is_ascii || (character.size() > 1 && members_.find(character) != npos);
    return is_member ? character.size() : 0;
  }

  // The offset of the first member in the text, or its size.
  [[nodiscard]] std::size_t find(std::string_view text) const {
    std::size_t offset = 0;
    while (offset < text.size() && match(text.substr(offset)) == 0) ++offset;
    return offset;
  }

  [[nodiscard]] std::string_view strip_front(std::string_view text) const {
    while (const std::size_t size = match(text)) text.remove_prefix(size);
    return text;
  }

  [[nodiscard]] std::string_view strip(std::string_view text) const {
    text = strip_front(text);
    while (!text.empty()) {
      std::size_t last = text.size() - 1;
      while (!starts_character(text[last])) --last;
      if (match(text.substr(last)) == 0) break;
      text = text.substr(0, last);
    }
    return text;
  }

 private:
  static constexpr std::size_t npos = std::string_view::npos;

  std::string_view members_;
  std::bitset<256> first_bytes_;
};

}  // namespace hornet::detail
