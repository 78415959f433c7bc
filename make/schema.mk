# Tests docs/schema.json itself. The cases validate every document against it.

.PHONY: test-schema
test: test-schema
test-schema: $(PROGRAM)
	CAUSALDBG='$(PROGRAM)' PYTHONPATH=tests $(PYTHON) -B -m unittest discover -s tests/schema
