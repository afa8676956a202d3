# Benchmarks: `make bench`, or `make bench-NAME` for benches/NAME.c or benches/NAME.py.

C_BENCHES := $(patsubst benches/%.c,bench-%,$(wildcard benches/*.c))
PYTHON_BENCHES := $(patsubst benches/%.py,bench-%,$(wildcard benches/*.py))

.PHONY: $(C_BENCHES) $(PYTHON_BENCHES)

bench: $(C_BENCHES) $(PYTHON_BENCHES)

$(C_BENCHES): bench-%: $(BUILD)/benches/%
	$<

$(PYTHON_BENCHES): bench-%: benches/%.py $(SHARED_LIBRARY)
	@$(NEED_PYTHON) numpy scipy clarabel
	OMP_NUM_THREADS=1 python3 $< $(SHARED_LIBRARY)
