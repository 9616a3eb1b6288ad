add_executable(twostage_bench EXCLUDE_FROM_ALL native.cpp)
target_link_libraries(twostage_bench PRIVATE twostage::core)
