// libedit.hpp: libedit, opened only when a terminal needs it.
//
// Linking to it would make every run, scripts included, map and relocate four more shared
// libraries.
#pragma once

#include <dlfcn.h>
#include <histedit.h>

#include <stdexcept>

namespace hornet::detail {

// Each member is the function of that name. Throws std::runtime_error if the library is missing.
class Libedit {
  static void* open() {
    for (const char* name : {"libedit.so.2", "libedit.so.0", "libedit.so"}) {
      if (void* library = dlopen(name, RTLD_LAZY)) return library;
    }
    throw std::runtime_error("the prompt needs libedit, which is not installed");
  }

  void* library_ = open();

 public:
#define HORNET_FUNCTION(name) \
  decltype(&::name) name = reinterpret_cast<decltype(&::name)>(dlsym(library_, #name))
  HORNET_FUNCTION(el_init);
  HORNET_FUNCTION(el_end);
  HORNET_FUNCTION(el_set);
  HORNET_FUNCTION(el_source);
  HORNET_FUNCTION(el_gets);
  HORNET_FUNCTION(el_line);
  HORNET_FUNCTION(el_insertstr);
  HORNET_FUNCTION(history_init);
  HORNET_FUNCTION(history_end);
  HORNET_FUNCTION(history);
#undef HORNET_FUNCTION
};

}  // namespace hornet::detail
