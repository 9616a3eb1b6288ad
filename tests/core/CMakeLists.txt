file(GLOB sources CONFIGURE_DEPENDS *.cpp support/*.cpp)
add_executable(twostage_tests ${sources})
target_include_directories(twostage_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(twostage_tests PRIVATE twostage::core twostage_doctest)
set_source_files_properties(seeded_test.cpp PROPERTIES COMPILE_DEFINITIONS
                            "SEEDED_TABLE=\"${PROJECT_SOURCE_DIR}/tests/fixtures/seeded.txt\"")
add_test(NAME core COMMAND twostage_tests)
