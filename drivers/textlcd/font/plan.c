// SPDX-License-Identifier: GPL-2.0
/*
 * Spend the glyph slots where they help most.
 *
 * Each character has a chain of ever plainer stand-ins, which ends in the ROM or at
 * a question mark. Some links of it have pictures, and chains may share those: one
 * slot with ô serves ố and ộ as well.
 *
 * The result depends only on how often each character occurs, not on where it is or
 * when it came. So the same words look the same, whatever was shown before.
 */

#include <linux/kernel.h>

#include "accents.h"
#include "glyphs.h"
#include "plan.h"
#include "stand-ins.h"

/* More than any letter can lose in all the cells that it is likely to fill. */
#define LOSS_OF_ALL	1000
/* Puts a single cell of text before all the cells of a bar graph. */
#define TEXT_WEIGHT	4096
/* More small Greek letters than this are words, not the symbols of a formula. */
#define GREEK_SYMBOLS	8

enum script {
	OTHER = 0,
	GREEK = 1,
	CYRILLIC = 2,
};

static enum script script_of(u32 ch)
{
	if (ch < 0x0370 || ch > 0x052f)
		return OTHER;

	return ch < 0x0400 ? GREEK : CYRILLIC;
}

static unsigned int index_of(const struct textlcd_plan *plan, u32 ch)
{
	unsigned int i = 0;

	while (i < plan->choice_count && plan->choices[i].ch != ch)
		i++;

	return i;
}

/**
 * textlcd_plan_count() - note a cell's character
 * @plan: the plan
 * @ch: the character; at most %TEXTLCD_PLAN_CHARS cells may be noted
 */
void textlcd_plan_count(struct textlcd_plan *plan, u32 ch)
{
	unsigned int i = index_of(plan, ch);

	if (i == plan->choice_count)
		plan->choices[plan->choice_count++] = (struct textlcd_choice){ .ch = ch };
	plan->choices[i].cells++;
}

/**
 * textlcd_plan_choice() - find out how a character is shown
 * @plan: a plan that is decided
 * @ch: the character
 *
 * Return: its choice, or NULL if it was not counted.
 */
const struct textlcd_choice *textlcd_plan_choice(const struct textlcd_plan *plan, u32 ch)
{
	unsigned int i = index_of(plan, ch);

	return i < plan->choice_count ? &plan->choices[i] : NULL;
}

static unsigned int number_of(const struct textlcd_plan *plan, u32 ch)
{
	unsigned int number = plan->picture_count;

	while (number && plan->pictures[number].ch != ch)
		number--;

	return number;
}

/* The number of the picture of @ch, or 0 if the font has none. */
static unsigned int add_picture(struct textlcd_plan *plan, u32 ch)
{
	unsigned int number = number_of(plan, ch);

	if (!number && plan->picture_count < TEXTLCD_PLAN_PICTURES && textlcd_has_glyph(ch))
		number = ++plan->picture_count;
	plan->pictures[number] = (struct textlcd_picture){ .ch = ch };

	return number;
}

/*
 * Give @choice its best picture and its code, and link the pictures between them.
 * @capitals is a mask of scripts. Picture 0 collects what is lost before the first.
 */
static void follow_chain(struct textlcd_plan *plan, const struct textlcd_charset *set,
			 struct textlcd_choice *choice, unsigned int capitals)
{
	struct textlcd_picture *last = &plan->pictures[0];
	u8 *link = &choice->picture;
	unsigned int loss;
	u32 ch = choice->ch;

	*link = 0;
	while (ch) {
		if (script_of(ch) & capitals)
			ch = textlcd_capital(ch);
		choice->code = textlcd_charset_find(set, &ch);
		if (choice->code)
			return;

		*link = add_picture(plan, ch);
		if (*link) {
			last = &plan->pictures[*link];
			link = &last->next;
		}
		ch = textlcd_stand_in(ch, &loss);
		last->loss += ch ? loss : LOSS_OF_ALL;
	}

	choice->code = set->ascii['?'];
}

static void follow_chains(struct textlcd_plan *plan, const struct textlcd_charset *set,
			  unsigned int capitals)
{
	unsigned int i;

	plan->picture_count = 0;
	for (i = 0; i < plan->choice_count; i++)
		follow_chain(plan, set, &plan->choices[i], capitals);
}

/*
 * Draw every character's best picture if @slots allow that, and take them from
 * there. The parts of readings, whose loss is 0, count only @with_readings.
 */
static bool draw_all(struct textlcd_plan *plan, unsigned int *slots, bool with_readings)
{
	bool wanted[1 + TEXTLCD_PLAN_PICTURES] = {};
	unsigned int count = 0, i;

	for (i = 0; i < plan->choice_count; i++) {
		unsigned int number = plan->choices[i].picture;

		if (!number || wanted[number] || (!plan->pictures[number].loss && !with_readings))
			continue;
		if (++count > *slots)
			return false;
		wanted[number] = true;
	}

	for (i = 1; i <= plan->picture_count; i++)
		plan->pictures[i].drawn = wanted[i];
	*slots -= count;

	return true;
}

