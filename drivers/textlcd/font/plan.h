/* SPDX-License-Identifier: GPL-2.0 */
/* How to show a set of characters with one ROM and a few glyph slots. */
#ifndef TEXTLCD_PLAN_H
#define TEXTLCD_PLAN_H

#include "charset.h"

#define TEXTLCD_PLAN_CHARS	160
/* Only a screen far beyond its slots has more, and the rest then count as having no candidate. */
#define TEXTLCD_PLAN_CANDIDATES	96

/**
 * struct textlcd_choice - how one of the characters is shown
 * @ch: the character
 * @cells: how many cells hold it
 * @candidate: the number of the candidate that shows it, or 0
 * @code: the ROM code that does otherwise
 */
struct textlcd_choice {
	u32 ch;
	u8 cells;
	u8 candidate;
	u8 code;
};

/**
 * struct textlcd_candidate - a glyph that one of the characters could use
 * @ch: its character in the font
 * @loss: what a cell loses by showing the next best instead
 * @next: the number of that candidate, or 0 if the next best is in the ROM
 * @code: the ROM code with which the chain from here ends
 * @cells: how many cells have it as their best
 * @has_slot: it gets a slot
 */
struct textlcd_candidate {
	u32 ch;
	u16 loss;
	u8 next;
	u8 code;
	u8 cells;
	bool has_slot;
};

/**
 * struct textlcd_plan - a screen's characters, and how each is shown
 * @choice_count: entries in @choices; zero it to start afresh
 * @candidate_count: the highest number in @candidates
 * @choices: one for each distinct character
 * @buckets: a hash table of 1 + the index of each choice
 * @candidates: by their numbers, which begin at 1
 */
struct textlcd_plan {
	unsigned int choice_count;
	unsigned int candidate_count;
	struct textlcd_choice choices[TEXTLCD_PLAN_CHARS];
	u8 buckets[256];
	struct textlcd_candidate candidates[1 + TEXTLCD_PLAN_CANDIDATES];
};

void textlcd_plan_add_char(struct textlcd_plan *plan, u32 ch);
void textlcd_plan_decide(struct textlcd_plan *plan, const struct textlcd_charset *set,
			 unsigned int slots);
const struct textlcd_choice *textlcd_plan_find_choice(const struct textlcd_plan *plan, u32 ch);

#endif
