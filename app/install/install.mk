# Installing and packaging. The program finds its files in ../share/pixelwalk from where it is, so
# an installed tree can be moved as a whole.

PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/.*VERSION = "\(.*\)";/\1/p' app/cli/main.c)
ROOT = $(DESTDIR)$(PREFIX)
ROOT_FROM_STAGES = $(if $(filter /%,$(firstword $(ROOT))),,../)$(ROOT)
PACKAGING = app/install

# The source goes along because `pixelwalk autograder` packs it.
PROJECT = Makefile README.md LICENSE stages app lessons assets docs
SINGLE_FILES = bin/pixelwalk lib/libpixelwalk.a lib/pkgconfig/pixelwalk.pc share/man/man1/pixelwalk.1 \
  share/bash-completion/completions/pixelwalk share/applications/pixelwalk.desktop \
  share/icons/hicolor/scalable/apps/pixelwalk.svg

.PHONY: install uninstall dist deb distcheck

# Usage: $(call copy_tree,FILES,FOLDER). Whoever installs owns them, and anyone may read them.
copy_tree = mkdir -p "$(2)" && tar -cf - $(1) | tar -xof - -C "$(2)" && chmod -R u+w,go=u-w "$(2)"

install: all
	@$(MAKE) --no-print-directory uninstall >/dev/null
	@umask 022; for file in $(SINGLE_FILES); do mkdir -p "$(ROOT)/$${file%/*}"; done
	@install -m 755 $(BUILD)/pixelwalk "$(ROOT)/bin/"
	@install -m 644 $(BUILD)/libpixelwalk.a "$(ROOT)/lib/"
	@install -m 644 $(PACKAGING)/completion.bash "$(ROOT)/share/bash-completion/completions/pixelwalk"
	@install -m 644 $(PACKAGING)/pixelwalk.desktop "$(ROOT)/share/applications/"
	@install -m 644 $(PACKAGING)/pixelwalk.svg "$(ROOT)/share/icons/hicolor/scalable/apps/"
	@umask 022; sed 's/@VERSION@/$(VERSION)/' $(PACKAGING)/pixelwalk.pc > "$(ROOT)/lib/pkgconfig/pixelwalk.pc"
	@umask 022; sh $(PACKAGING)/man-page.sh $(BUILD)/pixelwalk > "$(ROOT)/share/man/man1/pixelwalk.1"
	@umask 022; $(call copy_tree,$(PROJECT),$(ROOT)/share/pixelwalk)
	@umask 022; cd stages && $(call copy_tree,*/*.h,$(ROOT_FROM_STAGES)/include/pixelwalk)
	@echo "Installed in $(ROOT)."

# Lessons or scenes of your own in share/pixelwalk would go too, so keep them elsewhere.
uninstall:
	@for file in $(SINGLE_FILES); do rm -f "$(ROOT)/$$file"; done
	@rm -rf "$(ROOT)/include/pixelwalk" "$(ROOT)/share/pixelwalk"
	@echo "Removed from $(ROOT)."

DIST = pixelwalk-$(VERSION)
dist:
	@rm -rf $(BUILD)/$(DIST)
	@$(call copy_tree,$(PROJECT) tests .ci .clang-format .clang-tidy .gitignore,$(BUILD)/$(DIST))
	@tar -czf $(BUILD)/$(DIST).tar.gz -C $(BUILD) $(DIST)
	@rm -rf $(BUILD)/$(DIST)
	@echo "Wrote $(BUILD)/$(DIST).tar.gz"

deb:
	@$(MAKE) --no-print-directory deps NEEDS="build deb"
	@rm -rf $(BUILD)/deb
	@$(MAKE) --no-print-directory install DESTDIR=$(abspath $(BUILD))/deb/debian/pixelwalk PREFIX=/usr >/dev/null
	@sh $(PACKAGING)/deb.sh $(BUILD)/deb $(VERSION)
	@rm -rf $(BUILD)/deb

distcheck: dist
	@$(MAKE) --no-print-directory deps NEEDS="build test clang"
	@sh tests/install/from-scratch.sh $(abspath $(BUILD))/$(DIST).tar.gz
