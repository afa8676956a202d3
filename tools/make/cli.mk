# The command line against other programs, and the picture in the README.

.PHONY: test-cli picture

test: test-cli
test-cli: $(PROGRAM) | fortran-compiler
	@$(NEED) xfoil:xfoil
	@$(NEED_PYTHON) ezdxf numpy scipy
	FC=$(FC) python3 tests/cli/other_programs.py $(PROGRAM)

picture: $(PROGRAM)
	$(PROGRAM) fit docs/data/convex.txt --plot docs/shape.svg --output /dev/null
