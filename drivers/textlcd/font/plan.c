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
#include <linux/string.h>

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

/* The bucket that holds @ch, or the empty one that would. */
static u8 bucket_of(const struct textlcd_plan *plan, u32 ch)
{
	u8 bucket = ch * 5;

	while (plan->buckets[bucket] && plan->choices[plan->buckets[bucket] - 1].ch != ch)
		bucket++;

	return bucket;
}

/**
 * textlcd_plan_count() - note a cell's character
 * @plan: the plan
 * @ch: the character; at most %TEXTLCD_PLAN_CHARS cells may be noted
 */
void textlcd_plan_count(struct textlcd_plan *plan, u32 ch)
{
	u8 *bucket;

	if (!plan->choice_count)
		memset(plan->buckets, 0, sizeof(plan->buckets));

	bucket = &plan->buckets[bucket_of(plan, ch)];
	if (!*bucket) {
		plan->choices[plan->choice_count++] = (struct textlcd_choice){ .ch = ch };
		*bucket = plan->choice_count;
	}
	plan->choices[*bucket - 1].cells++;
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
	unsigned int found = plan->choice_count ? plan->buckets[bucket_of(plan, ch)] : 0;

	return found ? &plan->choices[found - 1] : NULL;
}

static unsigned int number_of(const struct textlcd_plan *plan, u32 ch)
{
	unsigned int number = plan->picture_count;

	while (number && plan->pictures[number].ch != ch)
		number--;

	return number;
}

/* The number of a new picture of @ch, or 0 if the font has none. */
static unsigned int add_picture(struct textlcd_plan *plan, u32 ch)
{
	if (plan->picture_count == TEXTLCD_PLAN_PICTURES || !textlcd_has_glyph(ch))
		return 0;

	plan->pictures[++plan->picture_count] = (struct textlcd_picture){ .ch = ch };

	return plan->picture_count;
}

/*
 * Link the pictures on the chain of @ch, the best to @link, and return the code at
 * its end. @capitals is a mask of scripts.
 */
static u8 follow_chain(struct textlcd_plan *plan, const struct textlcd_charset *set, u32 ch,
		       unsigned int capitals, u8 *link)
{
	/* Picture 0 collects what is lost before the first, which no slot can help. */
	struct textlcd_picture *last = &plan->pictures[0];
	unsigned int loss;
	u8 code;

	*link = 0;
	while (ch) {
		if (script_of(ch) & capitals)
			ch = textlcd_capital(ch);
		code = textlcd_charset_find(set, &ch);
		if (code)
			return code;

		*link = number_of(plan, ch);
		if (*link)
			return plan->pictures[*link].code;

		*link = add_picture(plan, ch);
		if (*link) {
			last = &plan->pictures[*link];
			link = &last->next;
		}
		ch = textlcd_stand_in(ch, &loss);
		last->loss += ch ? loss : LOSS_OF_ALL;
	}

	return set->ascii['?'];
}

/* The parts of a bar graph and the like, which must not change how the words look. */
static bool is_reading(const struct textlcd_picture *picture)
{
	return !picture->loss;
}

/* Gives up and returns false as soon as the text, readings aside, wants over @limit slots. */
static bool follow_chains(struct textlcd_plan *plan, const struct textlcd_charset *set,
			  unsigned int capitals, unsigned int limit)
{
	struct textlcd_choice *choice;
	unsigned int wanted = 0;

	plan->picture_count = 0;
	for (choice = plan->choices; choice < plan->choices + plan->choice_count; choice++) {
		unsigned int known = plan->picture_count;
		struct textlcd_picture *best;

		choice->code = follow_chain(plan, set, choice->ch, capitals, &choice->picture);
		while (known < plan->picture_count)
			plan->pictures[++known].code = choice->code;
		if (!choice->picture)
			continue;

		best = &plan->pictures[choice->picture];
		if (!best->cells && !is_reading(best) && ++wanted > limit)
			return false;
		best->cells += choice->cells;
	}

	return true;
}

/* A mask of the scripts that have words whose small letters compete for slots. */
static unsigned int scripts_for_capitals(const struct textlcd_plan *plan,
					 const struct textlcd_charset *set)
{
	unsigned int competing = 0, words = CYRILLIC, small_greek = 0, i;

	for (i = 0; i < plan->choice_count; i++) {
		u32 ch = plan->choices[i].ch;
		enum script script = script_of(ch);

		if (script & competing & words || textlcd_capital(ch) == ch)
			continue;
		/* Nearly every Greek word has a tonos. μ in a unit must not become M. */
		if (script == GREEK && (++small_greek > GREEK_SYMBOLS || textlcd_without_mark(ch)))
			words |= GREEK;
		if (!textlcd_charset_find(set, &ch))
			competing |= script;
	}

	return competing & words;
}

static bool is_wanted(const struct textlcd_picture *picture, bool with_readings)
{
	return picture->cells && (with_readings || !is_reading(picture));
}

/* Draw every character's best picture, if @slots allow that, and take them from there. */
static bool draw_all(struct textlcd_plan *plan, unsigned int *slots, bool with_readings)
{
	unsigned int count = 0, i;

	for (i = 1; i <= plan->picture_count; i++)
		count += is_wanted(&plan->pictures[i], with_readings);
	if (count > *slots)
		return false;

	for (i = 1; i <= plan->picture_count; i++)
		plan->pictures[i].drawn = is_wanted(&plan->pictures[i], with_readings);
	*slots -= count;

	return true;
}

/* The first picture from @number on that is drawn, or 0. */
static unsigned int first_drawn(const struct textlcd_plan *plan, unsigned int number)
{
	while (number && !plan->pictures[number].drawn)
		number = plan->pictures[number].next;

	return number;
}

/* Add to each picture what the cells of @first would gain by it; to one that they show, 1. */
static void add_gains(const struct textlcd_picture *pictures, unsigned int first, u32 *gains)
{
	unsigned int weight = is_reading(&pictures[first]) ? 1 : TEXT_WEIGHT;
	unsigned int shown, number, loss = 0;

	for (shown = first; shown && !pictures[shown].drawn; shown = pictures[shown].next)
		loss += pictures[shown].loss ?: 1;

	for (number = first; number != shown; number = pictures[number].next) {
		gains[number] += loss * weight * pictures[first].cells;
		loss -= pictures[number].loss ?: 1;
	}
	gains[shown]++;
}

/* The undrawn picture that would help most, or 0; of equals, the lowest character. */
static unsigned int best_picture(struct textlcd_plan *plan, unsigned int *slots)
{
	u32 gains[1 + TEXTLCD_PLAN_PICTURES] = {};
	unsigned int best = 0, i;

	for (i = 1; i <= plan->picture_count; i++)
		if (plan->pictures[i].cells)
			add_gains(plan->pictures, i, gains);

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

	/* Capitals need fewer slots, and read better than a mixture of the cases. */
	if (!follow_chains(plan, set, 0, slots))
		follow_chains(plan, set, scripts_for_capitals(plan, set), TEXTLCD_PLAN_PICTURES);

	if (!draw_all(plan, &slots, true)) {
		draw_all(plan, &slots, false);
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
