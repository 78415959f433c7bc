# The commands shown in the manual are tests. `make test-docs UPDATE=1` rewrites their output.

.PHONY: test-docs
test: test-docs

test-docs: $(PROGRAM)
	$(PYTHON) tests/run_docs.py $(PROGRAM) $(if $(UPDATE),--update)
