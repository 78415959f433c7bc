# `make test` runs every kind of test; other fragments add theirs as prerequisites.

# Debian's Python packages are visible only to Debian's Python, which may not be first on PATH.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
SETUP_PACKAGES += libcunit1-dev python3 python3-jsonschema

SANITIZED_CFLAGS := -g -O1 -fno-omit-frame-pointer -fsanitize=address,undefined \
                    -fno-sanitize-recover=all

.PHONY: test test-cases test-sanitized
test: test-unit test-cases

test-cases: $(PROGRAM)
	$(PYTHON) tests/run_cases.py $(PROGRAM) '$(ONLY)'

# A sanitizer's usual exit code, 1, is also one of the program's answers.
test-sanitized:
	ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1 \
	LSAN_OPTIONS=suppressions='$(CURDIR)/tests/support/leaks.supp':print_suppressions=0 \
	$(MAKE) BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZED_CFLAGS)' test
