# SPDX-License-Identifier: GPL-2.0
# make [O=directory]: build the overlays, with dtc and the C preprocessor alone.

O ?= ../build
DTC ?= dtc

OVERLAYS := $(patsubst %-overlay.dts,$(O)/%.dtbo,$(wildcard *-overlay.dts))

all: $(OVERLAYS)

# Not a pipe, which would hide a failure of the preprocessor.
$(O)/%.dtbo: %-overlay.dts $(wildcard *.dtsi) Makefile
	@mkdir -p $(O)
	$(CPP) -nostdinc -undef -x assembler-with-cpp -o $@.tmp $<
	$(DTC) -@ -I dts -O dtb -o $@ $@.tmp
	@rm $@.tmp

clean:
	rm -f $(OVERLAYS) $(OVERLAYS:=.tmp)

.PHONY: all clean
.DELETE_ON_ERROR:
