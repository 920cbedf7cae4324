/* SPDX-License-Identifier: GPL-2.0 */
/* The questions of set-up. A script answers each with a flag. */
#ifndef LCDCTL_SETUP_FLAGS_H
#define LCDCTL_SETUP_FLAGS_H

/* Each row has a question, the flag that answers it, and the flag's values as --help shows them. */
#define SETUP_FLAGS(FLAG)							\
	FLAG(ASK_WIRING,	"wiring",	"i2c|gpio")			\
	FLAG(ASK_BUS,		"bus",		"NUMBER")			\
	FLAG(ASK_ADDRESS,	"address",	"HEX")				\
	FLAG(ASK_KIND,		"kind",		"NAME")				\
	FLAG(ASK_LIGHT,		"light",	"yes|no")			\
	FLAG(ASK_VOLTS,		"volts",	"3.3|5")			\
	FLAG(ASK_SIZE,		"size",		"COLUMNSxROWS")			\
	FLAG(ASK_SPLIT,		"split",	"yes|no")			\
	FLAG(ASK_SEEN,		"seen",		"text|size|unlit|blank|boxes|garbage|quit") \
	FLAG(ASK_LAYOUT,	"layout",	"NAME")				\
	FLAG(ASK_PINS,		"pins",		"RS,E,D4,D5,D6,D7")		\
	FLAG(ASK_DRIVE,		"drive",	"yes|no")			\
	FLAG(ASK_REPLACE,	"replace",	"yes|no")			\
	FLAG(ASK_SAVE,		"save",		"yes|no")

#define AS_QUESTION(question, ...)	question,

enum question {
	SETUP_FLAGS(AS_QUESTION)
	QUESTION_COUNT
};

#endif
