# The promises of docs/promises.md, each tried from a real host.
# `make test-hosts`, `make test-valgrind`, `make stress`; `make host-NAME` runs one of tests/hosts.

HOSTS := $(BUILD)/hosts
SWEEP := $(addprefix $(HOSTS)/,sweep.o scenes.o entry_points.o)
SWEEPING_HOSTS := float_state arguments allocation stack process
PLAIN_HOSTS := $(SWEEPING_HOSTS) guarded panic panic_static address_space starved
LINK_STATIC := $(STATIC_LIBRARY) -lm -lpthread -ldl
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full --errors-for-leak-kinds=definite,indirect,possible

OTHER_HOSTS := plugin symbols trapping kinds

.PHONY: test-hosts test-valgrind stress $(addprefix host-,$(PLAIN_HOSTS) $(OTHER_HOSTS))

test: test-hosts test-valgrind
test-hosts: $(addprefix host-,$(PLAIN_HOSTS) $(OTHER_HOSTS))

$(addprefix host-,$(PLAIN_HOSTS)): host-%: $(HOSTS)/%
	$<

host-plugin: $(HOSTS)/plugin_host $(HOSTS)/plugin_shared.so $(HOSTS)/plugin_static.so
	$^

host-symbols: $(SHARED_LIBRARY) $(STATIC_LIBRARY) $(FORTRAN_LIBRARY) $(HOSTS)/entry_points.o
	tests/hosts/symbols.sh $(BUILD)/lib $(SONAME) include/minspline.h $(HOSTS)/entry_points.o

# It must print nothing at all.
host-trapping: $(HOSTS)/trapping
	$< >$<.out 2>&1; status=$$?; cat $<.out; [ $$status = 0 ] && [ ! -s $<.out ]

# The module and the core tests, compiled as a user with other default kinds would.
KIND_FLAGS := -fdefault-real-8 -fdefault-integer-8
host-kinds: $(addprefix $(HOSTS)/kinds,$(KIND_FLAGS))
	set -e; for directory in $^; do $$directory/core; $$directory/lifetime; done

$(HOSTS)/kinds%: $(FORTRAN_SOURCES) $(FORTRAN_INCLUDES) $(wildcard tests/fortran/*) | $(SHARED_LIBRARY) fortran-compiler
	@rm -rf $@ $@.new && mkdir -p $@.new
	cd $@.new && $(FC) $* $(FORTRAN_WARNINGS) -c $(abspath $(FORTRAN_SOURCES))
	set -e; for test in core lifetime; do \
	  $(FC) $* $(FORTRAN_WARNINGS) -J$@.new tests/fortran/$$test.f90 $@.new/*.o $(LINK_LIBRARY) -o $@.new/$$test; done
	@mv $@.new $@

$(HOSTS)/trapping: private FFLAGS += -ffpe-trap=invalid,zero,overflow -ffpe-summary=all
$(HOSTS)/starved: $(HOSTS)/failing_malloc.o
$(HOSTS)/trapping $(HOSTS)/starved: $(HOSTS)/%: tests/hosts/%.f90 $(FORTRAN_LIBRARY) | $(SHARED_LIBRARY)
	@mkdir -p $(@D)
	$(COMPILE_FORTRAN) $< $(filter %.o,$^) $(FORTRAN_LIBRARY) $(LINK_LIBRARY) -o $@

$(HOSTS)/%.o: tests/hosts/%.c $(HEADERS) $(wildcard tests/hosts/*.h tests/hosts/*.inc) tests/c/expect.h
	@mkdir -p $(@D)
	$(COMPILE_C) -fPIC -fno-strict-aliasing -c $< -o $@

$(addprefix $(HOSTS)/,$(SWEEPING_HOSTS)): $(SWEEP)
$(HOSTS)/allocation: $(HOSTS)/failing_malloc.o

$(addprefix $(HOSTS)/,$(SWEEPING_HOSTS) panic address_space): %: %.o | $(SHARED_LIBRARY)
	$(CC) $^ $(LINK_LIBRARY) -pthread -ldl -o $@

# The shim can be wrapped only in the archive as rustc wrote it.
$(HOSTS)/guarded: $(HOSTS)/guarded.o $(SWEEP) $(BUILD)/obj/rust.a
	$(CC) $^ -Wl,--wrap=minspline_in_default_state -lm -pthread -ldl -o $@

$(HOSTS)/other_library.a: tests/hosts/other_library.rs
	@mkdir -p $(@D)
	rustc --edition 2024 --crate-type staticlib $< -o $@

$(HOSTS)/panic_static: tests/hosts/panic.c $(STATIC_LIBRARY) $(HOSTS)/other_library.a
	$(COMPILE_C) -DBESIDE_OTHER_RUST $^ -lm -pthread -ldl -o $@

$(HOSTS)/plugin_host: $(HOSTS)/plugin_host.o $(HOSTS)/failing_malloc.o
	$(CC) $^ -pthread -ldl -o $@

$(HOSTS)/plugin_shared.so: $(HOSTS)/plugin.o | $(SHARED_LIBRARY)
	$(CC) -shared $< $(LINK_LIBRARY) -o $@

$(HOSTS)/plugin_static.so: $(HOSTS)/plugin.o $(STATIC_LIBRARY)
	$(CC) -shared $< $(LINK_STATIC) -o $@

UNDER_VALGRIND := $(addprefix valgrind-,$(filter tests/%,$(PROGRAMS)) hosts/guarded hosts/panic)

.PHONY: valgrind $(UNDER_VALGRIND)

test-valgrind: $(UNDER_VALGRIND)

valgrind:
	@$(NEED) valgrind:valgrind

$(UNDER_VALGRIND): valgrind-%: $(BUILD)/% | valgrind
	$(VALGRIND) $<

# STRESS_FIRST and STRESS_COUNT choose other seeds than the first million.
stress:
	$(CARGO) test --release --no-default-features --test guest -- --ignored --nocapture
