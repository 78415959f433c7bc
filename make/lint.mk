# clang-format and clang-tidy on all C. `make lint FILES="a.c b.h"` checks only those.

FILES ?= $(shell find src viz include tests samples -name '*.[ch]' -not -path '*/node_modules/*')
TIDIED = $(addprefix tidy/,$(filter %.c,$(FILES)))

.PHONY: lint check-format format
lint: check-format $(TIDIED)

check-format:
	@clang-format --dry-run -Werror $(FILES)

format:
	@clang-format -i $(FILES)

tidy/%: % | $$(GENERATED_HEADERS)
	@clang-tidy --quiet $< -- $(PREPROCESS) 2>/dev/null || { echo "clang-tidy: $< failed"; exit 1; }
