# Signals, pipes, files and a misbehaving clingo. `ONLY=word` picks tests by name.

.PHONY: test-process
test: test-process
test-process: $(PROGRAM)
	CAUSALDBG='$(PROGRAM)' PYTHONPATH=tests $(PYTHON) -B -m unittest discover -s tests/process \
	    $(if $(ONLY),-k '$(ONLY)')
