# The manual's snippets and links.

.PHONY: test-manual

test: test-manual
test-manual:
	@$(NEED) python3:python3
	python3 tests/manual.py
