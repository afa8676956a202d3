# The Fortran module. fortran/sources.txt lists its files in the order that they compile in.

FORTRAN_SOURCES := $(addprefix fortran/,$(file <fortran/sources.txt))
FORTRAN_LIBRARY := $(BUILD)/lib/libminspline_fortran.a
MODULES := $(BUILD)/modules
FORTRAN_WARNINGS ?= -std=f2018 -Wall -Wextra $(WERROR)

.PHONY: fortran fortran-compiler

all: fortran
fortran: $(FORTRAN_LIBRARY)

fortran-compiler:
	@$(NEED) $(notdir $(FC)):$(FC)

$(FORTRAN_LIBRARY): $(FORTRAN_SOURCES) $(wildcard fortran/module/*.inc) | fortran-compiler
	@rm -rf $(MODULES) $@ && mkdir -p $(MODULES) $(@D)
	cd $(MODULES) && $(FC) $(FFLAGS) $(FORTRAN_WARNINGS) -fPIC -c $(abspath $(FORTRAN_SOURCES))
	$(AR) rcs $@ $(MODULES)/*.o
