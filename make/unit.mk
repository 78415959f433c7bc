# CUnit tests. `make test-unit ONLY=arena` runs the suites whose names contain "arena".

UNIT_SOURCES := $(wildcard tests/support/*.c tests/unit/*/*.c tests/property/*.c)
UNIT_RUNNER := $(BUILD)/unit-tests

.PHONY: test-unit
test-unit: $(UNIT_RUNNER)
	$(UNIT_RUNNER) $(ONLY)

$(UNIT_RUNNER): $(UNIT_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/internal.a
	$(call SAY,LINK)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES) -lcunit

$(BUILD)/tests/%.o: WARNINGS := -Wall -Wextra $(if $(WERROR),-Werror)
