# SPDX-License-Identifier: GPL-2.0
# Programs for the emulated Pi. make O=directory CC=compiler selftests/FOLDER/NAME...

TESTS := $(filter selftests/%,$(MAKECMDGOALS))
PROGRAMS := $(TESTS) hello

include $(abspath ../../tools/emulator/programs.mk)

override CFLAGS += -I.. -I../../drivers

# Only the tests need the kernel's source, so look for it only when one is built.
HARNESS = $(eval HARNESS := $(shell ../../tools/emulator/kernel.sh source)/tree/tools/testing/selftests)$(HARNESS)

vpath %.c ../.. ../../tools/examples

$(TESTS:%=$(O)/%): $(PANEL_OBJECTS) $(patsubst %.c,$(O)/selftests/rig/%.o,$(wildcard *.c))

$(TESTS:%=$(O)/%.o): override CFLAGS += -isystem $(HARNESS)

-include $(wildcard $(TESTS:%=$(O)/%.d) $(O)/selftests/rig/*.d)
