add_subdirectory(support)

if(QF_BUILD_TESTS)
  # One program for each folder, so that its tests are found with `ctest -R '^folder'`.
  function(qf_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
    add_executable(${name}_test ${arg_SOURCES})
    if(NOT name MATCHES "^(capi|properties)$")
      target_sources(${name}_test PRIVATE ${PROJECT_SOURCE_DIR}/tests/support/as_the_command.cc)
    endif()
    target_link_libraries(${name}_test PRIVATE qf_test_support GTest::gmock_main ${arg_USES})
    set_target_properties(${name}_test PROPERTIES
      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    gtest_discover_tests(${name}_test TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST
      DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
  endfunction()

  find_package(GTest REQUIRED)
  include(GoogleTest)
  foreach(folder base graph fibres views equiv predict repair evaluate chance blocks synchrony io capi
      properties cli)
    add_subdirectory(${folder})
  endforeach()

  # These load the library into programs that a sanitizer has not built.
  if(NOT QF_SANITIZERS)
    find_package(Python3 3.9 REQUIRED)
    function(qf_script_test name script)
      add_test(NAME ${name}
        COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN})
      set_tests_properties(${name} PROPERTIES ENVIRONMENT QF_BUILD_DIR=${PROJECT_BINARY_DIR})
    endfunction()
    add_subdirectory(bindings)
    add_subdirectory(docs)
  endif()
endif()

if(QF_BUILD_BENCHMARKS)
  add_subdirectory(bench)
endif()
if(QF_BUILD_FUZZERS)
  add_subdirectory(fuzz)
endif()
