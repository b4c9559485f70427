qf_module(base
  SOURCES context.cc math.cc parallel.cc utf8.cc
  USES absl::function_ref absl::span absl::status absl::statusor absl::strings Threads::Threads)
