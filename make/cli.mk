# The list of commands: src/cli/commands/why_not.c defines `why_not_command`.

COMMAND_NAMES := $(sort $(basename $(notdir $(wildcard src/cli/commands/*.c))))
COMMAND_LIST := $(BUILD)/gen/command_list.h
GENERATED_HEADERS += $(COMMAND_LIST)

.PHONY: command-names test-process

# Rewritten only when the names change, so that nothing else is rebuilt.
$(COMMAND_LIST): command-names
	@mkdir -p $(@D)
	@names=$$(printf 'COMMAND(%s_command)\n' $(COMMAND_NAMES)); \
	 [ "$$names" = "$$(cat $@ 2>/dev/null)" ] || echo "$$names" > $@

$(BUILD)/src/cli/command.o: $(COMMAND_LIST)

# Signals, pipes, files and a misbehaving clingo. `ONLY=word` picks tests by name.
test: test-process
test-process: $(PROGRAM)
	CAUSALDBG='$(PROGRAM)' $(PYTHON) -B -m unittest discover -s tests/process $(if $(ONLY),-k '$(ONLY)')
