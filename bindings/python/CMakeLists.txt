find_package(Python3 3.9 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS qf/*.py backend/*.py backend/*.in
  ${PROJECT_SOURCE_DIR}/include/qf/*.h)
# The folder `site` holds what the wheel installs, so that the tests can import it.
add_custom_command(OUTPUT site/qf/_native.py
  COMMAND ${Python3_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/backend/qf_wheel.py site
    --library $<TARGET_FILE:qf> --wheel-folder wheel --platform ${QF_PLATFORM}
    $<$<BOOL:${QF_OLDEST_GLIBC}>:--glibc=${QF_OLDEST_GLIBC}>
  DEPENDS qf ${sources} ${QF_NOTICES} COMMAND_EXPAND_LISTS VERBATIM)
add_custom_target(qf_python ALL DEPENDS site/qf/_native.py)

add_custom_target(qf_python_package
  COMMAND ${CMAKE_COMMAND} -E copy_directory wheel ${QF_PACKAGES_DIR}
  DEPENDS qf_python VERBATIM)
add_dependencies(qf_each_package qf_python_package)
