# The C and C++ demos, against the library in this checkout: run `make` at its top first.
# They need Debian's libglfw3-dev and libstb-dev.

ROOT := $(abspath ../..)
LIBRARY ?= $(ROOT)/target/release
OUT ?= $(ROOT)/target/demos

FLAGS := -O1 -g -Wall -Wextra -Werror -I$(ROOT)/ffi/include
LIBS := -L$(LIBRARY) -Wl,-rpath,$(LIBRARY) -lfixedgl -lglfw -lm

all: $(OUT)/orrery $(OUT)/course

$(OUT)/viewer.o: viewer.c viewer.h
	@mkdir -p $(OUT)
	$(CC) -std=c11 $(FLAGS) -c $< -o $@

$(OUT)/orrery: orrery.c $(OUT)/viewer.o
	$(CC) -std=c11 $(FLAGS) $^ $(LIBS) -o $@

$(OUT)/course: course.cpp $(OUT)/viewer.o course.hpp
	$(CXX) -std=c++17 $(FLAGS) $(filter-out %.hpp,$^) $(LIBS) -o $@

.PHONY: all
