cmake_minimum_required(VERSION 3.19)
project(user LANGUAGES CXX)

find_package(twostage 1 REQUIRED)
add_executable(user main.cpp)
target_link_libraries(user PRIVATE twostage::core)
