# The HTML pages: their assets, embedded as C arrays, and their tests in a browser.
# Only `make setup-browser test-browser` needs node and the browsers.

PAGE_SCRIPTS := $(addprefix viz/page/,dom.js theme.js graph.js rows.js)
EXPLORER_SCRIPTS := $(addprefix viz/explorer/,proofs.js outline.js source.js pattern.js \
                                              search.js main.js)
GENERATED_SOURCES += $(BUILD)/gen/explorer_assets.c

# $(call embed,NAME,FILES) prints the files, joined, as a terminated array.
embed = echo 'const unsigned char $(1)[] = {' && \
        od -An -v -tu1 $(2) | sed 's/[0-9][0-9]*/&,/g' && echo '0};'

$(BUILD)/gen/explorer_assets.c: $(wildcard $(addprefix viz/*/*.,html css js))
	@mkdir -p $(@D)
	$(call SAY,GEN){ echo '#include "viz/page/assets.h"' && \
	   $(call embed,PAGE_FRAME,viz/page/frame.html) && \
	   $(call embed,PAGE_STYLE,viz/page/page.css) && \
	   $(call embed,PAGE_SCRIPT,$(PAGE_SCRIPTS)) && \
	   $(call embed,GRAPH_PANE,viz/page/graph.html) && \
	   $(call embed,ANSWER_BODY,viz/page/answer.html) && \
	   $(call embed,ANSWER_SCRIPT,viz/page/answer.js) && \
	   $(call embed,EXPLORER_BODY,viz/explorer/explorer.html) && \
	   $(call embed,EXPLORER_STYLE,viz/explorer/explorer.css) && \
	   $(call embed,EXPLORER_SCRIPT,$(EXPLORER_SCRIPTS)); } > $@

.PHONY: setup-browser test-browser lint-browser
setup-browser:
	@$(INSTALL_PACKAGES) chromium firefox-esr cmark-gfm poppler-utils \
	    $(if $(shell command -v npm),,nodejs npm)
	cd tests/browser && npm ci --no-audit --no-fund --ignore-scripts

lint-browser:
	tests/browser/node_modules/.bin/eslint --config tests/browser/eslint.config.js \
	    --max-warnings 0 viz/page viz/explorer tests/browser

test-browser: $(PROGRAM) lint-browser
	CAUSALDBG=$(abspath $(PROGRAM)) node --test tests/browser/*.test.js
	CAUSALDBG=$(abspath $(PROGRAM)) BROWSER_NAME=firefox node --test tests/browser/pages.test.js
