# Under emcmake, find_package(fixedgl) gives the same targets as on a desktop. All are the one static library.

if(TARGET fixedgl::fixedgl)
  return()
endif()
get_filename_component(_fixedgl_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." REALPATH)

foreach(_fixedgl_target fixedgl::fixedgl fixedgl::static fixedgl::glu fixedgl::glu_static)
  add_library(${_fixedgl_target} STATIC IMPORTED)
  set_target_properties(${_fixedgl_target} PROPERTIES
    IMPORTED_LOCATION "${_fixedgl_prefix}/lib/libfixedgl.a"
    INTERFACE_INCLUDE_DIRECTORIES "${_fixedgl_prefix}/include"
    INTERFACE_LINK_OPTIONS "-sMAX_WEBGL_VERSION=2;-sMIN_WEBGL_VERSION=2;-sALLOW_MEMORY_GROWTH")
endforeach()

unset(_fixedgl_target)
unset(_fixedgl_prefix)
