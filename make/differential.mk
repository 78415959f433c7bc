# Tests with clingo as the judge: generated programs, and the examples that come with clingo.
# `make test-differential COUNT=1000 TEST_SEED=5000 ONLY=edges` tries more programs, or others.

DERIVED_HEADS := $(BUILD)/derived-heads
DIFFERENTIAL = PYTHONPATH=tests $(PYTHON) -B -m differential.run $(PROGRAM) $(DERIVED_HEADS) \
               --only='$(ONLY)' $(if $(COUNT),--count=$(COUNT)) $(if $(TEST_SEED),--seed=$(TEST_SEED))
EXAMPLES = PYTHONPATH=tests $(PYTHON) -B -m differential.examples $(PROGRAM) --only='$(ONLY)' \
           $(if $(LONG),--long)

CLINGO_WASM_VERSION := 0.5.0
CLINGO_WASM := $(abspath $(BUILD))/clingo-wasm/node_modules/clingo-wasm

.PHONY: test-differential test-examples test-recent-clingo
test: test-differential test-examples

test-differential: $(PROGRAM) $(DERIVED_HEADS)
	$(DIFFERENTIAL)

test-examples: $(PROGRAM)
	$(EXAMPLES)

# The same, and the cases on the language, against a recent clingo. It needs node and npm.
test-recent-clingo: export CLINGO_WASM := $(CLINGO_WASM)
test-recent-clingo: export CAUSALDBG_CLINGO := $(abspath tests/differential/recent-clingo)
test-recent-clingo: $(PROGRAM) $(DERIVED_HEADS) | $(CLINGO_WASM)
	$(PROGRAM) --version
	$(PYTHON) tests/run_cases.py $(PROGRAM) cases/language/
	$(EXAMPLES)
	$(DIFFERENTIAL)

$(CLINGO_WASM):
	npm install --prefix $(BUILD)/clingo-wasm --no-audit --no-fund --ignore-scripts \
	    clingo-wasm@$(CLINGO_WASM_VERSION)

$(DERIVED_HEADS): $(BUILD)/tests/differential/derived_heads.o $(BUILD)/internal.a
	$(call SAY,LINK)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)
