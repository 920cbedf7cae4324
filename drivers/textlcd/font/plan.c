// SPDX-License-Identifier: GPL-2.0
/*
 * Spend the glyph slots where they help most.
 *
 * Each character has a chain of ever plainer stand-ins, which ends in the ROM or at
 * a question mark. Some links of it have candidates, and chains may share those: one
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
#include "fallbacks.h"

/* More than any letter can lose in all the cells that it is likely to fill. */
#define LOSS_OF_LETTER	1000
/* Puts a single cell of text before all the cells of a bar graph. */
#define TEXT_WEIGHT	4096
/* More small Greek letters than this are words, not the symbols of a formula. */
#define GREEK_SYMBOLS	8

#define LOWEST_BAR	0x2581	/* ▁, followed by the other heights */
#define FULL_BLOCK	0x2588	/* █, followed by the other widths */
#define NARROWEST_BAR	0x258f	/* ▏ */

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
static u8 find_bucket(const struct textlcd_plan *plan, u32 ch)
{
	u8 bucket = ch * 5;

	while (plan->buckets[bucket] && plan->choices[plan->buckets[bucket] - 1].ch != ch)
		bucket++;

	return bucket;
}

/**
 * textlcd_plan_add_char() - note a cell's character
 * @plan: the plan
 * @ch: the character; at most %TEXTLCD_PLAN_CHARS cells may be noted
 */
void textlcd_plan_add_char(struct textlcd_plan *plan, u32 ch)
{
	u8 *bucket;

	if (!plan->choice_count)
		memset(plan->buckets, 0, sizeof(plan->buckets));

	bucket = &plan->buckets[find_bucket(plan, ch)];
	if (!*bucket) {
		plan->choices[plan->choice_count++] = (struct textlcd_choice){ .ch = ch };
		*bucket = plan->choice_count;
	}
	plan->choices[*bucket - 1].cells++;
}

/**
 * textlcd_plan_find_choice() - find out how a character is shown
 * @plan: a plan that is decided
 * @ch: the character
 *
 * Return: its choice, or NULL if it was not counted.
 */
const struct textlcd_choice *textlcd_plan_find_choice(const struct textlcd_plan *plan, u32 ch)
{
	unsigned int found = plan->choice_count ? plan->buckets[find_bucket(plan, ch)] : 0;

	return found ? &plan->choices[found - 1] : NULL;
}

static unsigned int find_candidate(const struct textlcd_plan *plan, u32 ch)
{
	unsigned int number = plan->candidate_count;

	while (number && plan->candidates[number].ch != ch)
		number--;

	return number;
}

/* The number of a new candidate of @ch, or 0 if the font has none. */
static unsigned int add_candidate(struct textlcd_plan *plan, u32 ch)
{
	if (plan->candidate_count == TEXTLCD_PLAN_CANDIDATES || !textlcd_has_glyph(ch))
		return 0;

	plan->candidates[++plan->candidate_count] = (struct textlcd_candidate){ .ch = ch };

	return plan->candidate_count;
}

/*
 * Link the candidates on the chain of @ch, the best to @link, and return the code at
 * its end. @capitals is a mask of scripts.
 */
static u8 follow_chain(struct textlcd_plan *plan, const struct textlcd_charset *set, u32 ch,
		       unsigned int capitals, u8 *link)
{
	/* Picture 0 collects what is lost before the first, which no slot can help. */
	struct textlcd_candidate *last = &plan->candidates[0];
	unsigned int loss;
	u8 code;

	*link = 0;
	while (ch) {
		if (script_of(ch) & capitals)
			ch = textlcd_to_capital(ch);
		code = textlcd_charset_find(set, &ch);
		if (code)
			return code;

		*link = find_candidate(plan, ch);
		if (*link)
			return plan->candidates[*link].code;

		*link = add_candidate(plan, ch);
		if (*link) {
			last = &plan->candidates[*link];
			link = &last->next;
		}
		ch = textlcd_find_fallback(ch, &loss);
		last->loss += ch ? loss : LOSS_OF_LETTER;
	}

	return set->ascii['?'];
}

