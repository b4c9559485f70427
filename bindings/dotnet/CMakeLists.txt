find_program(QF_DOTNET dotnet REQUIRED)
set(QF_DOTNET_FRAMEWORK net8.0 CACHE STRING "The oldest .NET that the package runs on")

set(here ${CMAKE_CURRENT_BINARY_DIR})
set(flat_layer ${here}/generated/Native.cs ${here}/generated/NativePINVOKE.cs)
set(natives ${QF_NATIVES_DIR}/dotnet)
qf_flat_layer(qf_dotnet_native EXPORTS CSharp_ NATIVES ${natives} OUTPUTS ${flat_layer}
  FLAGS -csharp -namespace Qf -dllimport qf_dotnet_native
    -DSWIG_CSHARP_NO_EXCEPTION_HELPER -DSWIG_CSHARP_NO_STRING_HELPER)
target_compile_definitions(qf_dotnet_native PRIVATE
  SWIG_CSHARP_NO_EXCEPTION_HELPER SWIG_CSHARP_NO_STRING_HELPER)

# qf_dotnet_project(TARGET PROJECT [DEPENDS FILE...] [BYPRODUCTS FILE...] [FLAGS FLAG...])
#
# Builds a C# project with nothing left in the source tree. The target's ASSEMBLY is what it made.
function(qf_dotnet_project target project)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "DEPENDS;BYPRODUCTS;FLAGS")
  cmake_path(ABSOLUTE_PATH project)
  cmake_path(GET project PARENT_PATH folder)
  cmake_path(GET project STEM LAST_ONLY name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cs)
  set(out ${CMAKE_CURRENT_BINARY_DIR}/${name})
  add_custom_target(${target} ALL DEPENDS ${out}/bin/${name}.dll)
  set_target_properties(${target} PROPERTIES ASSEMBLY ${out}/bin/${name}.dll)
  get_target_property(library qf_dotnet ASSEMBLY)
  if(NOT target STREQUAL qf_dotnet)
    list(APPEND arg_DEPENDS qf_dotnet ${library})
  endif()
  add_custom_command(OUTPUT ${out}/bin/${name}.dll ${arg_BYPRODUCTS}
    COMMAND ${QF_DOTNET} build ${project} --nologo -v quiet --disable-build-servers -c Release
      --artifacts-path ${out} -p:OutDir=${out}/bin/ -p:Version=${PROJECT_VERSION}
      -p:TreatWarningsAsErrors=$<IF:$<BOOL:${QF_WARNINGS_AS_ERRORS}>,true,false>
      -p:QfFramework=${QF_DOTNET_FRAMEWORK} -p:QfAssembly=${library}
      -p:QfNative=$<TARGET_FILE:qf_dotnet_native> ${arg_FLAGS}
    # MSBuild leaves alone what has not changed, and then it would look stale for ever.
    COMMAND ${CMAKE_COMMAND} -E touch_nocreate ${out}/bin/${name}.dll ${arg_BYPRODUCTS}
    DEPENDS ${project} ${sources} ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Common.props qf_dotnet_native
      ${arg_DEPENDS}
    VERBATIM)
endfunction()

set(package ${here}/Qf.${PROJECT_VERSION}.nupkg)
qf_dotnet_project(qf_dotnet Qf/Qf.csproj
  DEPENDS ${flat_layer} ${qf_dotnet_native_of_others} ${QF_NOTICES}
    ${PROJECT_SOURCE_DIR}/docs/dotnet.md
  BYPRODUCTS ${package}
  FLAGS -p:QfBuildDir=${here} -p:QfNotices=${QF_NOTICES} -p:QfNatives=${natives}
    -p:PackageOutputPath=${here})

add_custom_target(qf_dotnet_package
  COMMAND ${CMAKE_COMMAND} -E make_directory ${QF_PACKAGES_DIR}
  COMMAND ${CMAKE_COMMAND} -E copy ${package} ${QF_PACKAGES_DIR}
  DEPENDS qf_dotnet VERBATIM)
add_dependencies(qf_each_package qf_dotnet_package)
