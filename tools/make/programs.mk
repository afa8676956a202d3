# The C, C++ and Fortran programs that test and show the library. Each passes by exiting with 0.
# `make run-tests/c/NAME` builds and runs tests/c/NAME.c, and likewise for the other directories.

C_WARNINGS := -Wall -Wextra -Wpedantic $(WERROR)
LINK_LIBRARY := -L$(BUILD)/lib -Wl,-rpath,$(abspath $(BUILD)/lib) -lminspline -lm
COMPILE_C = $(CC) -std=c99 $(CFLAGS) $(C_WARNINGS) -Iinclude
COMPILE_CXX = $(CXX) -std=c++17 $(CXXFLAGS) $(C_WARNINGS) -Iinclude
COMPILE_FORTRAN = $(FC) $(FFLAGS) $(FORTRAN_WARNINGS) -I$(MODULES) -J$(@D)

PROGRAMS := $(basename $(wildcard tests/c/*.c tests/c/*.cpp c_examples/*.c c_examples/*.cpp \
                                  tests/fortran/*.f90 fortran/examples/*.f90))

$(BUILD)/%: %.c $(HEADERS) $(wildcard tests/c/*.h benches/*.h) | $(SHARED_LIBRARY)
	@mkdir -p $(@D)
	$(COMPILE_C) $< $(LINK_LIBRARY) $(LDLIBS) -o $@

$(BUILD)/%: %.cpp $(HEADERS) $(wildcard tests/c/*.h) | $(SHARED_LIBRARY)
	@mkdir -p $(@D)
	$(COMPILE_CXX) $< $(LINK_LIBRARY) $(LDLIBS) -o $@

$(BUILD)/%: %.f90 $(FORTRAN_LIBRARY) $(wildcard tests/fortran/*.inc) | $(SHARED_LIBRARY)
	@mkdir -p $(@D)
	$(COMPILE_FORTRAN) $< $(FORTRAN_LIBRARY) $(LINK_LIBRARY) $(LDLIBS) -o $@

.PHONY: test-programs $(addprefix run-,$(PROGRAMS))

$(addprefix run-,$(PROGRAMS)): run-%: $(BUILD)/%
	$<

test: test-programs
test-programs: $(addprefix run-,$(PROGRAMS))
