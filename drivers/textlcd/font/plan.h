/* SPDX-License-Identifier: GPL-2.0 */
/* Decides how to show a set of characters with one ROM and a few glyph slots. */
#ifndef TEXTLCD_PLAN_H
#define TEXTLCD_PLAN_H

#include "charset.h"

#define TEXTLCD_PLAN_CHARS	160
/* Characters beyond this many are treated as having no glyph. Few could get a slot anyway. */
#define TEXTLCD_PLAN_CANDIDATES	96

/**
 * struct textlcd_choice - how one character is shown
 * @ch: the character
 * @cells: how many cells hold it
 * @candidate: the number of the candidate that shows it, or 0
 * @code: the ROM code that shows it if @candidate is 0
 */
struct textlcd_choice {
	u32 ch;
	u8 cells;
	u8 candidate;
	u8 code;
};

/**
 * struct textlcd_candidate - a built-in glyph that could be given a slot
 * @ch: the character that the glyph depicts
 * @loss: how much legibility a cell loses by showing the next fallback instead
 * @next: the number of that fallback's candidate, or 0 if the fallback is in the ROM
 * @code: the ROM code at the end of this chain of fallbacks
 * @cells: how many cells have this candidate as their best
 * @has_slot: it has been given a slot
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
 * @choice_count: the number of @choices. Set it to 0 to begin a new plan.
 * @candidate_count: the number of @candidates
 * @choices: one for each distinct character
 * @buckets: a hash table of indexes into @choices, plus 1; 0 is an empty bucket
 * @candidates: numbered from 1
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
