# The fuzz targets of tests/fuzz. `make test` replays their saved inputs with any compiler;
# `make test-fuzz` and `make fuzz` search for new ones, with clang. See tests/README.md.

FUZZ_TARGETS := $(basename $(notdir $(wildcard tests/fuzz/targets/*.c)))
FUZZ_CHOSEN = $(or $(filter $(ONLY),$(FUZZ_TARGETS)),$(FUZZ_TARGETS))
FUZZ_SECONDS ?= 600
FUZZ_RUNS ?= 10000
# Each arena request gets a block of its own, since the sanitizer cannot see into a shared one.
FUZZ_CFLAGS = $(SANITIZERS) -fsanitize=fuzzer-no-link -DARENA_LARGE_REQUEST=1

FUZZ_SAMPLES_program := $(wildcard samples/*.lp samples/*/*.lp)
FUZZ_LDFLAGS_program := -Wl,--wrap=include_resolve,--wrap=sources_read
fuzz_inputs = $(sort $(wildcard tests/fuzz/corpus/$(1)/*) $(FUZZ_SAMPLES_$(1)))

FUZZ_OBJECTS := $(BUILD)/tests/fuzz/targets/%.o $(BUILD)/tests/fuzz/trial.o
FUZZ_LINK = $(CC) $(CFLAGS) $(LDFLAGS) $(FUZZ_LDFLAGS_$*) -o $@ $^ $(LIBRARIES)
REPLAYS := $(FUZZ_TARGETS:%=replay-%)
SEARCHES := $(FUZZ_TARGETS:%=search-%)

.PHONY: setup-fuzz test-replay test-fuzz fuzz $(REPLAYS) $(SEARCHES)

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

# Grows a corpus in a folder of the target's name, and saves a failure beside it.
$(SEARCHES): search-%: $(BUILD)/fuzz-%
	mkdir -p $(BUILD)/corpus/$* && cp $(call fuzz_inputs,$*) $(BUILD)/corpus/$*
	$< -dict=tests/fuzz/dictionaries/$*.dict -max_len=4096 -timeout=60 -print_final_stats=1 \
	    -artifact_prefix=$(BUILD)/corpus/$*- $(FUZZ_OPTIONS) $(BUILD)/corpus/$*

# $(call search,FOLDER,OPTIMISATION,OPTIONS) are the arguments of a make that builds and searches.
search = BUILD=$(BUILD)/fuzz/$(1) CC=clang CFLAGS='$(2) $(FUZZ_CFLAGS)' FUZZ_OPTIONS='$(3)' \
         $(FUZZ_CHOSEN:%=search-%)

# For so few runs, optimising would take longer than it saves.
test-fuzz: | $(filter setup-fuzz,$(MAKECMDGOALS))
	rm -rf $(BUILD)/fuzz/short/corpus
	$(MAKE) $(call search,short,-O0,-seed=$(or $(TEST_SEED),1) -runs=$(FUZZ_RUNS) -reload=0 \
	                                -verbosity=0 -print_funcs=0)

fuzz: | $(filter setup-fuzz,$(MAKECMDGOALS))
	$(MAKE) $(call search,long,-O1,-max_total_time=$(FUZZ_SECONDS))
