# SPDX-License-Identifier: GPL-2.0

ifdef obj
# This part is for kbuild, when this directory is inside a kernel tree or is given as M=.
CONFIG_TEXTLCD ?= $(if $(KBUILD_EXTMOD),m)
export CONFIG_TEXTLCD
obj-$(CONFIG_TEXTLCD) += drivers/
else

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD := $(CURDIR)/build

# Export these command-line variables unchanged, so that neither make nor a shell expands them.
define export_verbatim
ifeq ($$(origin $(1)),command line)
override $(1) := $$(value $(1))
export $(1)
endif
endef
$(foreach name,TEXT PICTURE PANEL,$(eval $(call export_verbatim,$(name))))

MAKEFLAGS += --no-print-directory

all: modules overlays lcdctl ## build the module, the overlays and lcdctl

modules: ## build drivers/textlcd.ko against KDIR; takes ARCH, CROSS_COMPILE and W
	@tools/packaging/need-headers.sh "$(KDIR)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)/drivers" CONFIG_TEXTLCD=m modules

overlays: ## build the overlays, as build/*.dtbo
	$(MAKE) -C dts O=../build

lcdctl: ## build lcdctl, as build/lcdctl
	$(MAKE) -C tools/lcdctl O=../../build

lcdproc: ## build the driver for LCDproc's LCDd, as build/textlcd.so
	$(MAKE) -C tools/lcdproc O=../../build

install: ## install everything, the module through DKMS; takes DESTDIR, PREFIX and PYTHONDIR
	@tools/packaging/install.sh

uninstall: ## undo "make install"
	@tools/packaging/uninstall.sh

deb: ## build the Debian packages, in build/
	@tools/packaging/deb.sh

demo: ## show TEXT on an emulated Pi and draw its display; takes PICTURE=file.png and PANEL
	@tools/emulator/demo.sh

shell: ## open a shell on the emulated Pi; PANEL=20x4 or PANEL=us2066,20x4 picks the display
	@tools/emulator/demo.sh shell

test: ## run every test; ONLY= picks jobs, files or tests, as in ONLY='lint driver/text'
	@selftests/run.sh $(ONLY)

test-long: ## like "make test", with full sweeps, a clang-built kernel and 20 minutes of fuzzing
	@selftests/run.sh --long $(ONLY)

bench: ## compare this driver's speed with the kernel's hd44780 driver, on the emulated Pi
	@selftests/bench/run.sh

html: ## build the manual, in build/html/; installs Sphinx
	@Documentation/build.sh "$(BUILD)/html"

clean: ## remove what was built in the checkout
	rm -rf "$(BUILD)"
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '.*.cmd' -o -name '*.mod' -o \
		-name '*.mod.c' -o -name Module.symvers -o -name modules.order \) -delete

help: ## print this list
	@sed -n -E 's/^([a-z-]+):.* ## /\1\t/p' Makefile | expand -t 12

.PHONY: all modules overlays lcdctl lcdproc install uninstall deb demo shell test test-long \
	bench html clean help

endif
