// How each kind of C parameter crosses P/Invoke. The helpers are in ../dotnet/Qf/Interop.

%csconst(1);
%pragma(csharp) moduleclassmodifiers = "internal static unsafe class"
%pragma(csharp) imclassclassmodifiers = "internal static unsafe class"
%pragma(csharp) imclasscode = %{
  // SWIG writes an empty static constructor, so this runs before the first call.
  internal static readonly bool Ready = Loader.Install();
%}

// A C type as the extern method and the flat layer see it. It passes through the C wrapper as it is.
%define %qf_types(CTYPE, IMTYPE, CSTYPE)
%typemap(ctype) CTYPE "void*"
%typemap(imtype) CTYPE %{IMTYPE%}
%typemap(cstype) CTYPE %{CSTYPE%}
%typemap(in) CTYPE "$1 = reinterpret_cast<$1_ltype>($input);"
%enddef

// --- Statuses ---

%typemap(cstype) qf_status "void"
%typemap(csout) qf_status {
    using var lease = new Lease();
    Errors.Check($imcall);
  }
%typemap(csout) void {
    using var lease = new Lease();
    $imcall;
  }

// --- Handles ---

%define %qf_handle(CTYPE, EXCLUSIVE)
%qf_types(CTYPE, nint, Handle)
%typemap(csin) CTYPE %{lease.Take($csinput, exclusive: EXCLUSIVE)%}
%enddef

%qf_types(SWIGTYPE**, ref nint, out Handle)
%typemap(csin) SWIGTYPE** "ref ($csinput = new Handle(NativePINVOKE.$1_basetype_free)).Slot"

// --- Arrays, pinned where they lie; an empty span is a null pointer ---

%define %qf_span(CTYPE, ELEMENT, SPAN)
%qf_types(CTYPE, ELEMENT*, global::System.SPAN<ELEMENT>)
%typemap(csin, pre = "    fixed (" #ELEMENT "* $csinput_start = $csinput) {", terminator = "    }")
    CTYPE "$csinput_start"
%enddef

%define %qf_numbers(CTYPE, ELEMENT)
%qf_span(const CTYPE*, ELEMENT, ReadOnlySpan)
%qf_span(CTYPE*, ELEMENT, Span)
%qf_types(CTYPE* out, out ELEMENT, out ELEMENT)
%typemap(csin) CTYPE* out "out $csinput"
%enddef

%qf_span(const uint8_t*, byte, ReadOnlySpan)
%qf_numbers(int32_t, int)
%qf_numbers(int64_t, long)
%qf_numbers(double, double)

// --- Text, as UTF-8 on every platform ---

%qf_types(const char*, nint, string)
%typemap(csin) const char* "lease.Text($csinput, \"$csinput\")"
%typemap(out) const char* "$result = $1;"
%typemap(csout) const char* {
    return global::System.Runtime.InteropServices.Marshal.PtrToStringUTF8($imcall);
  }

// Lent text is copied when the lease ends, before its handle is let go.
%qf_types(const char**, nint, global::System.Runtime.CompilerServices.StrongBox<string>)
%typemap(csin) const char** "lease.Borrow($csinput)"

%qf_types(const char* const*, nint, string[])
%typemap(csin) const char* const* "lease.Texts($csinput, \"$csinput\")"

// --- Progress ---

%qf_types(qf_progress_fn, nint, nint)
%qf_types(void*, nint, nint)
%typemap(csin) qf_progress_fn, void* "$csinput"
