# Tests with clingo as the judge: generated programs, and the examples that come with clingo.
# `make test-differential COUNT=1000 TEST_SEED=5000 ONLY=edges` tries more programs, or others.

DERIVED_HEADS := $(BUILD)/derived-heads
DIFFERENTIAL = PYTHONPATH=tests $(PYTHON) -B -m differential.run $(PROGRAM) $(DERIVED_HEADS) \
               --only='$(ONLY)' $(if $(COUNT),--count=$(COUNT)) $(if $(TEST_SEED),--seed=$(TEST_SEED))
EXAMPLES = PYTHONPATH=tests $(PYTHON) -B -m differential.examples $(PROGRAM) --only='$(ONLY)' \
           $(if $(LONG),--long)

.PHONY: test-differential test-examples
test: test-differential test-examples

test-differential: $(PROGRAM) $(DERIVED_HEADS)
	$(DIFFERENTIAL)

test-examples: $(PROGRAM)
	$(EXAMPLES)

$(DERIVED_HEADS): $(BUILD)/tests/differential/derived_heads.o $(BUILD)/internal.a
	$(call SAY,LINK)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)
