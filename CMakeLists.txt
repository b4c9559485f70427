cmake_minimum_required(VERSION 3.24)
project(qf VERSION 1.0.0 LANGUAGES C CXX
  DESCRIPTION "Finds the symmetries hidden in noisy networks")

option(QF_BUILD_COMMAND "Build the qf command" ${PROJECT_IS_TOP_LEVEL})
option(QF_BUILD_TESTS "Build the tests" OFF)
option(QF_BUILD_RELEASE_TESTS "Build the tests of a release, for ./run platforms" OFF)
option(QF_BUILD_BENCHMARKS "Build the benchmarks, which need their peers" OFF)
option(QF_BUILD_FUZZERS "Build the libFuzzer targets, which need Clang" OFF)
option(QF_BUILD_JAVA "Build the Java binding" OFF)
option(QF_BUILD_DOTNET "Build the .NET binding" OFF)
option(QF_BUILD_PYTHON "Build the Python binding" OFF)
option(QF_WARNINGS_AS_ERRORS "Fail the build on a warning" OFF)
set(QF_SANITIZERS "" CACHE STRING "Sanitizers for everything that is built, as for -fsanitize=")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
include(lib/platform.cmake)

if(QF_SANITIZERS)
  add_compile_options(-fsanitize=${QF_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${QF_SANITIZERS})
endif()

include(GNUInstallDirs)
include(lib/dependencies.cmake)

# From here on the code is our own.
add_compile_options(${QF_OWN_OPTIONS} $<$<BOOL:${QF_WARNINGS_AS_ERRORS}>:-Werror>)

if(QF_BUILD_TESTS OR QF_BUILD_RELEASE_TESTS)
  enable_testing()
endif()

add_subdirectory(lib)
add_subdirectory(bindings)
if(QF_BUILD_RELEASE_TESTS)
  add_subdirectory(tests/platforms)
elseif(QF_BUILD_TESTS OR QF_BUILD_BENCHMARKS OR QF_BUILD_FUZZERS)
  add_subdirectory(tests)
endif()
