file(GLOB sources CONFIGURE_DEPENDS *.cc commands/*.cc)
list(FILTER sources EXCLUDE REGEX "/system_[a-z]+\\.cc$")
add_executable(qf_command ${sources} system_${QF_SYSTEM}.cc)
# <windows.h> takes many common names.
set_source_files_properties(system_windows.cc PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(qf_command PRIVATE ..)
# The work is all in the library, so more optimisation would only lengthen the build.
target_compile_options(qf_command PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_libraries(qf_command PRIVATE qf::qf CLI11::CLI11 nlohmann_json::nlohmann_json)
target_link_options(qf_command PRIVATE $<$<BOOL:${MINGW}>:-municode>)
file(RELATIVE_PATH library_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set_target_properties(qf_command PROPERTIES OUTPUT_NAME qf PDB_NAME qf_command
  ARCHIVE_OUTPUT_NAME qf_command
  INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${library_folder})
install(TARGETS qf_command)
