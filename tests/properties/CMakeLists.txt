qf_test(properties SOURCES invariance_test.cc networks.cc repair_test.cc USES qf)
