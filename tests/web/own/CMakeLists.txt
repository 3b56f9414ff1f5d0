cmake_minimum_required(VERSION 3.13)
project(own C)

find_package(fixedgl 0.1 REQUIRED)
add_executable(own main.c)
target_link_libraries(own fixedgl::fixedgl)
target_link_options(own PRIVATE -sSINGLE_FILE)
