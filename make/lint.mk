# Checks C with clang-format and clang-tidy, and Python with flake8 and mypy.
# `make lint FILES="a.c b.py"` checks only those.

FILES ?= $(shell find $(wildcard src viz include tests samples docs make) \
                      \( -name '*.[ch]' -o -name '*.py' \) -not -path '*/node_modules/*')
C_FILES = $(filter %.c %.h,$(FILES))
PYTHON_FILES = $(filter %.py,$(FILES))
TIDIED = $(addprefix tidy/,$(filter %.c,$(FILES)))

.PHONY: lint check-layers check-format check-python format setup-lint
lint: check-layers check-format check-python $(TIDIED)

setup-lint:
	@$(INSTALL_PACKAGES) clang-format clang-tidy flake8 mypy

check-layers:
	@$(PYTHON) tests/check_layers.py

check-format:
	@$(if $(C_FILES),clang-format --dry-run -Werror $(C_FILES))

check-python:
	@$(if $(PYTHON_FILES),$(PYTHON) -m flake8 --max-line-length 100 $(PYTHON_FILES))
	@$(if $(PYTHON_FILES),MYPYPATH=tests $(PYTHON) -m mypy --cache-dir $(BUILD)/mypy \
	    --explicit-package-bases --check-untyped-defs --ignore-missing-imports $(PYTHON_FILES))

format:
	@$(if $(C_FILES),clang-format -i $(C_FILES))

tidy/%: % | $$(GENERATED_HEADERS)
	@clang-tidy --quiet $< -- $(PREPROCESS) 2>/dev/null || { echo "clang-tidy: $< failed"; exit 1; }
