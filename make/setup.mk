# `make setup` installs the Debian packages that building and testing need, and that are missing.
# Other fragments add to SETUP_PACKAGES, or give a target of their own to $(INSTALL_PACKAGES).

SETUP_PACKAGES += gcc git libc6-dev pkg-config flex bison libgraphviz-dev libjansson-dev gringo \
                  libfontconfig-dev libedit-dev fonts-dejavu-core
INSTALL_PACKAGES := sh make/install-packages.sh

# $(call conda_create,FOLDER,PACKAGE) installs from conda-forge. CONDA may also be mamba or conda.
CONDA ?= micromamba
conda_create = $(CONDA) create --quiet --yes --prefix $(abspath $(1)) --override-channels \
               --channel conda-forge $(2)

.PHONY: setup demo

# The other goals must wait for the installation, also with -j, and must ask the new pkg-config.
# make first brings an included file up to date and then starts afresh, which gives us both.
# It does so even under -n.
IS_DRY_RUN := $(findstring n,$(firstword -$(MAKEFLAGS)))
ifeq ($(filter setup,$(MAKECMDGOALS))$(MAKE_RESTARTS)$(IS_DRY_RUN),setup)
include $(BUILD)/installed.mk
$(BUILD)/installed.mk: setup
	@mkdir -p $(@D) && touch $@
endif

setup:
	@$(if $(MAKE_RESTARTS),:,$(INSTALL_PACKAGES) $(sort $(SETUP_PACKAGES)))

demo: $(PROGRAM)
	$(PROGRAM) explain fwd samples/paper/boat.lp -o $(BUILD)/boat.svg
	@echo "The picture is in $(BUILD)/boat.svg"
