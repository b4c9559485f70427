# Each library that qf uses is the system's, where there is one. Otherwise its maker's release is
# fetched and built into qf. FETCHCONTENT_SOURCE_DIR_QF_<NAME> names a source to build instead.
include(FetchContent)
find_package(Threads REQUIRED)

option(QF_STATIC_FILE_LIBRARIES "Prefer the static archives of expat, zlib and minizip" ON)
set(QF_ABSEIL_SOURCE_DIR "" CACHE PATH "The same as FETCHCONTENT_SOURCE_DIR_QF_ABSEIL")
if(QF_ABSEIL_SOURCE_DIR)
  set(FETCHCONTENT_SOURCE_DIR_QF_ABSEIL ${QF_ABSEIL_SOURCE_DIR})
endif()

set(github https://github.com)
set(qf_release_ABSEIL 6e1aee535473414164bf83e4ebc40240dec71a4701f8a642d906e95bea1aea0c
  ${github}/abseil/abseil-cpp/archive/refs/tags/20260526.0.tar.gz)
set(qf_release_CLI11 46eef3101da70852ec7af026e09d485ccee81813331c8c6052d39344443b83da
  ${github}/CLIUtils/CLI11/archive/v2.7.2.tar.gz)
set(qf_release_EXPAT 1e727b8933ec51a77a9a9d9afcf8e688bce45d907c13e36ab7393fe36e703182
  ${github}/libexpat/libexpat/releases/download/R_2_8_5/expat-2.8.5.tar.xz)
set(qf_release_JSON 4b92eb0c06d10683f7447ce9406cb97cd4b453be18d7279320f7b2f025c10187
  ${github}/nlohmann/json/archive/v3.12.0.tar.gz)
set(lemon 71b7c725f4c0b4a8ccb92eb87b208701586cf7a96156ebd821ca3ed855bad3c8)
set(qf_release_LEMON ${lemon} https://lemon.cs.elte.hu/pub/sources/lemon-1.3.1.tar.gz
  https://mirror.spack.io/_source-cache/archive/71/${lemon}.tar.gz)
set(qf_release_ZLIB bb329a0a2cd0274d05519d61c667c062e06990d72e125ee2dfa8de64f0119d16
  https://zlib.net/zlib-1.3.2.tar.gz https://zlib.net/fossils/zlib-1.3.2.tar.gz)

# Sets `source` to the folder of a release. The names are qf's own, so that an enclosing project
# can fetch the same library and build it in its own way.
function(qf_fetch name)
  list(POP_FRONT qf_release_${name} hash)
  string(TOLOWER qf_${name} content)
  if(NOT FETCHCONTENT_SOURCE_DIR_QF_${name})
    message(STATUS "qf fetches ${name}, which is not installed. Without a network, install it or "
      "set FETCHCONTENT_SOURCE_DIR_QF_${name} to its source")
  endif()
  FetchContent_Declare(${content} URL ${qf_release_${name}} URL_HASH SHA256=${hash}
    SOURCE_SUBDIR not-built-here)
  FetchContent_MakeAvailable(${content})
  set(source ${${content}_SOURCE_DIR} PARENT_SCOPE)
endfunction()

# qf_find(NAME TARGET ARGUMENT...): find_package, unless the target is there or a source is named.
macro(qf_find name target)
  if(NOT TARGET ${target} AND NOT FETCHCONTENT_SOURCE_DIR_QF_${name})
    find_package(${ARGN} QUIET)
  endif()
endmacro()

# Builds a release with its own CMake files, as static libraries that are not installed.
function(qf_build_release name)
  qf_fetch(${name})
  set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)  # its options yield to our variables
  set(BUILD_SHARED_LIBS OFF)
  set(CMAKE_UNITY_BUILD OFF)  # its files share private names
  string(TOLOWER ${name} folder)
  add_subdirectory(${source} ${PROJECT_BINARY_DIR}/${folder} EXCLUDE_FROM_ALL)
  set(source ${source} PARENT_SCOPE)
endfunction()

function(qf_header_library target)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${ARGN})
endfunction()

# Has the next search for a library prefer its archive, which then goes inside libqf.
function(qf_prefer_archive variable name)
  if(QF_STATIC_FILE_LIBRARIES AND NOT ${variable})
    find_library(QF_${name}_ARCHIVE lib${name}.a)
    if(QF_${name}_ARCHIVE)
      set(${variable} ${QF_${name}_ARCHIVE} PARENT_SCOPE)
    endif()
  endif()
endfunction()

function(qf_use_abseil)
  qf_find(ABSEIL absl::status absl)
  if(NOT TARGET absl::status)
    set(ABSL_PROPAGATE_CXX_STD ON)
    set(ABSL_ENABLE_INSTALL OFF)
    qf_build_release(ABSEIL)
    include_directories(SYSTEM ${source})
  endif()
endfunction()

function(qf_use_expat)
  qf_prefer_archive(EXPAT_LIBRARY expat)
  qf_find(EXPAT EXPAT::EXPAT EXPAT MODULE)
  if(NOT TARGET EXPAT::EXPAT)
    foreach(part SHARED_LIBS BUILD_TOOLS BUILD_EXAMPLES BUILD_TESTS BUILD_DOCS BUILD_PKGCONFIG
        ENABLE_INSTALL DTD)
      set(EXPAT_${part} OFF)
    endforeach()
    qf_build_release(EXPAT)
    # Debian's patches need this to be 1, where the option would define it as nothing.
    target_compile_definitions(expat PRIVATE XML_DTD=1)
    qf_header_library(EXPAT::EXPAT ${source}/lib)
    target_link_libraries(EXPAT::EXPAT INTERFACE expat)
  endif()
  if(WIN32 AND (TARGET expat OR QF_expat_ARCHIVE))
    target_compile_definitions(qf_file_libraries INTERFACE XML_STATIC)
  endif()
endfunction()

# zlib's own CMake files write into its source and differ with each release, so they are not used.
function(qf_use_zlib)
  qf_prefer_archive(ZLIB_LIBRARY z)
  qf_find(ZLIB ZLIB::ZLIB ZLIB MODULE)
  if(NOT TARGET ZLIB::ZLIB)
    qf_fetch(ZLIB)
    set(files adler32 compress crc32 deflate inffast inflate inftrees trees uncompr zutil)
    list(TRANSFORM files REPLACE .+ ${source}/\\0.c)
    add_library(qf_zlib STATIC EXCLUDE_FROM_ALL ${files})
    set_target_properties(qf_zlib PROPERTIES UNITY_BUILD OFF)
    qf_header_library(ZLIB::ZLIB ${source})
    target_link_libraries(ZLIB::ZLIB INTERFACE qf_zlib)
  endif()
endfunction()

# MiniZip comes with zlib's source and has no CMake package. What minizip-ng installs under the
# same name is another library.
function(qf_use_minizip)
  if(NOT TARGET qf_zlib)
    qf_prefer_archive(QF_minizip_LIBRARY minizip)
    find_library(QF_minizip_LIBRARY minizip)
    find_path(QF_minizip_INCLUDE_DIR minizip/unzip.h)
  endif()
  set(headers ${QF_minizip_INCLUDE_DIR}/minizip)
  if(NOT TARGET qf_zlib AND QF_minizip_LIBRARY AND EXISTS ${headers}/unzip.h
      AND NOT EXISTS ${headers}/mz.h)
    qf_header_library(qf_minizip ${headers})
    target_link_libraries(qf_minizip INTERFACE ${QF_minizip_LIBRARY} ZLIB::ZLIB)
    return()
  endif()
  qf_fetch(ZLIB)
  set(source ${source}/contrib/minizip)
  add_library(qf_minizip STATIC EXCLUDE_FROM_ALL ${source}/ioapi.c ${source}/unzip.c)
  set_target_properties(qf_minizip PROPERTIES UNITY_BUILD OFF)
  # qf gives it archives in memory, so its own file functions need only compile.
  target_compile_definitions(qf_minizip PRIVATE USE_FILE32API)
  target_include_directories(qf_minizip SYSTEM PUBLIC ${source})
  target_link_libraries(qf_minizip PUBLIC ZLIB::ZLIB)
endfunction()

# Only LEMON's headers are used, and its CMake package has no target and no one name.
function(qf_use_lemon)
  if(NOT FETCHCONTENT_SOURCE_DIR_QF_LEMON)
    find_path(QF_LEMON_INCLUDE_DIR lemon/matching.h)
  endif()
  if(QF_LEMON_INCLUDE_DIR AND NOT FETCHCONTENT_SOURCE_DIR_QF_LEMON)
    qf_header_library(qf_lemon ${QF_LEMON_INCLUDE_DIR})
  else()
    qf_fetch(LEMON)
    set(made ${PROJECT_BINARY_DIR}/lemon)
    file(CONFIGURE OUTPUT ${made}/lemon/config.h CONTENT "#define LEMON_HAVE_LONG_LONG 1\n")
    qf_header_library(qf_lemon ${made} ${source})
  endif()
  target_compile_definitions(qf_lemon INTERFACE LEMON_ONLY_TEMPLATES)
endfunction()

# qf_use_headers(NAME TARGET ARGUMENT...), for a library that is all in its folder `include`.
function(qf_use_headers name target)
  qf_find(${name} ${target} ${ARGN})
  if(NOT TARGET ${target})
    qf_fetch(${name})
    qf_header_library(${target} ${source}/include)
  endif()
endfunction()

add_library(qf_file_libraries INTERFACE)
qf_use_abseil()
qf_use_expat()
qf_use_zlib()
qf_use_minizip()
qf_use_lemon()
qf_use_headers(JSON nlohmann_json::nlohmann_json nlohmann_json 3.11)
if(QF_BUILD_COMMAND)
  qf_use_headers(CLI11 CLI11::CLI11 CLI11 2.1)
endif()
target_link_libraries(qf_file_libraries INTERFACE
  qf_minizip ZLIB::ZLIB EXPAT::EXPAT nlohmann_json::nlohmann_json)
if(NOT APPLE AND NOT WIN32)
  # Debian's zlib archive only links into a shared library that does not export it. A program
  # must go on exporting a sanitizer's runtime.
  target_link_options(qf_file_libraries INTERFACE
    $<$<NOT:$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>>:LINKER:--exclude-libs,ALL>)
endif()
if(NOT WIN32)
  find_package(Iconv REQUIRED)
  target_link_libraries(qf_file_libraries INTERFACE Iconv::Iconv)
endif()
