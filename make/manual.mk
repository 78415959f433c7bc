# The man page, the completions and docs/commands.md, written from the program's own tables.

MANUAL_WRITER := $(BUILD)/write-manual
MANUALS := $(addprefix $(BUILD)/manual/causaldbg.,1 bash zsh)

.PHONY: reference test-reference
all: $(MANUALS)

$(MANUAL_WRITER): $(MANUAL_SOURCES:%.c=$(BUILD)/%.o) $(filter-out %/main.o,$(CLI_OBJECTS)) \
                  $(BUILD)/internal.a
	$(call SAY,LINK)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(CLI_LIBRARIES)

$(MANUALS) $(BUILD)/manual/commands.md: $(MANUAL_WRITER)
	@mkdir -p $(@D)
	$(call SAY,GEN)$(MANUAL_WRITER) $(@F) > $@

reference: $(BUILD)/manual/commands.md
	cp $< docs/commands.md

test: test-reference
test-reference: $(BUILD)/manual/commands.md
	@diff -u docs/commands.md $< || { echo 'Run `make reference`.'; exit 1; }
