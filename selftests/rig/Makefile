# SPDX-License-Identifier: GPL-2.0
# The tests that run in the emulated Pi. make O=directory CC=compiler NAME...

TESTS := $(basename $(notdir $(wildcard guest/*.c guest/*/*.c)))
PROGRAMS := $(TESTS) bench hello

include $(abspath ../tools/emulator/programs.mk)

override CFLAGS += -I. -I../drivers

# Only the tests need the kernel's source, so look for it only when one is built.
HARNESS = $(eval HARNESS := $(shell ../tools/emulator/kernel.sh source)/tree/tools/testing/selftests)$(HARNESS)

vpath %.c $(wildcard guest guest/*/) ../tools/examples

$(TESTS:%=$(O)/%) $(O)/bench: $(PANEL_OBJECTS) $(patsubst %.c,$(O)/%.o,$(wildcard lib/*.c))

$(TESTS:%=$(O)/%.o): override CFLAGS += -isystem $(HARNESS)
