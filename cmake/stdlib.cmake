# Embeds stdlib/ in hornet_library, and apart from it the comments that help/1 shows.

file(GLOB_RECURSE prolog_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/stdlib/*.pl)
file(GLOB builtin_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/builtins/*.cpp)

# Makes NAME.cpp by the script NAME.cmake, whenever one of the files that follow has changed.
function(hornet_generate name)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${name}.cmake)
  set(output ${PROJECT_BINARY_DIR}/generated/${name}.cpp)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DOUTPUT=${output} -P ${script}
    DEPENDS ${script} ${ARGN}
    VERBATIM)
  target_sources(hornet_library PRIVATE ${output})
endfunction()

hornet_generate(embed_libraries ${prolog_sources})
hornet_generate(embed_help ${prolog_sources} ${builtin_sources})
set_source_files_properties(
  src/builtins/flags.cpp PROPERTIES COMPILE_DEFINITIONS HORNET_VERSION="${PROJECT_VERSION}")