/* The parts of a bar graph and the like, which must not change how the words look. */
static bool is_graph_part(const struct textlcd_candidate *candidate)
{
	return !candidate->loss;
}

/* Gives up and returns false as soon as the text, readings aside, wants over @limit slots. */
static bool follow_chains(struct textlcd_plan *plan, const struct textlcd_charset *set,
			  unsigned int capitals, unsigned int limit)
{
	struct textlcd_choice *choice;
	unsigned int wanted = 0;

	plan->candidate_count = 0;
	for (choice = plan->choices; choice < plan->choices + plan->choice_count; choice++) {
		unsigned int known = plan->candidate_count;
		struct textlcd_candidate *best;

		choice->code = follow_chain(plan, set, choice->ch, capitals, &choice->candidate);
		while (known < plan->candidate_count)
			plan->candidates[++known].code = choice->code;
		if (!choice->candidate)
			continue;

		best = &plan->candidates[choice->candidate];
		if (!best->cells && !is_graph_part(best) && ++wanted > limit)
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

		if (script & competing & words || textlcd_to_capital(ch) == ch)
			continue;
		/* Nearly every Greek word has a tonos. μ in a unit must not become M. */
		if (script == GREEK && (++small_greek > GREEK_SYMBOLS || textlcd_without_mark(ch)))
			words |= GREEK;
		if (!textlcd_charset_find(set, &ch))
			competing |= script;
	}

	return competing & words;
}

static bool is_wanted(const struct textlcd_candidate *candidate, bool with_graphs)
{
	return candidate->cells && (with_graphs || !is_graph_part(candidate));
}

/* Draw every character's best candidate, if @slots allow that, and take them from there. */
static bool select_all_wanted(struct textlcd_plan *plan, unsigned int *slots, bool with_graphs)
{
	unsigned int count = 0, i;

	for (i = 1; i <= plan->candidate_count; i++)
		count += is_wanted(&plan->candidates[i], with_graphs);
	if (count > *slots)
		return false;

	for (i = 1; i <= plan->candidate_count; i++)
		plan->candidates[i].has_slot = is_wanted(&plan->candidates[i], with_graphs);
	*slots -= count;

	return true;
}

/* The first candidate from @number on that is has_slot, or 0. */
static unsigned int first_with_slot(const struct textlcd_plan *plan, unsigned int number)
{
	while (number && !plan->candidates[number].has_slot)
		number = plan->candidates[number].next;

	return number;
}

/* Add to each candidate what the cells of @first would gain by it; to one that they show, 1. */
static void add_gains(const struct textlcd_candidate *candidates, unsigned int first, u32 *gains)
{
	unsigned int weight = is_graph_part(&candidates[first]) ? 1 : TEXT_WEIGHT;
	unsigned int shown, number, loss = 0;

	for (shown = first; shown && !candidates[shown].has_slot; shown = candidates[shown].next)
		loss += candidates[shown].loss ?: 1;

	for (number = first; number != shown; number = candidates[number].next) {
		gains[number] += loss * weight * candidates[first].cells;
		loss -= candidates[number].loss ?: 1;
	}
	gains[shown]++;
}

/* The undrawn candidate that would help most, or 0; of equals, the lowest character. */
static unsigned int find_best_candidate(struct textlcd_plan *plan, unsigned int *slots)
{
	u32 gains[1 + TEXTLCD_PLAN_CANDIDATES] = {};
	unsigned int best = 0, i;

	for (i = 1; i <= plan->candidate_count; i++)
		if (plan->candidates[i].cells)
			add_gains(plan->candidates, i, gains);

	gains[0] = 0;
	for (i = 1; i <= plan->candidate_count; i++) {
		struct textlcd_candidate *candidate = &plan->candidates[i];

		if (candidate->has_slot && !gains[i]) {
			/* All that shared it have got their own since. */
			candidate->has_slot = false;
			++*slots;
		} else if (candidate->has_slot || !gains[i] || gains[i] < gains[best]) {
			continue;
		} else if (gains[i] > gains[best] || candidate->ch < plan->candidates[best].ch) {
			best = i;
		}
	}

	return best;
}

