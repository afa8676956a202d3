# Linters. Compiler warnings in C and Fortran become errors with WERROR=-Werror.

PYTHON_FILES := $(shell find benches tests tools -name '*.py')
PYTHON_SOURCES := $(filter-out tests/%,$(PYTHON_FILES))

.PHONY: lint-rust lint-bindings lint-python

lint: lint-rust lint-bindings lint-python

lint-rust:
	$(CARGO) fmt --all --check
	$(CARGO) clippy --workspace --all-targets -- -D warnings
	$(CARGO) clippy --no-default-features -- -D warnings
	RUSTDOCFLAGS='-D warnings' $(CARGO) doc --no-deps

lint-bindings:
	$(BINDINGS) build/generated
	diff -u include/minspline.h build/generated/include/minspline.h
	diff -ru fortran/generated build/generated/fortran/generated
	$(COMPILE_C) -Werror -fsyntax-only -x c include/minspline.h
	$(COMPILE_CXX) -Werror -fsyntax-only -x c++ include/minspline.h
	$(COMPILE_C) -Werror -fsyntax-only $(wildcard src/ffi/*.c)

lint-python:
	@$(NEED_PYTHON) ruff mypy numpy
	python3 -m ruff check --no-cache $(PYTHON_FILES)
	python3 -m mypy --cache-dir build/mypy --disallow-untyped-defs --ignore-missing-imports $(PYTHON_SOURCES)
