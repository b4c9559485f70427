# What differs between compilers, linkers and systems.

if(CMAKE_CXX_COMPILER_ID STREQUAL MSVC)
  message(FATAL_ERROR "qf uses 128-bit integers and vector types, which cl.exe lacks. "
    "Choose Visual Studio's Clang with -T ClangCL, or MinGW-w64")
endif()

# QF_PLATFORM is the name that the packages know, such as linux-x64, win-x64 or osx-arm64.
set(processor ${CMAKE_SYSTEM_PROCESSOR})
if("${CMAKE_OSX_ARCHITECTURES}" MATCHES "^[^;]+$")
  set(processor ${CMAKE_OSX_ARCHITECTURES})
endif()
string(TOLOWER ${CMAKE_SYSTEM_NAME}-${processor} QF_PLATFORM)
string(REGEX REPLACE "^windows" win QF_PLATFORM ${QF_PLATFORM})
string(REGEX REPLACE "^darwin" osx QF_PLATFORM ${QF_PLATFORM})
string(REGEX REPLACE "(x86_64|amd64)$" x64 QF_PLATFORM ${QF_PLATFORM})
string(REGEX REPLACE "aarch64$" arm64 QF_PLATFORM ${QF_PLATFORM})

# Of the files NAME_posix.cc and NAME_windows.cc, a build takes one.
if(WIN32)
  set(QF_SYSTEM windows)
else()
  set(QF_SYSTEM posix)
endif()

# QF_OWN_OPTIONS are for qf's code, and not for its dependencies. A fused multiply-add would round
# differently on some machines.
if(MSVC)
  add_compile_options(/utf-8 /bigobj)
  add_compile_definitions(_CRT_SECURE_NO_WARNINGS)
  set(QF_OWN_OPTIONS /W4 /clang:-ffp-contract=off)
  # clang-cl leaves it to us to name the library that divides 128-bit integers.
  execute_process(
    COMMAND ${CMAKE_CXX_COMPILER} /clang:--rtlib=compiler-rt /clang:-print-libgcc-file-name
    OUTPUT_VARIABLE builtins OUTPUT_STRIP_TRAILING_WHITESPACE)
  cmake_path(SET builtins ${builtins})
  link_libraries($<BUILD_INTERFACE:${builtins}>)
else()
  add_compile_options(-ffunction-sections -fdata-sections)
  set(QF_OWN_OPTIONS -Wall -Wextra -Wpedantic -ffp-contract=off)
endif()
# GCC 12 sees overlaps inside std::string that are not there (its bug 105329).
add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-restrict>)
if(WIN32)
  list(APPEND QF_OWN_OPTIONS -DNOMINMAX -DWIN32_LEAN_AND_MEAN)
endif()
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC does not align the stack for AVX on Windows (its bug 54412).
  list(APPEND QF_OWN_OPTIONS -Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
endif()

# qf_export_only(TARGET PREFIX [FUNCTION...])
#
# Has a library export the functions whose names begin with PREFIX, and drop what they do not use.
# Hidden visibility alone would let instantiations of std:: templates out. Windows takes no pattern,
# so there the functions are those named here and those marked dllexport.
function(qf_export_only target prefix)
  set(exports ${CMAKE_CURRENT_BINARY_DIR}/${target})
  if(WIN32)
    if(ARGN)
      list(JOIN ARGN "\n" functions)
      file(CONFIGURE OUTPUT ${exports}.def CONTENT "EXPORTS\n${functions}\n")
      target_sources(${target} PRIVATE ${exports}.def)
    endif()
    set_target_properties(${target} PROPERTIES PREFIX "")
    target_link_options(${target} PRIVATE $<$<BOOL:${MINGW}>:LINKER:--gc-sections>)
  elseif(APPLE)
    target_link_options(${target} PRIVATE LINKER:-exported_symbol,_${prefix}* LINKER:-dead_strip)
  else()
    file(CONFIGURE OUTPUT ${exports}.map CONTENT "{ global: ${prefix}*; local: *; };\n")
    target_link_options(${target} PRIVATE LINKER:--version-script=${exports}.map
      LINKER:--gc-sections)
    if(NOT QF_SANITIZERS)
      target_link_options(${target} PRIVATE LINKER:--no-undefined)
    endif()
  endif()
endfunction()
