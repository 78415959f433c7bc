# `make bench [ONLY=grid] [RUNS=5] [SEARCHES=1] [CPU=1]` prints the tables of docs/performance.md.

RUNS ?= 5
SETUP_PACKAGES += time

.PHONY: bench
bench: $(PROGRAM)
	@PYTHONPATH=tests $(PYTHON) -B -m benchmark.run $(PROGRAM) --only '$(ONLY)' --runs $(RUNS) \
		$(if $(SEARCHES),--searches) $(if $(CPU),--cpu)

# These count the working programs on which `check` warns, and the planted bugs that it catches.
# LIST="a b" names the corpora: see tests/benchmark/corpus.py.
.PHONY: false-alarms planted-bugs
false-alarms planted-bugs: $(PROGRAM)
	@PYTHONPATH=tests $(PYTHON) -B -m benchmark.$(subst -,_,$@) $(PROGRAM) $(LIST)

# Counts the planted bugs that `fix` mends. Tune it only on EXERCISES=tuning.
EXERCISES ?= held_out

.PHONY: fixes
fixes: $(PROGRAM)
	@PYTHONPATH=tests $(PYTHON) -B -m benchmark.fixes $(PROGRAM) tests/benchmark/exercises/$(EXERCISES)
