file(GLOB sources CONFIGURE_DEPENDS *.cpp support/*.cpp)
add_executable(twostage_tests ${sources})
target_include_directories(twostage_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(twostage_tests PRIVATE twostage::core twostage_doctest)
set_source_files_properties(main.cpp support/enumeration.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(EMSCRIPTEN)
  # Optimising the tests themselves any further takes longer than running them does.
  target_compile_options(twostage_tests PRIVATE -O1)
endif()
if(TWOSTAGE_SANITIZE)
  # Half of the tests' time would go on sanitizing their yardstick, which runs none of the solvers.
  set_source_files_properties(support/enumeration.cpp PROPERTIES
                              COMPILE_OPTIONS "-O2;-fno-sanitize=all")
endif()
set_source_files_properties(seeded_test.cpp PROPERTIES COMPILE_DEFINITIONS
                            "SEEDED_TABLE=\"${PROJECT_SOURCE_DIR}/tests/fixtures/seeded.txt\"")

# One test a file, so that CTest can run them side by side.
foreach(source IN LISTS sources)
  file(STRINGS "${source}" cases REGEX "TEST_CASE" LIMIT_COUNT 1)
  if(cases)
    get_filename_component(name "${source}" NAME_WE)
    add_test(NAME ${name} COMMAND twostage_tests "--source-file=*/${name}.cpp")
    # Noting the whole stack of every allocation is a quarter of a sanitized run. With fewer than two
    # frames, leaks go unreported. Run the program by itself for whole stacks.
    set_tests_properties(${name} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 "
                                            ENVIRONMENT ASAN_OPTIONS=malloc_context_size=2)
  endif()
endforeach()
