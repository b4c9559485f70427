qf_test(io
  SOURCES blocks_test.cc documents_test.cc formats_test.cc helpers.cc nodes_test.cc
    published_test.cc tables_test.cc weights_test.cc write_test.cc
  USES qf_io qf_fibres qf_pipeline)

if(TARGET qf_command)
  # Debian's own Python comes first, since it is the one that sees Debian's igraph.
  find_program(QF_PYTHON python3 HINTS /usr/bin REQUIRED)
  add_test(NAME io.peers COMMAND ${QF_PYTHON} -B -m unittest peers_test
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(io.peers PROPERTIES ENVIRONMENT QF=$<TARGET_FILE:qf_command>)
endif()
