# Checks C with clang-format and clang-tidy, and Python with ruff or flake8, and mypy.
# `make lint FILES="a.c b.py"` checks only those.

FILES ?= $(shell find $(wildcard src viz include python setup.py tests samples docs make) \
                      \( -name '*.[ch]' -o -name '*.py' \) -not -path '*/node_modules/*')
C_FILES = $(filter %.c %.h,$(FILES))
TIDIED = $(addprefix tidy/,$(filter %.c,$(FILES)))

# The steps that the static analyser may take from each function. Its time is in proportion.
TIDY_STEPS ?= 20000

# The list is closed: any other Python file gets ruff, and mypy unless it is a test.
FLAKE8_FILES = $(filter $(shell cat make/flake8-files.txt),$(FILES))
RUFF_FILES = $(filter-out $(FLAKE8_FILES),$(filter %.py,$(FILES)))
MYPY_FILES = $(strip $(FLAKE8_FILES) $(filter-out tests/% python/%,$(RUFF_FILES)))
RUFF_VERSION := 0.16.9
CONDA_RUFF := $(BUILD)/ruff-$(RUFF_VERSION)/bin/ruff
RUFF ?= $(CONDA_RUFF)

.PHONY: lint check-layers check-format check-python format setup-lint
lint: check-layers check-format check-python $(TIDIED)

setup-lint:
	@$(INSTALL_PACKAGES) clang-format clang-tidy flake8 mypy

check-layers:
	@$(PYTHON) tests/check_layers.py

check-format:
	@$(if $(C_FILES),clang-format --dry-run -Werror $(C_FILES))

check-python: | $(if $(RUFF_FILES),$(filter $(CONDA_RUFF),$(RUFF)))
	@$(if $(FLAKE8_FILES),$(PYTHON) -m flake8 --max-line-length 100 $(FLAKE8_FILES))
	@$(if $(RUFF_FILES),$(RUFF) check --quiet --no-cache --line-length 100 --extend-select E \
	    --config 'src = ["tests"]' --config 'per-file-target-version = {"tests/**" = "py311"}' \
	    $(RUFF_FILES))
	@$(if $(MYPY_FILES),MYPYPATH=tests $(PYTHON) -m mypy --cache-dir $(BUILD)/mypy \
	    --explicit-package-bases --follow-imports=silent --check-untyped-defs \
	    --ignore-missing-imports $(MYPY_FILES))
	@$(if $(filter python/%,$(FILES)),$(PYTHON) -m mypy --cache-dir $(BUILD)/mypy-module --strict \
	    python/causaldbg)

# Debian 12 has no ruff.
$(CONDA_RUFF):
	$(call conda_create,$(@:%/bin/ruff=%),ruff=$(RUFF_VERSION))

format:
	@$(if $(C_FILES),clang-format -i $(C_FILES))

tidy/%: % | $$(GENERATED_HEADERS)
	@clang-tidy --quiet $< -- $(PREPROCESS) -Xclang -analyzer-config -Xclang max-nodes=$(TIDY_STEPS) \
	    2>/dev/null || { echo "clang-tidy: $< failed"; exit 1; }
