# The tests again, under the clingo of conda-forge, as its executable and as a Python module.

RECENT_VERSION := 5.8.2
RECENT := $(abspath $(BUILD))/clingo-$(RECENT_VERSION)

# It has no Lua, and the propagator of Debian's examples is written for 5.4.
RECENT_CASES = $(PYTHON) tests/run_cases.py $(PROGRAM) '$(ONLY)' --without='(lua)'

RECENT_TESTS := $(addprefix test-recent-,cases module python examples differential)

.PHONY: test-recent-clingo $(RECENT_TESTS)
test-recent-clingo: $(RECENT_TESTS)

$(RECENT_TESTS): export CAUSALDBG_CLINGO := $(RECENT)/bin/clingo
$(RECENT_TESTS): $(PROGRAM) | $(RECENT)/bin/clingo

test-recent-cases:
	$(PROGRAM) --version
	$(RECENT_CASES)

# Starting Python for each run of clingo makes the cases three times as slow, hence ONE_IN.
test-recent-module:
	CAUSALDBG_CLINGO='$(RECENT)/bin/python -m clingo' $(RECENT_CASES) \
	    $(if $(ONE_IN),--one-in=$(ONE_IN)) $(if $(TEST_SEED),--seed=$(TEST_SEED))

# Only the tests that need clingo's module.
test-recent-python: python
	$(call MODULE_TESTS,$(RECENT)/bin/python) -p test_with_clingo.py

test-recent-examples:
	$(EXAMPLES)

test-recent-differential: $(DERIVED_HEADS)
	$(DIFFERENTIAL) --without=hosts-standings-differences

$(RECENT)/bin/clingo:
	$(call conda_create,$(RECENT),clingo=$(RECENT_VERSION))
