add_executable(twostage_bench EXCLUDE_FROM_ALL native.cpp)
target_link_libraries(twostage_bench PRIVATE twostage::core)

file(GLOB studies CONFIGURE_DEPENDS ablation/*.cpp)
add_executable(twostage_ablation EXCLUDE_FROM_ALL ${studies})
target_link_libraries(twostage_ablation PRIVATE twostage::core)
