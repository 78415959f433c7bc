# `make bench [ONLY=grid] [RUNS=5]` prints the tables of docs/performance.md.

RUNS ?= 5
SETUP_PACKAGES += time

.PHONY: bench
bench: $(PROGRAM)
	@PYTHONPATH=tests $(PYTHON) -B -m benchmark.run $(PROGRAM) --only '$(ONLY)' --runs $(RUNS)
