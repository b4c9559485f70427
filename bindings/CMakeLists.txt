if(QF_BUILD_COMMAND)
  add_subdirectory(cli)
endif()

# The packages of everything that is built are made in `packages`, where the tests use them. Only
# the target `qf_packages` puts them in `dist`, so that testing leaves a release as it is.
set(QF_PACKAGES_DIR ${PROJECT_BINARY_DIR}/packages)
add_custom_target(qf_each_package)
add_custom_target(qf_packages
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${QF_PACKAGES_DIR} ${PROJECT_BINARY_DIR}/dist VERBATIM)
add_dependencies(qf_packages qf_each_package)
set(QF_NATIVES_DIR ${PROJECT_BINARY_DIR}/natives CACHE PATH
  "Where builds for several platforms may gather what the jar and the NuGet package carry")
set(QF_NOTICES ${CMAKE_CURRENT_SOURCE_DIR}/THIRD-PARTY-NOTICES.txt)

add_subdirectory(c)
if(QF_BUILD_JAVA OR QF_BUILD_DOTNET)
  include(swig/flat_layer.cmake)
endif()
if(QF_BUILD_JAVA)
  add_subdirectory(java)
endif()
if(QF_BUILD_DOTNET)
  add_subdirectory(dotnet)
endif()
if(QF_BUILD_PYTHON)
  add_subdirectory(python)
endif()
