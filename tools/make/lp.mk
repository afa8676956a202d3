# The Lp fits against SciPy, Clarabel and 200-digit arithmetic.

.PHONY: test-lp

test: test-lp

test-lp: $(SHARED_LIBRARY)
	@$(NEED_PYTHON) numpy scipy clarabel mpmath
	OMP_NUM_THREADS=1 python3 tests/lp/oracles.py $(SHARED_LIBRARY)
