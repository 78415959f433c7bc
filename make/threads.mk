# The library on several threads, under ThreadSanitizer.

.PHONY: test-threads

$(BUILD)/two-contexts: $(BUILD)/tests/threads/two_contexts.o $(BUILD)/internal.a
	$(call SAY,LINK)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

# gcc 12's ThreadSanitizer cannot start under the address randomisation of recent kernels.
test-threads:
	$(MAKE) BUILD=$(BUILD)/threads CFLAGS='-g -fsanitize=thread' $(BUILD)/threads/two-contexts
	$$(setarch -R true 2>/dev/null && echo setarch -R) $(BUILD)/threads/two-contexts
