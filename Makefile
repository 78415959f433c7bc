# `make` builds the program, the library and the man page in build/, and installs nothing;
# `make setup` installs what they need. V=1 shows the commands. Other targets are in make/.

BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
IS_MACOS := $(filter Darwin,$(shell uname -s))

PACKAGES := libgvc libcgraph jansson fontconfig
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
            -Wformat=2 -Wvla $(if $(WERROR),-Werror)
# Third-party headers are system headers, so that warnings and lint stay on our own code.
PREPROCESS = -std=c17 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE \
             -Isrc -Iinclude -I. -isystem $(BUILD)/gen $(PACKAGE_CFLAGS) $(CPPFLAGS)
PACKAGE_CFLAGS := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(PACKAGES) 2>/dev/null))
# libgvc exports names such as `rank` and `reset`, and would call ours if they were visible.
COMPILE = $(CC) $(PREPROCESS) -fPIC -fvisibility=hidden -MMD -MP $(CFLAGS)
# Asked for at link time, so that `make setup demo` sees what it has just installed.
LIBRARIES = $$($(PKG_CONFIG) --libs $(PACKAGES)) -lm -pthread $(if $(IS_MACOS),-liconv) $(LDLIBS)
CLI_LIBRARIES = $(LIBRARIES) -ledit

# A recipe that starts with $(call SAY,CC) prints "CC  its/target"; with V=1, its command.
IS_SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))
SAY = $(if $(V)$(IS_SILENT),,@printf '  %-5s %s\n' $(1) '$@' && )
QUIETLY = $(if $(V),,@)

CLI_SOURCES := $(wildcard src/cli/*.c src/cli/shell/*.c)
MANUAL_SOURCES := $(wildcard src/cli/manual/*.c)
LIBRARY_SOURCES := $(filter-out src/cli/%,$(wildcard src/*/*.c src/*/*/*.c viz/*.c viz/*/*.c))
# Fragments in make/ add generated C files and headers, both under $(BUILD)/gen.
GENERATED_SOURCES :=
GENERATED_HEADERS :=

CLI_OBJECTS = $(CLI_SOURCES:%.c=$(BUILD)/%.o)
LIBRARY_OBJECTS = $(LIBRARY_SOURCES:%.c=$(BUILD)/%.o) $(GENERATED_SOURCES:.c=.o)
PROGRAM := $(BUILD)/causaldbg

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SUFFIXES:
.SECONDEXPANSION:
.PHONY: all clean

include $(sort $(wildcard make/*.mk))

all: $(PROGRAM)

$(PROGRAM): $(CLI_OBJECTS) $(BUILD)/internal.a
	$(call SAY,LINK)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(CLI_LIBRARIES)

# Every module, for the program and the tests to link against.
$(BUILD)/internal.a: $(LIBRARY_OBJECTS)
	@rm -f $@
	$(call SAY,AR)$(AR) qcs $@ $^

$(BUILD)/%.o: %.c | $(GENERATED_HEADERS)
	@mkdir -p $(@D)
	$(call SAY,CC)$(COMPILE) $(WARNINGS) -c -o $@ $<

$(BUILD)/gen/%.o: $(BUILD)/gen/%.c | $(GENERATED_HEADERS)
	$(call SAY,CC)$(COMPILE) -c -o $@ $<

clean:
	rm -rf $(BUILD)

-include $(shell find $(BUILD)/src $(BUILD)/viz $(BUILD)/gen $(BUILD)/tests -name '*.d' 2>/dev/null)
