# The tests again, under the clingo of conda-forge, as its executable and as a Python module.
# `CONDA=mamba` or `CONDA=conda` installs it with another tool.

CONDA ?= micromamba
RECENT_VERSION := 5.8.2
RECENT := $(abspath $(BUILD))/clingo-$(RECENT_VERSION)

# It has no Lua, and the propagator of Debian's examples is written for 5.4.
RECENT_CASES = $(PYTHON) tests/run_cases.py $(PROGRAM) --without='(lua)'

.PHONY: test-recent-clingo
test-recent-clingo: export CAUSALDBG_CLINGO := $(RECENT)/bin/clingo
test-recent-clingo: $(PROGRAM) $(DERIVED_HEADS) | $(RECENT)/bin/clingo
	$(PROGRAM) --version
	$(RECENT_CASES)
	CAUSALDBG_CLINGO='$(RECENT)/bin/python -m clingo' $(RECENT_CASES)
	$(EXAMPLES)
	$(DIFFERENTIAL) --without=hosts-standings-differences

$(RECENT)/bin/clingo:
	$(CONDA) create --quiet --yes --prefix $(RECENT) --override-channels --channel conda-forge \
	    clingo=$(RECENT_VERSION)
