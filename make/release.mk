# Installing and packaging: see docs/install.md.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
BASHDIR ?= $(DATADIR)/bash-completion/completions
ZSHDIR ?= $(DATADIR)/zsh/site-functions
# The folder under PREFIX that PYTHON searches, or else the usual one. Empty leaves the module out.
PYTHONDIR ?= $(shell $(PYTHON) -c 'import site, sys; \
    usual = "%s/lib/python%d.%d/site-packages" % (sys.argv[1], *sys.version_info[:2]); \
    print(next((d for d in site.getsitepackages() if d.startswith(sys.argv[1] + "/lib/")), usual))' \
    '$(PREFIX)' 2>/dev/null)
INSTALL ?= install
LDCONFIG ?= ldconfig

.PHONY: install uninstall deb dist setup-deb setup-install test-install

# $(call each_file,ACTION) has a line for each file, with its mode, its source and its place.
define each_file
$(call $(1),755,$(PROGRAM),$(BINDIR)/causaldbg)
$(call $(1),644,$(BUILD)/manual/causaldbg.1,$(MANDIR)/man1/causaldbg.1)
$(call $(1),644,$(BUILD)/manual/causaldbg.bash,$(BASHDIR)/causaldbg)
$(call $(1),644,$(BUILD)/manual/causaldbg.zsh,$(ZSHDIR)/_causaldbg)
$(call $(1),644,$(HEADER),$(INCLUDEDIR)/causaldbg/causaldbg.h)
$(call $(1),644,$(STATIC_LIBRARY),$(LIBDIR)/libcausaldbg.a)
$(call $(1),644,$(SHARED_LIBRARY),$(LIBDIR)/$(notdir $(SHARED_LIBRARY)))
$(call $(1),644,packaging/causaldbg.pc.in,$(PKG_CONFIG_FILE))
endef
place = (umask 022 && mkdir -p "$$(dirname '$(DESTDIR)$(3)')") && \
        $(INSTALL) -m $(1) $(2) '$(DESTDIR)$(3)'
remove = rm -f '$(DESTDIR)$(3)'

INSTALLED_MODULE = '$(DESTDIR)$(PYTHONDIR)/causaldbg'
define place_module
umask 022 && mkdir -p $(INSTALLED_MODULE)
$(INSTALL) -m 644 $(MODULE_FILES) $(INSTALLED_MODULE)
ln -sf '$(LIBDIR)/$(SONAME)' $(INSTALLED_MODULE)/libcausaldbg.so
ln -sf '$(BINDIR)/causaldbg' $(INSTALLED_MODULE)/causaldbg
endef

PKG_CONFIG_FILE = $(LIBDIR)/pkgconfig/causaldbg.pc
REFRESH_LOADER = $(if $(DESTDIR)$(IS_MACOS)$(filter-out 0,$(shell id -u)),,-$(LDCONFIG))

install: all
	$(call each_file,place)
	ln -sf $(notdir $(SHARED_LIBRARY)) '$(DESTDIR)$(LIBDIR)/$(SONAME)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/$(LINK_NAME)'
	sed -e 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(VERSION)|' \
	    -e 's|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|; 2,3s|=$(PREFIX)/|=$${prefix}/|' \
	    -e "s|@LIBRARIES@|$(LIBRARIES)|" packaging/causaldbg.pc.in > '$(DESTDIR)$(PKG_CONFIG_FILE)'
	$(if $(PYTHONDIR),$(place_module))
	$(REFRESH_LOADER)

uninstall:
	$(call each_file,remove)
	$(if $(PYTHONDIR),rm -rf $(INSTALLED_MODULE))
	rm -f '$(DESTDIR)$(LIBDIR)/$(SONAME)' '$(DESTDIR)$(LIBDIR)/$(LINK_NAME)'
	[ ! -d '$(DESTDIR)$(INCLUDEDIR)/causaldbg' ] || rmdir '$(DESTDIR)$(INCLUDEDIR)/causaldbg'
	$(REFRESH_LOADER)

setup-deb:
	@$(INSTALL_PACKAGES) dpkg-dev

deb: all | $(filter setup-deb,$(MAKECMDGOALS))
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR='$(BUILD)/deb/debian/causaldbg' PREFIX=/usr \
	    LIBDIR=/usr/lib/$$(dpkg-architecture -q DEB_HOST_MULTIARCH) \
	    ZSHDIR=/usr/share/zsh/vendor-completions PYTHONDIR=/usr/lib/python3/dist-packages
	sh packaging/build-deb.sh $(BUILD)/deb $(VERSION) $(SONAME)

# Of the last commit.
dist:
	@mkdir -p $(BUILD)
	git archive --prefix=causaldbg-$(VERSION)/ -o $(BUILD)/causaldbg-$(VERSION).tar.gz HEAD

setup-install: setup-deb
	@$(INSTALL_PACKAGES) git clang g++ man-db zsh python3-pip python3-setuptools python3-wheel \
	    python3-ipython

test-install: | $(filter setup-install,$(MAKECMDGOALS))
	PYTHON='$(PYTHON)' bash tests/install/run.sh
