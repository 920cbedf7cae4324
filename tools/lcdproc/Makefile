# SPDX-License-Identifier: GPL-2.0
# make [O=directory] [CC=...] [CFLAGS=...] [CPPFLAGS=...] [LDFLAGS=...]

O ?= ../../build
CFLAGS ?= -O2

# The build is quick, so it always runs. A cross-build can then never reuse a native file.
all:
	@mkdir -p $(O)
	$(CC) -std=c11 -Wall -Wextra -Wno-unused-parameter -D_GNU_SOURCE -fPIC -fvisibility=hidden \
		-I../../drivers/include/uapi $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -shared \
		-o $(O)/textlcd.so $(sort $(wildcard *.c)) -ldl

.PHONY: all
