# SPDX-License-Identifier: GPL-2.0
# make [O=directory] [CC=...] [CFLAGS=...] [CPPFLAGS=...] [LDFLAGS=...]

O ?= ../../build
CFLAGS ?= -O2

# Always rebuild. It is quick, and a cross-build then never reuses the result of a native build.
all:
	@mkdir -p $(O)
	$(CC) -std=c11 -Wall -Wextra -Wno-unused-parameter -D_GNU_SOURCE -fPIC -fvisibility=hidden \
		-I../../drivers/include/uapi $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -shared \
		-o $(O)/textlcd.so $(sort $(wildcard *.c)) -ldl

.PHONY: all