/* A mask of the scripts that have words whose small letters compete for slots. */
static unsigned int scripts_for_capitals(const struct textlcd_plan *plan)
{
	unsigned int competing = 0, words = CYRILLIC, small_greek = 0, i;

	for (i = 0; i < plan->choice_count; i++) {
		u32 ch = plan->choices[i].ch;

		if (textlcd_capital(ch) == ch)
			continue;
		if (plan->choices[i].picture)
			competing |= script_of(ch);
		/* Nearly every Greek word has a tonos. μ in a unit must not become M. */
		if (script_of(ch) == GREEK &&
		    (++small_greek > GREEK_SYMBOLS || textlcd_without_mark(ch)))
			words |= GREEK;
	}

	return competing & words;
}

/* The first picture from @number on that is drawn, or 0. */
static unsigned int first_drawn(const struct textlcd_plan *plan, unsigned int number)
{
	while (number && !plan->pictures[number].drawn)
		number = plan->pictures[number].next;

	return number;
}

/* Add to each picture what @choice would gain by it; to one that it shows, 1. */
static void add_gains(const struct textlcd_plan *plan, const struct textlcd_choice *choice,
		      u32 *gains)
{
	const struct textlcd_picture *pictures = plan->pictures;
	unsigned int weight = choice->cells * (pictures[choice->picture].loss ? TEXT_WEIGHT : 1);
	unsigned int shown, number, loss = 0;

	for (shown = choice->picture; shown && !pictures[shown].drawn; shown = pictures[shown].next)
		loss += pictures[shown].loss ?: 1;

	for (number = choice->picture; number != shown; number = pictures[number].next) {
		gains[number] += loss * weight;
		loss -= pictures[number].loss ?: 1;
	}
	gains[shown]++;
}

/* The undrawn picture that would help most, or 0; of equals, the lowest character. */
static unsigned int best_picture(struct textlcd_plan *plan, unsigned int *slots)
{
	u32 gains[1 + TEXTLCD_PLAN_PICTURES] = {};
	unsigned int best = 0, i;

	for (i = 0; i < plan->choice_count; i++)
		if (plan->choices[i].picture)
			add_gains(plan, &plan->choices[i], gains);

	gains[0] = 0;
	for (i = 1; i <= plan->picture_count; i++) {
		struct textlcd_picture *picture = &plan->pictures[i];

		if (picture->drawn && !gains[i]) {
			/* All that shared it have got their own since. */
			picture->drawn = false;
			++*slots;
		} else if (picture->drawn || !gains[i] || gains[i] < gains[best]) {
			continue;
		} else if (gains[i] > gains[best] || picture->ch < plan->pictures[best].ch) {
			best = i;
		}
	}

	return best;
}

static void draw_the_best(struct textlcd_plan *plan, unsigned int slots)
{
	unsigned int best;

	while ((best = best_picture(plan, &slots)) && slots) {
		plan->pictures[best].drawn = true;
		slots--;
	}
}

/* A letter that would lose both its marks may find the other one at hand: ò for ờ. */
static void keep_last_mark(const struct textlcd_plan *plan, const struct textlcd_charset *set,
			   struct textlcd_choice *choice)
{
	u32 ch = textlcd_with_last_mark_only(choice->ch);
	unsigned int number;

	if (!ch)
		return;

	choice->code = textlcd_charset_find(set, &ch) ?: choice->code;
	number = number_of(plan, ch);
	if (number && plan->pictures[number].drawn)
		choice->picture = number;
}

/**
 * textlcd_plan_decide() - choose how to show each character that was counted
 * @plan: the plan
 * @set: the ROM's index
 * @slots: how many pictures may be drawn
 */
void textlcd_plan_decide(struct textlcd_plan *plan, const struct textlcd_charset *set,
			 unsigned int slots)
{
	unsigned int i;

	follow_chains(plan, set, 0);
	if (!draw_all(plan, &slots, true)) {
		/* Capitals need fewer slots, and read better than a mixture of the cases. */
		if (!draw_all(plan, &slots, false)) {
			unsigned int capitals = scripts_for_capitals(plan);

			if (capitals) {
				follow_chains(plan, set, capitals);
				draw_all(plan, &slots, false);
			}
		}
		draw_the_best(plan, slots);
	}

	for (i = 0; i < plan->choice_count; i++) {
		struct textlcd_choice *choice = &plan->choices[i];

		choice->picture = first_drawn(plan, choice->picture);
		if (!choice->picture && script_of(choice->ch) == OTHER &&
		    textlcd_rom_char(set->rom, choice->code) < 0x80)
			keep_last_mark(plan, set, choice);
	}
}
