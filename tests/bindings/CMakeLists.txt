add_custom_target(qf_tested_packages ALL)
add_dependencies(qf_tested_packages qf_each_package)

foreach(name repair constrain)
  add_executable(${name}_example ${PROJECT_SOURCE_DIR}/bindings/c/examples/${name}.c)
  target_link_libraries(${name}_example PRIVATE qf::qf)
  set_target_properties(${name}_example PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
endforeach()
add_test(NAME c.example COMMAND repair_example ${PROJECT_SOURCE_DIR}/tests/data/demo.tsv)
# The demo is a symmetric network of six fibres, less three arcs and with one stray.
set_tests_properties(c.example PROPERTIES PASS_REGULAR_EXPRESSION "^6 fibres after these edits:
\\+1 Relay4 -> DriveL
\\+1 DriveR -> Motor2
-1 Touch5 -> Motor5
\\+1 Brake[123] -> Muscle5
$")

qf_script_test(c.library library_test.py)
qf_script_test(c.pins pins.py c)
qf_script_test(c.installed consumers_test.py Installed)
qf_script_test(c.fetched consumers_test.py Fetched)
# It compiles the whole library again, so it starts first.
set_tests_properties(c.fetched PROPERTIES COST 1000 TIMEOUT 3600)
qf_script_test(bindings.reach reach_test.py)
qf_script_test(bindings.pins pins_test.py)

if(QF_BUILD_JAVA)
  add_subdirectory(java)
  qf_script_test(java.pins pins.py java)
  qf_script_test(java.packaged consumers_test.py Java)
endif()
if(QF_BUILD_DOTNET)
  add_subdirectory(dotnet)
  qf_dotnet_project(qf_dotnet_signatures signatures/Signatures.csproj)
  qf_script_test(dotnet.pins pins.py dotnet)
  qf_script_test(dotnet.packaged consumers_test.py Dotnet)
endif()
if(QF_BUILD_PYTHON)
  # Debian's own Python comes first, since it is the one that sees Debian's pandas.
  find_program(QF_PYTHON python3 HINTS /usr/bin REQUIRED)
  set(Python3_EXECUTABLE ${QF_PYTHON})
  add_subdirectory(python)
  qf_script_test(python.pins pins.py python)
  qf_script_test(python.packaged consumers_test.py Python.test_wheel)
  qf_script_test(python.from_git consumers_test.py Python.test_git_url)
  set_tests_properties(python.from_git PROPERTIES TIMEOUT 3600)
endif()
