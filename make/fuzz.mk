# The fuzz targets of tests/fuzz. `make test` replays their saved inputs with any compiler;
# `make test-fuzz` and `make fuzz` search for new ones, with clang. See tests/README.md.

FUZZ_TARGETS := $(basename $(notdir $(wildcard tests/fuzz/targets/*.c)))
FUZZ_CHOSEN = $(or $(filter $(ONLY),$(FUZZ_TARGETS)),$(FUZZ_TARGETS))
FUZZ_SECONDS ?= 600
# Each arena request gets a block of its own, since the sanitizer cannot see into a shared one.
FUZZ_CFLAGS = $(SANITIZED_CFLAGS) -fsanitize=fuzzer-no-link -DARENA_LARGE_REQUEST=1

FUZZ_SAMPLES_program := $(wildcard samples/*.lp samples/*/*.lp)
FUZZ_LDFLAGS_program := -Wl,--wrap=include_resolve,--wrap=sources_read
fuzz_inputs = $(sort $(wildcard tests/fuzz/corpus/$(1)/*) $(FUZZ_SAMPLES_$(1)))

FUZZ_OBJECTS := $(BUILD)/tests/fuzz/targets/%.o $(BUILD)/tests/fuzz/trial.o
FUZZ_LINK = $(CC) $(CFLAGS) $(LDFLAGS) $(FUZZ_LDFLAGS_$*) -o $@ $^ $(LIBRARIES)
REPLAYS := $(FUZZ_TARGETS:%=replay-%)

.PHONY: setup-fuzz test-replay test-fuzz fuzz $(REPLAYS)

$(REPLAYS:%=$(BUILD)/%): $(BUILD)/replay-%: $(FUZZ_OBJECTS) $(BUILD)/tests/fuzz/replay.o \
                                            $(BUILD)/internal.a
	$(call SAY,LINK)$(FUZZ_LINK)

$(FUZZ_TARGETS:%=$(BUILD)/fuzz-%): $(BUILD)/fuzz-%: $(FUZZ_OBJECTS) $(BUILD)/internal.a
	$(call SAY,LINK)$(FUZZ_LINK) -fsanitize=fuzzer

test: test-replay
test-replay: $(REPLAYS)
$(REPLAYS): replay-%: $(BUILD)/replay-%
	@$< $(call fuzz_inputs,$*)

setup-fuzz:
	@$(INSTALL_PACKAGES) clang libclang-rt-dev llvm

# $(call fuzz_one,TARGET,FOLDER,OPTIONS) grows a corpus in FOLDER, and saves a failure beside it.
fuzz_one = mkdir -p $(2) && cp $(call fuzz_inputs,$(1)) $(2) && \
           $(BUILD)/fuzz/fuzz-$(1) -dict=tests/fuzz/dictionaries/$(1).dict -max_len=4096 \
               -timeout=60 -print_final_stats=1 -artifact_prefix=$(2)- $(3) $(2)

test-fuzz: FUZZ_FOLDER = $(BUILD)/fuzz/short
test-fuzz: FUZZ_OPTIONS = -seed=1 -runs=30000 -reload=0 -verbosity=0 -print_funcs=0
fuzz: FUZZ_FOLDER = $(BUILD)/fuzz/long
fuzz: FUZZ_OPTIONS = -max_total_time=$(FUZZ_SECONDS)
test-fuzz fuzz: | $(filter setup-fuzz,$(MAKECMDGOALS))
	$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CFLAGS='$(FUZZ_CFLAGS)' $(FUZZ_CHOSEN:%=$(BUILD)/fuzz/fuzz-%)
	rm -rf $(BUILD)/fuzz/short
	$(foreach target,$(FUZZ_CHOSEN), \
	    $(call fuzz_one,$(target),$(FUZZ_FOLDER)/$(target),$(FUZZ_OPTIONS)) &&) :
