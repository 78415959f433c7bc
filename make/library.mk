# libcausaldbg, static and shared. Both export only what include/causaldbg declares.

OBJCOPY ?= objcopy

HEADER := include/causaldbg/causaldbg.h
VERSION := $(shell sed -n 's/^.define CAUSALDBG_VERSION "\(.*\)"/\1/p' $(HEADER))
# It rises when a program that was built against an earlier header would break.
ABI := 0
ifdef IS_MACOS
LINK_NAME := libcausaldbg.dylib
SONAME := libcausaldbg.$(ABI).dylib
SHARED_LIBRARY := $(BUILD)/libcausaldbg.$(VERSION).dylib
SHARED_FLAGS = -dynamiclib -install_name '$(LIBDIR)/$(SONAME)'
else
LINK_NAME := libcausaldbg.so
SONAME := $(LINK_NAME).$(ABI)
SHARED_LIBRARY := $(BUILD)/$(LINK_NAME).$(VERSION)
SHARED_FLAGS = -shared -Wl,-soname,$(SONAME)
endif
STATIC_LIBRARY := $(BUILD)/libcausaldbg.a
PUBLIC_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(wildcard src/api/*.c))

all: $(STATIC_LIBRARY) $(SHARED_LIBRARY)

$(SHARED_LIBRARY): $(PUBLIC_OBJECTS) $(BUILD)/internal.a
	$(call SAY,LINK)$(CC) $(CFLAGS) $(LDFLAGS) $(SHARED_FLAGS) -o $@ $^ $(LIBRARIES)

# Under -flto, gcc would leave its own code in the object, which objcopy cannot read.
MACHINE_CODE = $(shell $(CC) -flinker-output=nolto-rel -E -x c /dev/null >/dev/null 2>&1 && \
                       echo -flinker-output=nolto-rel)

# Hidden names still clash in a static link. Once all is one object, they can be made local,
# which Apple's linker does by itself.
$(BUILD)/causaldbg.o: $(PUBLIC_OBJECTS) $(BUILD)/internal.a
	$(call SAY,LINK)$(CC) $(filter -m% -flto%,$(CFLAGS)) $(if $(filter -flto%,$(CFLAGS)),$(MACHINE_CODE)) \
	    -nostdlib -r -o $@ $^
	$(QUIETLY)$(if $(IS_MACOS),,$(OBJCOPY) --localize-hidden $@)

$(STATIC_LIBRARY): $(BUILD)/causaldbg.o
	@rm -f $@
	$(call SAY,AR)$(AR) qcs $@ $^
