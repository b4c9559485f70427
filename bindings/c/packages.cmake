# What `cmake --install` gives, as a tarball or a zip file, and as a .deb where dpkg is at hand.
string(TOLOWER ${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR} CPACK_SYSTEM_NAME)
find_program(QF_DPKG dpkg-shlibdeps)
if(WIN32)
  set(CPACK_GENERATOR ZIP)
elseif(QF_DPKG AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  set(CPACK_GENERATOR TGZ DEB)
else()
  set(CPACK_GENERATOR TGZ)
endif()
set(CPACK_PACKAGE_VENDOR "The qf authors")
set(CPACK_PACKAGE_CONTACT ${CPACK_PACKAGE_VENDOR})
set(CPACK_PACKAGE_DESCRIPTION "The qf command, the C library and its headers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
if(QF_OLDEST_GLIBC)
  string(REPLACE x64 amd64 CPACK_DEBIAN_PACKAGE_ARCHITECTURE ${QF_PLATFORM})
  string(REPLACE linux- "" CPACK_DEBIAN_PACKAGE_ARCHITECTURE ${CPACK_DEBIAN_PACKAGE_ARCHITECTURE})
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libc6 (>= ${QF_OLDEST_GLIBC})")
else()
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
endif()
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY >=)
include(CPack)

set(staging ${CMAKE_CURRENT_BINARY_DIR}/packages)
add_custom_target(qf_c_package
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${staging}
  COMMAND ${CMAKE_CPACK_COMMAND} --config ${PROJECT_BINARY_DIR}/CPackConfig.cmake -B ${staging}
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${staging}/_CPack_Packages
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${staging} ${QF_PACKAGES_DIR}
  DEPENDS qf $<TARGET_NAME_IF_EXISTS:qf_command> VERBATIM)
add_dependencies(qf_each_package qf_c_package)
