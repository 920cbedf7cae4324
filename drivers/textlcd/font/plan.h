/* SPDX-License-Identifier: GPL-2.0 */
/* Decides how to show a set of characters with one ROM and a few glyph slots. */
#ifndef TEXTLCD_PLAN_H
#define TEXTLCD_PLAN_H

#include "charset.h"

/* The most cells, and so the most different characters, that a plan can hold. */
#define TEXTLCD_PLAN_CHARS	160
/*
 * The most glyphs that compete for slots. Further characters are treated as having no glyph; few
 * of them could get a slot anyway.
 */
#define TEXTLCD_PLAN_CANDIDATES	96

/**
 * struct textlcd_choice - how one character is shown
 * @ch: the character
 * @cell_count: how many cells hold it
 * @candidate: the index of the candidate whose glyph shows the character, or 0
 * @code: the ROM code that shows it if @candidate is 0
 */
struct textlcd_choice {
	u32 ch;
	u8 cell_count;
	u8 candidate;
	u8 code;
};

/**
 * struct textlcd_candidate - a built-in glyph that could be given a slot
 * @ch: the character that the glyph depicts
 * @loss: how much legibility a cell loses by showing the next fallback instead
 * @next: the index of the next candidate on the chain of fallbacks, or 0 if there is none
 * @code: the ROM code at the end of this chain of fallbacks
 * @cell_count: how many cells have this candidate as their first choice
 * @has_slot: the glyph has been given a slot
 */
struct textlcd_candidate {
	u32 ch;
	u16 loss;
	u8 next;
	u8 code;
	u8 cell_count;
	bool has_slot;
};

/**
 * struct textlcd_plan - a screen's characters, and how each is shown
 * @choice_count: the number of @choices. Set it to 0 to begin a new plan.
 * @candidate_count: the number of @candidates
 * @choices: one for each distinct character
 * @buckets: a hash table of indexes into @choices, plus 1; 0 is an empty bucket
 * @candidates: the glyphs that compete for slots, from index 1. Index 0 means "no candidate".
 */
struct textlcd_plan {
	unsigned int choice_count;
	unsigned int candidate_count;
	struct textlcd_choice choices[TEXTLCD_PLAN_CHARS];
	u8 buckets[256];
	struct textlcd_candidate candidates[1 + TEXTLCD_PLAN_CANDIDATES];
};

void textlcd_plan_add_char(struct textlcd_plan *plan, u32 ch);
void textlcd_plan_decide(struct textlcd_plan *plan, const struct textlcd_charset *charset,
			 unsigned int free_slots);
const struct textlcd_choice *textlcd_plan_find_choice(const struct textlcd_plan *plan, u32 ch);

#endif
