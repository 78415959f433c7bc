# `make test-faults`: every command meets failing allocations, a failing clingo and a
# full disk. See tests/README.md.

SWEEP := $(BUILD)/sweep
SWEEP_WRAPS := main guard_run invocation_deliver process_run pthread_create

$(SWEEP): $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/faults/*.c)) $(CLI_OBJECTS) $(BUILD)/internal.a
	$(call SAY,LINK)$(CC) $(CFLAGS) $(LDFLAGS) $(SWEEP_WRAPS:%=-Wl,--wrap=%) -o $@ $^ $(CLI_LIBRARIES)

.PHONY: test-faults test-allocations test-surroundings
test: test-faults
test-faults: test-allocations test-surroundings

test-allocations: $(PROGRAM) $(SWEEP)
	PYTHONPATH=tests $(PYTHON) -B -m faults.allocations $(PROGRAM) $(SWEEP) '$(ONLY)'

test-surroundings: $(PROGRAM)
	CAUSALDBG='$(PROGRAM)' PYTHONPATH=tests $(PYTHON) -B -m unittest faults.surroundings \
	    $(if $(ONLY),-k '$(ONLY)')
