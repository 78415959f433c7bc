# The Python module. `make` leaves one that works in $(BUILD)/python, from which setup.py takes the
# program and the library. `ONLY=word` picks tests by name.

MODULE_FILES := $(wildcard python/causaldbg/*.py) python/causaldbg/py.typed
MODULE := $(BUILD)/python/causaldbg
MODULE_TESTS = CAUSALDBG='$(PROGRAM)' PYTHONPATH='$(BUILD)/python:tests' $(1) -B -m unittest \
               discover -s tests/python $(if $(ONLY),-k '$(ONLY)')

.PHONY: python test-python
all: python
python: $(MODULE_FILES:%=$(BUILD)/%) $(MODULE)/libcausaldbg.so $(MODULE)/causaldbg

$(BUILD)/python/%: python/%
	@mkdir -p $(@D) && cp $< $@

$(MODULE)/libcausaldbg.so: $(SHARED_LIBRARY)
	@mkdir -p $(@D) && ln -sf ../../$(<F) $@

$(MODULE)/causaldbg: $(PROGRAM)
	@mkdir -p $(@D) && ln -sf ../../$(<F) $@

# A sanitized library needs a runtime that Python does not load.
ifeq ($(findstring -fsanitize,$(CFLAGS)),)
test: test-python
endif
test-python: python
	$(call MODULE_TESTS,$(PYTHON))
