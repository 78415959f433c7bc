# `make bench [ONLY=grid] [RUNS=5] [SEARCHES=1] [CPU=1]` prints the tables of docs/performance.md.

RUNS ?= 5
SETUP_PACKAGES += time

.PHONY: bench
bench: $(PROGRAM)
	@PYTHONPATH=tests $(PYTHON) -B -m benchmark.run $(PROGRAM) --only '$(ONLY)' --runs $(RUNS) \
		$(if $(SEARCHES),--searches) $(if $(CPU),--cpu)

# `make false-alarms [LIST=file]` counts the working programs on which `check` warns.
.PHONY: false-alarms
false-alarms: $(PROGRAM)
	@PYTHONPATH=tests $(PYTHON) -B -m benchmark.false_alarms $(PROGRAM) $(if $(LIST),--list $(LIST))
