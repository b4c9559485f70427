qf_module(predict
  SOURCES calibration.cc estimator.cc evidence.cc examples.cc habits.cc neural_net.cc peers.cc
    predict.cc predictions.cc roll_call.cc scorer.cc shortlist.cc surroundings.cc triangles.cc
    wiring.cc witnesses.cc
  USES qf_equiv qf_graph)

# Lets the square roots of a training step be taken several at once.
set_source_files_properties(neural_net.cc PROPERTIES COMPILE_OPTIONS -fno-math-errno)
