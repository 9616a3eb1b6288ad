file(GLOB bindings CONFIGURE_DEPENDS bindings/*.cpp)

add_executable(twostage_engine ${bindings})
set_target_properties(twostage_engine PROPERTIES OUTPUT_NAME engine)
target_include_directories(twostage_engine PRIVATE "${PROJECT_SOURCE_DIR}/core")
target_link_libraries(twostage_engine PRIVATE twostage::core twostage_lemon)

# The caller supplies the compiled module through `instantiateWasm`, so the glue fetches nothing
# and runs unchanged in pages, workers and Node.
target_link_options(twostage_engine PRIVATE
  --bind
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker
  -sINCOMING_MODULE_JS_API=instantiateWasm,print,printErr
  -sDYNAMIC_EXECUTION=0 # no eval, for pages with a content security policy
  -sFILESYSTEM=0)
# Binaryen would merge every function that has one caller into that caller, however large. The
# matching solver's inner loops then share one function's registers, and run about a fifth slower.
target_link_options(twostage_engine PRIVATE
                    -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=60)
