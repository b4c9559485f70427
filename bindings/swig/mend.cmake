# SWIG cannot hide Java's constants, and gives a status constant the type of a checked call.
foreach(file IN LISTS FILES)
  file(READ ${file} code)
  string(REPLACE "\npublic interface" "\ninterface" code "${code}")
  string(REPLACE " void QF_" " int QF_" code "${code}")
  file(WRITE ${file} "${code}")
endforeach()
