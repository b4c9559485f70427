foreach(name inputs analyses control morphisms)
  qf_script_test(python.${name} ${name}_test.py)
  set_property(TEST python.${name} APPEND PROPERTY
    ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/bindings/python/site)
endforeach()
