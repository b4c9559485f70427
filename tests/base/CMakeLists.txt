qf_test(base SOURCES base_test.cc math_test.cc option_names_test.cc precise_test.cc USES qf_base)
