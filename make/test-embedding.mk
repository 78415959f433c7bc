# The library in other people's processes: from Python, and on two threads.

.PHONY: test-python test-threads
test: test-python

# A sanitized library needs a runtime that Python does not load.
test-python: $(SHARED_LIBRARY)
ifeq ($(findstring -fsanitize,$(CFLAGS)),)
	CAUSALDBG_LIBRARY='$<' $(PYTHON) -B samples/ask.py samples/packages.lp 'install(jre)' \
	    | grep -qx 'install(jre) is forced'
endif

$(BUILD)/two-contexts: $(BUILD)/tests/threads/two_contexts.o $(BUILD)/internal.a
	$(call SAY,LINK)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

# gcc 12's ThreadSanitizer cannot start under the address randomisation of recent kernels.
test-threads:
	$(MAKE) BUILD=$(BUILD)/threads CFLAGS='-g -fsanitize=thread' $(BUILD)/threads/two-contexts
	$$(setarch -R true 2>/dev/null && echo setarch -R) $(BUILD)/threads/two-contexts
