# libcausaldbg, static and shared. Both export only what include/causaldbg declares.

OBJCOPY ?= objcopy

HEADER := include/causaldbg/causaldbg.h
VERSION := $(shell sed -n 's/^.define CAUSALDBG_VERSION "\(.*\)"/\1/p' $(HEADER))
# Its number rises when a program that was built against an earlier header would break.
SONAME := libcausaldbg.so.0
STATIC_LIBRARY := $(BUILD)/libcausaldbg.a
SHARED_LIBRARY := $(BUILD)/libcausaldbg.so.$(VERSION)
PUBLIC_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(wildcard src/api/*.c))

all: $(STATIC_LIBRARY) $(SHARED_LIBRARY)

$(SHARED_LIBRARY): $(PUBLIC_OBJECTS) $(BUILD)/internal.a
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME) -o $@ $^ $(LIBRARIES)

# Under -flto, gcc would leave its own code in the object, which objcopy cannot read.
MACHINE_CODE = $(shell $(CC) -flinker-output=nolto-rel -E -x c /dev/null >/dev/null 2>&1 && \
                       echo -flinker-output=nolto-rel)

# Hidden names still clash in a static link. Once all is one object, they can be made local.
$(BUILD)/causaldbg.o: $(PUBLIC_OBJECTS) $(BUILD)/internal.a
	$(CC) $(filter -m% -flto%,$(CFLAGS)) $(if $(filter -flto%,$(CFLAGS)),$(MACHINE_CODE)) \
	    -nostdlib -r -o $@ $^
	$(OBJCOPY) --localize-hidden $@

$(STATIC_LIBRARY): $(BUILD)/causaldbg.o
	@rm -f $@
	$(AR) qcs $@ $^
