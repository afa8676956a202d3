# The Rust library and the command line.

LIBRARY_SOURCES := Cargo.toml build.rs $(shell find src -type f -not -path 'src/bin/*')
HEADERS := $(wildcard include/*)
SHARED_LIBRARY := $(BUILD)/lib/libminspline.so
STATIC_LIBRARY := $(BUILD)/lib/libminspline.a
PROGRAM := $(BUILD)/bin/minspline

.PHONY: library program header test-rust

all: library program
library: $(SHARED_LIBRARY) $(STATIC_LIBRARY)
program: $(PROGRAM)

$(SHARED_LIBRARY) $(BUILD)/obj/rust.a &: $(LIBRARY_SOURCES)
	$(CARGO) build --profile $(PROFILE) --lib --no-default-features
	@mkdir -p $(BUILD)/lib $(BUILD)/obj
	install $(CARGO_OUTPUT)/libminspline.so $(SHARED_LIBRARY).$(VERSION)
	ln -sf libminspline.so.$(VERSION) $(BUILD)/lib/$(SONAME)
	ln -sf $(SONAME) $(SHARED_LIBRARY)
	cp $(CARGO_OUTPUT)/libminspline.a $(BUILD)/obj/rust.a

$(STATIC_LIBRARY): $(BUILD)/obj/rust.a tools/localise.sh
	tools/localise.sh $< $@

# After the library, as cargo writes both to one directory.
$(PROGRAM): $(LIBRARY_SOURCES) $(shell find src/bin -type f) | $(SHARED_LIBRARY)
	$(CARGO) build --profile $(PROFILE) --bin minspline
	install -D $(CARGO_OUTPUT)/minspline $@

# A package of its own, so that the bindings can be made without building the library.
BINDINGS := $(CARGO) run --quiet --package minspline-bindings --

header:
	$(BINDINGS) .

test: test-rust
test-rust:
	$(CARGO) test --no-fail-fast
