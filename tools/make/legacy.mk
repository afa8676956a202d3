# Tests of the 1985 routines, and their benchmark against the originals.

.PHONY: lint-legacy test-legacy bench-legacy

lint: lint-legacy
lint-legacy:
	$(COMPILE_CXX) -Werror -fsyntax-only -x c++ include/minspline_legacy.h

test: test-legacy
test-legacy: library fortran
	@$(NEED) python3:python3 valgrind:valgrind
	BUILD=$(BUILD) FC=$(FC) FORTRAN_RUNTIME='$(FORTRAN_RUNTIME)' python3 tests/legacy/run.py

bench: bench-legacy
ifeq ($(wildcard ../shared/reference/routines.f),)
bench-legacy:
	@echo 'Skipped the comparison with the 1985 routines: ../shared is absent.'
else
bench-legacy: $(BUILD)/benches/legacy/float $(BUILD)/benches/legacy/double
	$(foreach program,$^,$(program) &&) true
endif

# Both sides get room for 10,000 points. The originals are renamed, and compiled for this machine.
# The copy named BARE neither prints nor finds the residual.
ENLARGE := s/\(50\)/(10000)/g; s/100\)/20000)/g
rename = s/\b(ZERO|COMPUT|POLY|TRID|DATAFL)\(/$(1)\1(/
$(BUILD)/benches/legacy/double: private LEGACY_KIND := $(REAL_8)
$(BUILD)/benches/legacy/%: benches/legacy/relinked.c benches/race.h $(LEGACY_SOURCES) $(LEGACY_INCLUDES) | $(SHARED_LIBRARY) fortran-compiler
	@mkdir -p $@.objects
	sed -E '$(ENLARGE); $(call rename,OLD)' ../shared/reference/routines.f >$@.objects/old.f
	sed -E '$(ENLARGE); /PRINT 100|WRITE\(6,300\)|CALL COMPUT/d; $(call rename,BARE)' ../shared/reference/routines.f >$@.objects/bare.f
	cd $@.objects && $(FC) -w -O3 -march=native -ffixed-line-length-none $(LEGACY_KIND) -c old.f bare.f
	cd $@.objects && $(FC) $(FFLAGS) $(LEGACY_KIND) -DMINSPLINE_COMMON_SIZE=10000 -c $(abspath $(LEGACY_SOURCES))
	$(COMPILE_C) -DMINSPLINE_LEGACY_REAL=$* -DMINSPLINE_COMMON_SIZE=10000 $< $@.objects/*.o $(LINK_LIBRARY) $(FORTRAN_RUNTIME) -o $@
