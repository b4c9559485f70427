file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cc)
qf_module(equiv_likelihood SOURCES ${sources} USES qf_fibres)
# Otherwise a square root may set errno, and no loop of them is vectorised.
target_compile_options(qf_equiv_likelihood PRIVATE -fno-math-errno)
