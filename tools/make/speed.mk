# The rivals of the core benchmarks. The 1985 routines take part when ../shared has them, at their
# best: native code in double precision, room for 10,000 points, and no printing.

ORIGINAL_ROUTINES := $(wildcard ../shared/reference/routines.f)

.PHONY: bench-rivals

bench-rivals:
	@$(NEED) libgsl-dev liblapack-dev

$(addprefix $(BUILD)/benches/,fits evaluation tridiagonal): | bench-rivals
$(addprefix $(BUILD)/benches/,fits evaluation): private LDLIBS += -lgsl
$(BUILD)/benches/tridiagonal: private LDLIBS += -llapack

ifneq ($(ORIGINAL_ROUTINES),)
$(BUILD)/benches/original.o: $(ORIGINAL_ROUTINES) | fortran-compiler
	@mkdir -p $(@D)
	sed -e 's/(50)/(10000)/g' -e 's/100)/20000)/g' -e '/PRINT 100/d' -e '/WRITE(6,300)/d' -e '/CALL COMPUT/d' $< \
	  | $(FC) -std=legacy -w -ffixed-line-length-none -fdefault-real-8 -O3 -march=native -x f77 -c - -o $@

$(BUILD)/benches/fits: $(BUILD)/benches/original.o
$(BUILD)/benches/fits: private LDLIBS += -DWITH_1985 $(BUILD)/benches/original.o -lgfortran
endif
