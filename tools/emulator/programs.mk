# SPDX-License-Identifier: GPL-2.0
# Builds programs for the emulated Pi: make -f programs.mk O=directory CC=compiler NAME...
# To build more programs, add their names to PROGRAMS and then include this file.

EMULATOR := $(patsubst %/,%,$(dir $(lastword $(MAKEFILE_LIST))))

override CFLAGS += -O2 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
	-Wno-sign-compare -Werror -D_GNU_SOURCE -I$(EMULATOR) -I$(EMULATOR)/guest \
	-I$(EMULATOR)/../../drivers/include/uapi -MMD
override LDFLAGS += -static -s -pthread

PROGRAMS += panel
PANEL_OBJECTS := $(O)/view.o $(O)/wiring.o

vpath %.c $(EMULATOR)/guest

$(PROGRAMS): %: $(O)/%

lcdctl:
	$(MAKE) -C $(EMULATOR)/../lcdctl O=$(O) LDFLAGS='-static -s'

$(PROGRAMS:%=$(O)/%): $(O)/%: $(O)/%.o
	$(CC) $(LDFLAGS) -o $@ $^

$(O)/panel: $(PANEL_OBJECTS)

$(O)/%.o: %.c $(filter-out %.d,$(MAKEFILE_LIST))
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

-include $(wildcard $(O)/*.d $(O)/*/*.d)

.PHONY: $(PROGRAMS) lcdctl
