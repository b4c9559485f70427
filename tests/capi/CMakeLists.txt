qf_test(capi
  SOURCES allocations.cc contents.cc functions.cc scenes.cc session.cc trials.cc
    cancellation_test.cc every_function_test.cc files_test.cc handles_test.cc memory_test.cc
    predict_test.cc report_test.cc threads_test.cc
  USES qf qf_file_libraries)
execute_process(COMMAND localedef --force --quiet -i ${CMAKE_CURRENT_SOURCE_DIR}/comma.locale
  ${CMAKE_CURRENT_BINARY_DIR}/comma)
target_compile_definitions(capi_test PRIVATE QF_LOCALE_DIR="${CMAKE_CURRENT_BINARY_DIR}")
if(QF_SANITIZERS)
  target_compile_definitions(capi_test PRIVATE QF_SANITIZED)
endif()
if(QF_SANITIZERS MATCHES thread)
  target_compile_definitions(capi_test PRIVATE QF_KEEP_ALLOCATOR)
endif()
# Optimising a wrapper for every function takes longer than all the tests.
set_source_files_properties(functions.cc PROPERTIES COMPILE_OPTIONS -O0)
