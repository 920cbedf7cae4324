# SPDX-License-Identifier: GPL-2.0

ifdef obj
# Called by kbuild: this directory has been put into a kernel tree, or given as M=.
CONFIG_TEXTLCD ?= $(if $(KBUILD_EXTMOD),m)
export CONFIG_TEXTLCD
obj-$(CONFIG_TEXTLCD) += drivers/
else

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD := $(CURDIR)/build

# What users give as text goes to the scripts as it is, never through make or a shell.
define as_text
ifeq ($$(origin $(1)),command line)
override $(1) := $$(value $(1))
export $(1)
endif
endef
$(foreach name,TEXT PICTURE PANEL,$(eval $(call as_text,$(name))))

MAKEFLAGS += --no-print-directory

all: modules overlays lcdctl ## the module, the overlays and lcdctl

modules: ## drivers/textlcd.ko, against KDIR; takes ARCH, CROSS_COMPILE and W
	@tools/packaging/need-headers.sh "$(KDIR)"
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)/drivers" CONFIG_TEXTLCD=m modules

overlays: ## the overlays, as build/*.dtbo
	$(MAKE) -C dts O=../build

lcdctl: ## build/lcdctl
	$(MAKE) -C tools/lcdctl O=../../build

lcdproc: ## build/textlcd.so, the driver for LCDproc's LCDd
	$(MAKE) -C tools/lcdproc O=../../build

install: ## install everything, the module through DKMS; takes DESTDIR, PREFIX and PYTHONDIR
	@tools/packaging/install.sh

uninstall: ## undo make install
	@tools/packaging/uninstall.sh

deb: ## Debian packages, in build/
	@tools/packaging/deb.sh

demo: ## echo TEXT on an emulated Pi and draw the panel; takes PICTURE=file.png and PANEL
	@tools/emulator/demo.sh

shell: ## a prompt on the emulated Pi; PANEL=20x4 or PANEL=us2066,20x4 picks a kind and size
	@tools/emulator/demo.sh shell

test: ## every test and check; ONLY= picks jobs, files or tests, as in ONLY='lint driver/text'
	@selftests/run.sh $(ONLY)

test-long: ## the same with the sweeps at length, a clang kernel and 20 minutes of fuzzing
	@selftests/run.sh --long $(ONLY)

bench: ## this driver beside the kernel's own, on the emulated Pi
	@selftests/bench/run.sh

html: ## the manual, in build/html/; installs Sphinx
	@Documentation/build.sh "$(BUILD)/html"

clean: ## remove what was built in the checkout
	rm -rf "$(BUILD)"
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '.*.cmd' -o -name '*.mod' -o \
		-name '*.mod.c' -o -name Module.symvers -o -name modules.order \) -delete

help: ## this list
	@sed -n -E 's/^([a-z-]+):.* ## /\1\t/p' Makefile | expand -t 12

.PHONY: all modules overlays lcdctl lcdproc install uninstall deb demo shell test test-long \
	bench html clean help

endif
