# `make test` runs every kind of test; other fragments add theirs as prerequisites.

# Debian's Python packages are visible only to Debian's Python, which may not be first on PATH.
PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
SETUP_PACKAGES += libcunit1-dev python3 python3-jsonschema

# -g1 is enough for the lines of a stack trace.
SANITIZERS := -g1 -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all

.PHONY: test test-cases test-sanitized
test: test-unit test-cases

test-cases: $(PROGRAM)
	$(PYTHON) tests/run_cases.py $(PROGRAM) '$(ONLY)' \
	    $(if $(ONE_IN),--one-in=$(ONE_IN) $(if $(TEST_SEED),--seed=$(TEST_SEED)))

# `make test-sanitized TESTS=test-unit` runs only that part.
# A sanitizer's usual exit code, 1, is also one of the program's answers. Each run of clingo forks
# the process, which is slow once it holds the usual 256 MB of freed memory in quarantine.
test-sanitized:
	ASAN_OPTIONS=exitcode=99:quarantine_size_mb=16 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1 \
	LSAN_OPTIONS=suppressions='$(CURDIR)/tests/support/leaks.supp':print_suppressions=0 \
	$(MAKE) BUILD=$(BUILD)/sanitized CFLAGS='-Og $(SANITIZERS)' $(or $(TESTS),test)
