# The Open CASCADE plugin and its test, and minspline.hpp in a program without exceptions.

OCCT_INCLUDE ?= /usr/include/opencascade
COMPILE_OCCT = $(COMPILE_CXX) -isystem $(OCCT_INCLUDE)
LINK_OCCT := -lTKGeomBase -lTKG3d -lTKMath -lTKernel
OCCT_PLUGIN := $(BUILD)/c_examples/occt_plugin/section_plugin.so
OCCT_HEADERS := $(HEADERS) c_examples/occt_plugin/section_plugin.hpp

.PHONY: occt occt-plugin test-occt test-no-exceptions

occt:
	@$(NEED) libocct-foundation-dev libocct-modeling-data-dev

occt-plugin: $(OCCT_PLUGIN)

$(OCCT_PLUGIN): c_examples/occt_plugin/section_plugin.cpp $(OCCT_HEADERS) | $(SHARED_LIBRARY) occt
	@mkdir -p $(@D)
	$(COMPILE_OCCT) -shared -fPIC -fvisibility=hidden $< $(LINK_LIBRARY) $(LINK_OCCT) -o $@

$(BUILD)/tests/occt/host: tests/occt/host.cpp $(OCCT_HEADERS) $(wildcard tests/c/*.h) | $(SHARED_LIBRARY) occt
	@mkdir -p $(@D)
	$(COMPILE_OCCT) $< $(LINK_LIBRARY) $(LINK_OCCT) -ldl -o $@

$(BUILD)/tests/c/owners_no_exceptions: tests/c/owners.cpp $(HEADERS) | $(SHARED_LIBRARY)
	@mkdir -p $(@D)
	$(COMPILE_CXX) -fno-exceptions $< $(LINK_LIBRARY) -o $@

test: test-occt test-no-exceptions

test-occt: $(BUILD)/tests/occt/host $(OCCT_PLUGIN)
	$^

test-no-exceptions: $(BUILD)/tests/c/owners_no_exceptions
	$<
