# Installing and packaging: see docs/install.md.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
BASHDIR ?= $(DATADIR)/bash-completion/completions
ZSHDIR ?= $(DATADIR)/zsh/site-functions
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

PKG_CONFIG_FILE = $(LIBDIR)/pkgconfig/causaldbg.pc
REFRESH_LOADER = $(if $(DESTDIR)$(IS_MACOS)$(filter-out 0,$(shell id -u)),,-$(LDCONFIG))

install: all
	$(call each_file,place)
	ln -sf $(notdir $(SHARED_LIBRARY)) '$(DESTDIR)$(LIBDIR)/$(SONAME)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/$(LINK_NAME)'
	sed -e 's|@PREFIX@|$(PREFIX)|; s|@VERSION@|$(VERSION)|' \
	    -e 's|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|; 2,3s|=$(PREFIX)/|=$${prefix}/|' \
	    -e "s|@LIBRARIES@|$(LIBRARIES)|" packaging/causaldbg.pc.in > '$(DESTDIR)$(PKG_CONFIG_FILE)'
	$(REFRESH_LOADER)

uninstall:
	$(call each_file,remove)
	rm -f '$(DESTDIR)$(LIBDIR)/$(SONAME)' '$(DESTDIR)$(LIBDIR)/$(LINK_NAME)'
	[ ! -d '$(DESTDIR)$(INCLUDEDIR)/causaldbg' ] || rmdir '$(DESTDIR)$(INCLUDEDIR)/causaldbg'
	$(REFRESH_LOADER)

setup-deb:
	@$(INSTALL_PACKAGES) dpkg-dev

deb: all | $(filter setup-deb,$(MAKECMDGOALS))
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR='$(BUILD)/deb/debian/causaldbg' PREFIX=/usr \
	    LIBDIR=/usr/lib/$$(dpkg-architecture -q DEB_HOST_MULTIARCH) \
	    ZSHDIR=/usr/share/zsh/vendor-completions
	sh packaging/build-deb.sh $(BUILD)/deb $(VERSION) $(SONAME)

# Of the last commit.
dist:
	@mkdir -p $(BUILD)
	git archive --prefix=causaldbg-$(VERSION)/ -o $(BUILD)/causaldbg-$(VERSION).tar.gz HEAD

setup-install: setup-deb
	@$(INSTALL_PACKAGES) git clang g++ man-db zsh

test-install: | $(filter setup-install,$(MAKECMDGOALS))
	PYTHON='$(PYTHON)' bash tests/install/run.sh
