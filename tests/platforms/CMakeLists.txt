# The tests of one platform's part of a release, which run on what is shipped.
set(on ${CMAKE_CURRENT_SOURCE_DIR}/on ${QF_PLATFORM})
set(python /usr/bin/python3 -B)
add_custom_target(qf_release_tests)

file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/qf
  CONTENT "#!/bin/sh\nexec \"$<JOIN:${on},\" \">\" \"$<TARGET_FILE:qf_command>\" \"$@\"\n"
  FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)

# qf_release_test(NAME FOLDER TEST...), with tests as unittest names them.
function(qf_release_test name folder)
  add_test(NAME ${QF_PLATFORM}.${name} COMMAND ${python} -m unittest ${ARGN}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/tests/${folder})
  set_tests_properties(${QF_PLATFORM}.${name} PROPERTIES TIMEOUT 1800 ENVIRONMENT
    "QF=${PROJECT_BINARY_DIR}/qf;QF_BUILD_DIR=${PROJECT_BINARY_DIR};QF_PLATFORM=${QF_PLATFORM}")
endfunction()

qf_release_test(natives platforms natives_test)
qf_release_test(encodings platforms encodings_test)
qf_release_test(command cli cases_test commands_test pins_test)

if(QF_PLATFORM STREQUAL linux-x64)
  add_executable(repair_example ${PROJECT_SOURCE_DIR}/bindings/c/examples/repair.c)
  target_link_libraries(repair_example PRIVATE qf::qf)
  set_target_properties(repair_example PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
  add_dependencies(qf_release_tests repair_example)
  set(consumers Installed.test_tarball Java.test_class_path_and_module_path Python.test_wheel)
  if(QF_BUILD_DOTNET)
    list(APPEND consumers Dotnet)
  endif()
  list(TRANSFORM consumers PREPEND consumers_test.)
  qf_release_test(consumers bindings ${consumers})
  return()  # `./run test` has the C API tests of this platform
endif()

qf_release_test(same_answers platforms same_answers_test)
if(WIN32)
  qf_release_test(system platforms windows_test)
  foreach(language Java Python)
    qf_release_test(${language} platforms windows_hosts_test.${language})
  endforeach()
  if(QF_BUILD_DOTNET)
    qf_release_test(Dotnet platforms windows_hosts_test.Dotnet)
  endif()
else()
  qf_release_test(system cli safety_test)
endif()

# The work is in the library, so the tests' own code is not worth optimising.
set(CMAKE_CXX_FLAGS_RELEASE -O0)
set(INSTALL_GTEST OFF)
set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)
set(CMAKE_UNITY_BUILD OFF)
add_subdirectory(${PROJECT_SOURCE_DIR}/build/deps/googletest googletest EXCLUDE_FROM_ALL)
unset(CMAKE_UNITY_BUILD)
foreach(library gtest gmock gmock_main)
  target_compile_options(${library} PRIVATE -w)
endforeach()
add_subdirectory(../support support EXCLUDE_FROM_ALL)

# These repeat long searches, which an emulator makes many times longer.
set(too_slow Cancellation.StopsEvery* *StopsEachPhaseOfTheLikelihood* *StopsEachPhaseOfTheTissue*
  *StopsEachPhaseOfARepair Threads.ShareTheHandles* *InRandomSequences)
function(qf_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  add_executable(${name}_test ${arg_SOURCES})
  target_link_libraries(${name}_test PRIVATE qf_test_support gmock_main ${arg_USES})
  # A library with a hidden runtime has its own operator new.
  target_compile_definitions(${name}_test PRIVATE QF_KEEP_ALLOCATOR QF_EMULATED)
  if(WIN32)
    # MinGW's own linker takes minutes over so many templates, and its GCC ignores -fuse-ld.
    set(specs ${CMAKE_CURRENT_BINARY_DIR}/lld.specs)
    file(CONFIGURE OUTPUT ${specs} CONTENT "*linker:\n${CMAKE_CURRENT_FUNCTION_LIST_DIR}/lld\n\n")
    target_link_options(${name}_test PRIVATE -specs=${specs} -fno-use-linker-plugin)
  endif()
  add_dependencies(qf_release_tests ${name}_test)
  list(JOIN too_slow : filter)
  add_test(NAME ${QF_PLATFORM}.${name}
    COMMAND ${on} $<TARGET_FILE:${name}_test> --gtest_filter=-${filter})
  set_tests_properties(${QF_PLATFORM}.${name} PROPERTIES COST 1000 TIMEOUT 1800)
endfunction()
add_subdirectory(../capi capi)
