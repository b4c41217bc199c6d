# A project of its own, which uses Orc as installed: cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX
cmake_minimum_required(VERSION 3.22)
project(orc-embedding-examples LANGUAGES CXX)

find_package(Orc REQUIRED)

add_library(primes MODULE primes.cpp)
target_link_libraries(primes PRIVATE Orc::plugin)

add_executable(stock stock.cpp)
target_link_libraries(stock PRIVATE Orc::embed)
