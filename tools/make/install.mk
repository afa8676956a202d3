# make install and make uninstall, with PREFIX=dir and DESTDIR=dir. No installed file names the
# prefix, so the tree can be moved.

PREFIX ?= /usr/local
# What pkg-config adds so that programs find the shared library when they run.
RPATH ?= $(if $(filter /usr /usr/,$(PREFIX)),,-Wl,-rpath,$${libdir})
# What the static library needs, beyond what every compiler driver links.
SYSTEM_LIBRARIES := -lpthread -ldl -lm

# The tree is laid out here first.
STAGE := $(BUILD)/stage
# Not every shell expands the ~ of PREFIX=~/dir.
INSTALL_ROOT := $(DESTDIR)$(patsubst ~/%,$(HOME)/%,$(PREFIX))

FILL_IN = sed -e 's|@VERSION@|$(VERSION)|g; s|@SONAME@|$(SONAME)|g; s|@RPATH@|$(RPATH)|; s|@FC@|$(notdir $(FC))|' \
    -e 's|@COMMON_SIZE@|$(COMMON_SIZE)|; s|@SYSTEM_LIBRARIES@|$(SYSTEM_LIBRARIES)|; s|@FORTRAN_RUNTIME@|$(FORTRAN_RUNTIME)|'
# $(call legacy_package,NAME,C_TYPE)
legacy_package = $(FILL_IN) -e 's|@PACKAGE@|$(1)|; s|@ARCHIVE@|$(subst -,_,$(1))|; s|@REAL@|$(2)|' \
    packaging/minspline-legacy.pc.in >$(STAGE)/lib/pkgconfig/$(1).pc

.PHONY: install install-c uninstall stage-c stage-all

# Needs no Fortran compiler.
stage-c: library
	rm -rf $(STAGE)
	mkdir -p $(addprefix $(STAGE)/,bin include lib/pkgconfig lib/cmake/minspline share/minspline)
	cp -P $(SHARED_LIBRARY) $(SHARED_LIBRARY).$(VERSION) $(BUILD)/lib/$(SONAME) $(STATIC_LIBRARY) $(STAGE)/lib
	cp $(HEADERS) $(STAGE)/include
	cp --parents fortran/sources.txt $(FORTRAN_SOURCES) $(FORTRAN_INCLUDES) $(LEGACY_SOURCES) $(LEGACY_INCLUDES) \
	    $(wildcard LICENSE*) $(STAGE)/share/minspline
	$(FILL_IN) packaging/minspline.pc.in >$(STAGE)/lib/pkgconfig/minspline.pc
	$(FILL_IN) packaging/fpm.toml.in >$(STAGE)/share/minspline/fortran/fpm.toml
	$(FILL_IN) packaging/minspline-config.cmake.in >$(STAGE)/lib/cmake/minspline/minspline-config.cmake
	$(FILL_IN) packaging/minspline-config-version.cmake.in >$(STAGE)/lib/cmake/minspline/minspline-config-version.cmake
	cp packaging/minspline-targets.cmake $(STAGE)/lib/cmake/minspline

stage-all: stage-c fortran program
	cp $(PROGRAM) $(APPENDIX_PROGRAMS) $(STAGE)/bin
	cp $(FORTRAN_LIBRARY) $(LEGACY_LIBRARY) $(LEGACY_LIBRARY_R8) $(STAGE)/lib
	install -D -t $(STAGE)/include/minspline $(MODULES)/*.mod
	$(FILL_IN) packaging/minspline-fortran.pc.in >$(STAGE)/lib/pkgconfig/minspline-fortran.pc
	$(call legacy_package,minspline-legacy,float)
	$(call legacy_package,minspline-legacy-r8,double)

install: stage-all
install-c: stage-c
install install-c:
	packaging/install.sh $(STAGE) '$(INSTALL_ROOT)'

uninstall:
	packaging/install.sh --undo '$(INSTALL_ROOT)'

.PHONY: test-install test-flang fortran-tests

test: test-install test-flang

test-install: private export MAKE := $(MAKE)
test-install: all
	@$(NEED) cmake:cmake pkg-config:pkg-config g++:g++ git:git
	@$(NEED_PYTHON) fpm
	python3 tests/install/run.py

# All that is Fortran again with a second compiler, on the same Rust library.
FLANG_LIBRARIES := $(BUILD)/flang/lib
test-flang: library
	@mkdir -p $(FLANG_LIBRARIES)
	cp -P $(SHARED_LIBRARY)* $(STATIC_LIBRARY) $(FLANG_LIBRARIES)
	$(MAKE) FC=flang-new-19 FFLAGS=-O1 BUILD=$(BUILD)/flang -o $(FLANG_LIBRARIES)/libminspline.so -o $(FLANG_LIBRARIES)/libminspline.a fortran-tests

fortran-tests: demo test-legacy $(addprefix run-,$(filter tests/fortran/% fortran/examples/%,$(PROGRAMS)))
