# Finds what libhornet.a links to, both for Hornet's own build and for find_package(hornet).

find_package(fmt REQUIRED)
set(HORNET_DEPENDENCIES fmt::fmt)

foreach(hornet_dependency gmp utf8proc)
  find_library(HORNET_${hornet_dependency}_LIBRARY ${hornet_dependency} REQUIRED)
  find_path(HORNET_${hornet_dependency}_INCLUDE_DIR ${hornet_dependency}.h REQUIRED)
  if(NOT TARGET hornet::${hornet_dependency})
    add_library(hornet::${hornet_dependency} UNKNOWN IMPORTED)
    set_target_properties(hornet::${hornet_dependency} PROPERTIES
      IMPORTED_LOCATION ${HORNET_${hornet_dependency}_LIBRARY}
      INTERFACE_INCLUDE_DIRECTORIES ${HORNET_${hornet_dependency}_INCLUDE_DIR})
  endif()
  list(APPEND HORNET_DEPENDENCIES hornet::${hornet_dependency})
endforeach()
