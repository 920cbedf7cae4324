# SPDX-License-Identifier: GPL-2.0
# Builds test programs for the emulated Pi: make O=directory CC=compiler selftests/FOLDER/NAME...

TESTS := $(filter selftests/%,$(MAKECMDGOALS))
PROGRAMS := $(TESTS) hello

include $(abspath ../../tools/emulator/programs.mk)

override CFLAGS += -I.. -I../../drivers

# The directory of kselftest_harness.h. It is evaluated once, on first use, so that the kernel's
# source is fetched only when a test is built.
HARNESS = $(eval HARNESS := $(shell ../../tools/emulator/kernel.sh source)/tree/tools/testing/selftests)$(HARNESS)

vpath %.c ../.. ../../tools/examples

$(TESTS:%=$(O)/%): $(PANEL_OBJECTS) $(patsubst %.c,$(O)/selftests/rig/%.o,$(wildcard *.c))

$(TESTS:%=$(O)/%.o): override CFLAGS += -isystem $(HARNESS)

-include $(wildcard $(TESTS:%=$(O)/%.d) $(O)/selftests/rig/*.d)
