// The hidden flat layer of both managed languages: a class Native with one static method for each
// function of the C API. Parameters are matched by type and name, so a new function needs no change
// here. A failing status becomes an exception, and each handle is leased for the length of the call.
%module Native

%{
#include "qf/qf.h"
%}

// SWIG's own stdint.i can make int64_t a Java int, so it reads no such header.
%apply int { int32_t };
%apply long long { int64_t };

%include <enumsimple.swg>

// Each language's native file holds a copy of the library, which learns its caller as it loads.
%define %qf_caller(CALLER)
%insert("header") {
[[maybe_unused]] static const qf_status caller_is_set = qf_set_caller(CALLER);
}
%enddef

#if defined(SWIGJAVA)
%include "java_typemaps.i"
%qf_caller(QF_CALLER_JAVA)
#elif defined(SWIGCSHARP)
%include "csharp_typemaps.i"
%qf_caller(QF_CALLER_DOTNET)
#endif

// Threads share a const handle, and need any other one alone...
%qf_handle(const SWIGTYPE*, /* exclusive = */ false)
%qf_handle(SWIGTYPE*, /* exclusive = */ true)
// ...except to cancel, which must never wait for the call that it stops.
%qf_handle(qf_cancel*, /* exclusive = */ false)

%include "qf/qf.h"
