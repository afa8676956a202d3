# make            the libraries, the Fortran module and the command line, under build/
# make demo       a FORTRAN 77 caller on a published table
# make test       every test: Rust, and C and Fortran programs compiled and linked
# make lint       rustfmt, clippy, ruff, mypy, and the generated bindings
# make bench      the benchmarks
# make stress     a million generated data sets through the cubic fits
# make picture    redraw the README's picture
# make header     regenerate the C header and the Fortran bindings
# make install    PREFIX=dir, and DESTDIR=dir for packagers
#
# PROFILE=dev builds sooner and runs slower. Each part has its rules in tools/make.

PROFILE ?= release
BUILD := build/$(PROFILE)
CARGO ?= cargo
CARGO_OUTPUT := $(or $(CARGO_TARGET_DIR),target)/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
SONAME := libminspline.so.$(firstword $(subst ., ,$(VERSION)))

ifeq ($(origin FC),default)
FC := gfortran
endif
CFLAGS ?= -O2 -g
CXXFLAGS ?= -O2 -g
FFLAGS ?= -O2 -g

# Each checks for what it is given, and installs it or says how to.
NEED := tools/need.sh
NEED_PYTHON := tools/need-python.sh build/python
export PYTHONPATH := $(abspath build/python)$(if $(PYTHONPATH),:$(PYTHONPATH))

.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all test lint bench clean

all:

# The other parts use the variables of these.
CORE_PARTS := $(addprefix tools/make/,library.mk fortran.mk programs.mk)
include $(CORE_PARTS) $(filter-out $(CORE_PARTS),$(sort $(wildcard tools/make/*.mk)))

clean:
	rm -rf build
	$(CARGO) clean
