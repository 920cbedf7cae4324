# SPDX-License-Identifier: GPL-2.0
# make [O=directory] [CC=...] [CFLAGS=...] [CPPFLAGS=...] [LDFLAGS=...]

O ?= ../../build
CFLAGS ?= -O2

OBJECT_DIR := $(O)/lcdctl-objects
# lcdctl parses and measures text with the driver's own code, so that the two cannot disagree.
DRIVER_SOURCES := textlcd/font/width.c textlcd/text/escape.c textlcd/text/utf8.c
vpath textlcd/%.c ../../drivers
OBJECTS := $(patsubst %.c,$(OBJECT_DIR)/%.o,$(sort $(wildcard *.c */*.c)) $(DRIVER_SOURCES))
BASE_FLAGS := -std=c11 -Wall -Wextra -D_GNU_SOURCE -I. -isystem compat -I../../drivers \
	-I../../drivers/include/uapi -MMD -MP -DVERSION=\"$(shell ../packaging/version.sh)\"

$(O)/lcdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(OBJECT_DIR)/%.o: %.c $(OBJECT_DIR)/command
	@mkdir -p $(@D)
	$(CC) $(BASE_FLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

# Record the compiler and its flags in a file that every object depends on, so that a
# cross-build does not reuse the objects of a native build.
$(OBJECT_DIR)/command: export COMMAND = $(CC) $(BASE_FLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
$(OBJECT_DIR)/command: FORCE
	@mkdir -p $(@D)
	@echo "$$COMMAND" | cmp -s - $@ || echo "$$COMMAND" >$@

clean:
	rm -rf $(OBJECT_DIR) $(O)/lcdctl

-include $(OBJECTS:.o=.d)

.PHONY: clean FORCE
