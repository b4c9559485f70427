find_package(SWIG 4.1 REQUIRED)

# qf_flat_layer(TARGET EXPORTS PREFIX NATIVES FOLDER OUTPUTS FILE... FLAGS FLAG...)
#
# Has SWIG write the managed files OUTPUTS into `generated`, and makes TARGET the native half. The
# whole of qf is linked into it, so that a package has only one native file to load. It goes in
# FOLDER/PLATFORM/native, and TARGET_of_others lists what builds for other platforms have put there.
function(qf_flat_layer target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "EXPORTS;NATIVES" "OUTPUTS;FLAGS")
  set(swig ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  set(generated ${CMAKE_CURRENT_BINARY_DIR}/generated)
  file(GLOB inputs CONFIGURE_DEPENDS ${swig}/*.i ${PROJECT_SOURCE_DIR}/include/qf/*.h)
  add_custom_command(OUTPUT ${generated}/wrappers.cc ${arg_OUTPUTS}
    COMMAND ${SWIG_EXECUTABLE} -c++ -Werror -includeall -ignoremissing -w201 ${arg_FLAGS}
      -I${PROJECT_SOURCE_DIR}/include -outdir ${generated} -o ${generated}/wrappers.cc ${swig}/qf.i
    COMMAND ${CMAKE_COMMAND} "-DFILES=${arg_OUTPUTS}" -P ${swig}/mend.cmake
    DEPENDS ${inputs} ${swig}/mend.cmake VERBATIM)
  add_custom_target(${target}_sources DEPENDS ${generated}/wrappers.cc)

  add_library(${target} MODULE ${generated}/wrappers.cc)
  add_dependencies(${target} ${target}_sources)
  set_source_files_properties(${generated}/wrappers.cc PROPERTIES
    COMPILE_OPTIONS "-Wno-unused;-fno-strict-aliasing")
  target_link_libraries(${target} PRIVATE qf_capi)
  qf_export_only(${target} ${arg_EXPORTS})
  # The expression keeps a generator of several configurations from adding a folder of its own.
  set_target_properties(${target} PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY $<1:${arg_NATIVES}/${QF_PLATFORM}/native>)
  file(GLOB_RECURSE others ${arg_NATIVES}/*)
  list(FILTER others EXCLUDE REGEX "/${QF_PLATFORM}/native/[^/]*$")
  set(${target}_of_others ${others} PARENT_SCOPE)
  if(APPLE)
    set_target_properties(${target} PROPERTIES SUFFIX .dylib)
  elseif(NOT MSVC)
    target_link_options(${target} PRIVATE $<$<CONFIG:Release>:-s>)
  endif()
endfunction()
