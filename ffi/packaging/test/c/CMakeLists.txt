cmake_minimum_required(VERSION 3.16)
project(user C)
find_package(fixedgl 0.1 REQUIRED)

add_executable(shared main.c)
target_link_libraries(shared fixedgl::fixedgl EGL)
add_executable(static main.c)
target_link_libraries(static fixedgl::static EGL)
