# The interface against its committed baseline. `make abi-baseline` records additions, at a release.

ABI_FILES = tests/abi/baseline.txt include $(SHARED_LIBRARY) $(MODULES)/minspline.mod

.PHONY: test-abi abi-baseline abi-inputs

abi-inputs: $(SHARED_LIBRARY) $(FORTRAN_LIBRARY)
	@$(NEED_PYTHON) pycparser

test: test-abi
test-abi: abi-inputs
	python3 tools/abi/compare.py $(ABI_FILES)
	python3 tests/abi/edits.py

abi-baseline: abi-inputs
	python3 tools/abi/compare.py --rewrite $(ABI_FILES)
