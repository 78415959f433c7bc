# `make setup-tex test-tex` compiles TikZ pictures with pdflatex. Nothing else needs TeX.

.PHONY: setup-tex test-tex
setup-tex:
	@$(INSTALL_PACKAGES) texlive-latex-base texlive-pictures texlive-fonts-recommended poppler-utils

test-tex: $(PROGRAM) | $(filter setup-tex,$(MAKECMDGOALS))
	sh tests/tex/run.sh $(PROGRAM) $(BUILD)/tex
