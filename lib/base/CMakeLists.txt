qf_module(base
  SOURCES context.cc math.cc option_names.cc parallel.cc utf8.cc
  USES absl::function_ref absl::span absl::status absl::statusor absl::strings Threads::Threads)

# See check.h. The second makes the standard library check its indices and arguments.
if(QF_SANITIZERS)
  target_compile_definitions(qf_base PUBLIC QF_CHECK_INVARIANTS _GLIBCXX_ASSERTIONS)
endif()