static void select_best_candidates(struct textlcd_plan *plan, unsigned int slots)
{
	unsigned int best;

	while ((best = find_best_candidate(plan, &slots)) && slots) {
		plan->candidates[best].has_slot = true;
		slots--;
	}
}

/* A letter that would lose both its marks may find the other one at hand: ò for ờ. */
static void try_last_mark_only(const struct textlcd_plan *plan, const struct textlcd_charset *set,
			       struct textlcd_choice *choice)
{
	u32 ch = textlcd_with_last_mark_only(choice->ch);
	unsigned int number;

	if (!ch)
		return;

	choice->code = textlcd_charset_find(set, &ch) ?: choice->code;
	number = find_candidate(plan, ch);
	if (number && plan->candidates[number].has_slot)
		choice->candidate = number;
}

/* The height of ▁ to ▇, or the width of ▉ to ▏, in dots; 0 for any other character. */
static int bar_size(u32 ch)
{
	static const u8 sizes[] = { 1, 2, 3, 4, 5, 6, 7, 0, 4, 4, 3, 3, 2, 1, 1 };

	return ch >= LOWEST_BAR && ch <= NARROWEST_BAR ? sizes[ch - LOWEST_BAR] : 0;
}

/*
 * A bar without a slot falls back to a thin line or a full block, and could then look
 * longer than a longer bar that has a slot. Use the nearest size that has a slot,
 * unless the fallback is nearer still. Of two equally near sizes, the smaller wins.
 */
static void use_nearest_bar(const struct textlcd_plan *plan, struct textlcd_choice *choice)
{
	bool vertical = choice->ch < FULL_BLOCK;
	int size = bar_size(choice->ch), full = vertical ? 8 : 5;
	int best_error = 2 * (2 * size >= full ? full - size : size - 1) + 2;
	unsigned int i;

	for (i = 1; i <= plan->candidate_count; i++) {
		const struct textlcd_candidate *other = &plan->candidates[i];
		int other_size = bar_size(other->ch);
		int error = 2 * abs(other_size - size) + (other_size > size);

		if (other->has_slot && other_size && (other->ch < FULL_BLOCK) == vertical &&
		    error < best_error) {
			best_error = error;
			choice->candidate = i;
		}
	}
}

/**
 * textlcd_plan_decide() - choose how to show each character that was counted
 * @plan: the plan
 * @set: the ROM's index
 * @slots: how many candidates may be has_slot
 */
void textlcd_plan_decide(struct textlcd_plan *plan, const struct textlcd_charset *set,
			 unsigned int slots)
{
	unsigned int i;

	/* Capitals need fewer slots, and read better than a mixture of the cases. */
	if (!follow_chains(plan, set, 0, slots))
		follow_chains(plan, set, scripts_for_capitals(plan, set), TEXTLCD_PLAN_CANDIDATES);

	if (!select_all_wanted(plan, &slots, true)) {
		select_all_wanted(plan, &slots, false);
		select_best_candidates(plan, slots);
	}

	for (i = 0; i < plan->choice_count; i++) {
		struct textlcd_choice *choice = &plan->choices[i];

		choice->candidate = first_with_slot(plan, choice->candidate);
		if (bar_size(choice->ch))
			use_nearest_bar(plan, choice);
		else if (!choice->candidate && script_of(choice->ch) == OTHER &&
			 textlcd_rom_char(set->rom, choice->code) < 0x80)
			try_last_mark_only(plan, set, choice);
	}
}
