# `make coverage` measures which lines `make test` runs. It prints a figure for each folder, and
# leaves the lines in $(BUILD)/coverage/report/index.html.

COVERED := $(BUILD)/coverage

.PHONY: setup-coverage coverage
setup-coverage:
	@$(INSTALL_PACKAGES) gcovr

# The guard's longjmp can leave a branch with a negative count, which gcovr cannot parse.
coverage: | $(filter setup-coverage,$(MAKECMDGOALS))
	@mkdir -p $(COVERED)/report && find $(COVERED) -name '*.gcda' -delete
	$(MAKE) BUILD=$(COVERED) CC=gcc CFLAGS='-O0 --coverage' test
	gcovr --gcov-ignore-parse-errors --root . --filter src/ --filter viz/ \
	    --csv $(COVERED)/report/files.csv \
	    --html-details $(COVERED)/report/index.html $(COVERED)
	@awk -f tests/coverage.awk $(COVERED)/report/files.csv
