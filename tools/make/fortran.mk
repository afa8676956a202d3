# The Fortran module, the 1985 routines and the two appendix programs.

# fortran/sources.txt lists the module's files in the order that they compile in.
FORTRAN_SOURCES := $(addprefix fortran/,$(file <fortran/sources.txt))
FORTRAN_INCLUDES := $(wildcard fortran/module/*.inc)
LEGACY_SOURCES := $(wildcard fortran/legacy/*.F90)
LEGACY_INCLUDES := $(wildcard fortran/legacy/*.inc)

# The size of D and ID in the prebuilt 1985 routines.
COMMON_SIZE ?= 50

ifneq ($(findstring flang,$(FC)),)
# No -Werror: flang 19 warns of standard code, such as c_f_pointer to a Fortran type, and cannot be
# told not to.
FORTRAN_WARNINGS ?=
LEGACY_WARNINGS ?=
REAL_8 := -fdefault-real-8
FORTRAN_RUNTIME = -L$(abspath $(dir $(realpath $(shell command -v $(FC))))../lib) -lFortranRuntime -lFortranDecimal -lm
else
FORTRAN_WARNINGS ?= -std=f2018 -Wall -Wextra $(WERROR)
# Not -std=f2018, which warns of COMMON.
LEGACY_WARNINGS ?= -Wall -Wextra $(WERROR)
REAL_8 := -fdefault-real-8 -fdefault-double-8
FORTRAN_RUNTIME := -lgfortran
endif

FORTRAN_LIBRARY := $(BUILD)/lib/libminspline_fortran.a
LEGACY_LIBRARY := $(BUILD)/lib/libminspline_legacy.a
LEGACY_LIBRARY_R8 := $(BUILD)/lib/libminspline_legacy_r8.a
APPENDIX_PROGRAMS := $(BUILD)/bin/minspline-appendix-a $(BUILD)/bin/minspline-appendix-b
MODULES := $(BUILD)/modules

.PHONY: fortran fortran-compiler demo always

all: fortran
fortran: $(FORTRAN_LIBRARY) $(LEGACY_LIBRARY) $(LEGACY_LIBRARY_R8) $(APPENDIX_PROGRAMS)

fortran-compiler:
	@$(NEED) $(subst flang-new,flang,$(notdir $(FC))):$(FC)

# Changes when the compiler, its flags or the COMMON size does, so that what they made is remade.
FORTRAN_SETTINGS := $(BUILD)/obj/fortran-settings
$(FORTRAN_SETTINGS): always | fortran-compiler
	@mkdir -p $(@D)
	@echo '$(FC) $(FFLAGS) $(COMMON_SIZE)' >$@.new
	@cmp -s $@.new $@ && rm $@.new || mv $@.new $@

# $(call fortran_archive,DIRECTORY,FLAGS) makes the target from one object for each source.
define fortran_archive
@rm -rf $(1) $@ && mkdir -p $(1) $(@D)
cd $(1) && $(FC) $(FFLAGS) $(2) -fPIC -c $(abspath $(filter %.f90 %.F90,$^))
$(AR) rcs $@ $(1)/*.o
endef

$(FORTRAN_LIBRARY): $(FORTRAN_SOURCES) $(FORTRAN_INCLUDES) $(FORTRAN_SETTINGS)
	$(call fortran_archive,$(MODULES),$(FORTRAN_WARNINGS))

$(LEGACY_LIBRARY_R8): private LEGACY_KIND := $(REAL_8)
$(LEGACY_LIBRARY) $(LEGACY_LIBRARY_R8): $(LEGACY_SOURCES) $(LEGACY_INCLUDES) $(FORTRAN_SETTINGS)
	$(call fortran_archive,$(BUILD)/obj/$(basename $(@F)),$(LEGACY_WARNINGS) $(LEGACY_KIND) -DMINSPLINE_COMMON_SIZE=$(COMMON_SIZE))

# They find the library beside their own directory, here and wherever they are installed.
$(BUILD)/bin/minspline-appendix-a: fortran/appendix/appendix_a.f90
$(BUILD)/bin/minspline-appendix-b: fortran/appendix/appendix_b.F90
$(APPENDIX_PROGRAMS): fortran/appendix/appendix_io.f90 $(FORTRAN_LIBRARY) $(LEGACY_LIBRARY_R8) | $(SHARED_LIBRARY)
	@mkdir -p $(@D) $(BUILD)/obj/$(@F)
	$(FC) $(FFLAGS) $(FORTRAN_WARNINGS) -I$(MODULES) -Ifortran/legacy -J$(BUILD)/obj/$(@F) \
	    $< $(filter-out $< %.a,$^) $(filter %.a,$^) \
	    $(LDFLAGS) -L$(BUILD)/lib -Wl,-rpath,'$$ORIGIN/../lib' -lminspline -o $@

demo: $(BUILD)/demo
	@$<

$(BUILD)/demo: fortran/demo/demo.f $(LEGACY_LIBRARY) | $(SHARED_LIBRARY)
	$(FC) $(FFLAGS) $(LEGACY_WARNINGS) $^ $(LINK_LIBRARY) -o $@
