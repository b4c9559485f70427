# Each target is build/fuzz/fuzzers/NAME. `./run fuzz` instruments everything, and runs them.
add_custom_target(qf_fuzzers)

function(qf_fuzzer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  add_executable(${name}_fuzzer EXCLUDE_FROM_ALL ${arg_SOURCES})
  target_include_directories(${name}_fuzzer PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(${name}_fuzzer PRIVATE ${arg_USES})
  target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
  set_target_properties(${name}_fuzzer PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzzers)
  add_dependencies(qf_fuzzers ${name}_fuzzer)
endfunction()

add_library(qf_fuzz_readers STATIC EXCLUDE_FROM_ALL readers.cc)
target_include_directories(qf_fuzz_readers PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(qf_fuzz_readers PUBLIC qf_io)
foreach(reader Table Nodes Workbook Xls Zip Json Gexf Xgmml GraphMl Gml Pajek Sif MatrixMarket)
  string(TOLOWER ${reader} name)
  qf_fuzzer(${name} SOURCES reader_fuzzer.cc USES qf_fuzz_readers)
  target_compile_definitions(${name}_fuzzer PRIVATE QF_FUZZ_READER=Fuzz${reader})
endforeach()

qf_fuzzer(calls
  SOURCES calls_fuzzer.cc ../capi/contents.cc ../capi/functions.cc ../capi/scenes.cc
    ../capi/session.cc
  USES qf_capi)
