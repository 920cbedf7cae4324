// SPDX-License-Identifier: GPL-2.0
/*
 * Makes a plan: chooses which characters get the glyph slots, and what the others show.
 *
 * Each character has a chain of ever simpler fallbacks, which ends at a ROM code or at '?'. Every
 * character on a chain that has a built-in glyph is a candidate for a slot. Chains can share
 * candidates: one slot that holds ô also serves ố and ộ.
 *
 * The result depends only on how often each character occurs, not on where it is or when it was
 * written. So the same text always looks the same, whatever was shown before.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "accents.h"
#include "fallbacks.h"
#include "glyphs.h"
#include "plan.h"

/*
 * The loss of legibility when a cell shows '?'. It outweighs any other loss, even when that
 * loss is summed over many cells.
 */
#define LOSS_OF_QUESTION_MARK	1000
/* Weights the legibility of text, so that one cell of text outweighs a whole bar graph. */
#define TEXT_WEIGHT	4096
/* More different lower-case Greek letters than this are taken to be words, not symbols. */
#define MAX_GREEK_SYMBOLS	8

#define FIRST_GREEK	0x0370
#define FIRST_CYRILLIC	0x0400
#define LAST_CYRILLIC	0x052f
#define LOWEST_BAR	0x2581	/* ▁, followed by the other heights */
#define FULL_BLOCK	0x2588	/* █, followed by the other widths */
#define NARROWEST_BAR	0x258f	/* ▏ */

/* The values are bits, so that they can be combined into masks. */
enum script {
	SCRIPT_OTHER = 0,
	SCRIPT_GREEK = 1,
	SCRIPT_CYRILLIC = 2,
};

static enum script script_of(u32 ch)
{
	if (ch < FIRST_GREEK || ch > LAST_CYRILLIC)
		return SCRIPT_OTHER;

	return ch < FIRST_CYRILLIC ? SCRIPT_GREEK : SCRIPT_CYRILLIC;
}

/* Returns the hash bucket that holds @ch, or the empty bucket in which @ch belongs. */
static u8 find_bucket(const struct textlcd_plan *plan, u32 ch)
{
	/* The factor spreads out consecutive code points. A u8 wraps at the table's size. */
	u8 bucket = ch * 5;

	while (plan->buckets[bucket] && plan->choices[plan->buckets[bucket] - 1].ch != ch)
		bucket++;

	return bucket;
}

/* Counts one cell that holds @ch. A plan takes at most TEXTLCD_PLAN_CHARS cells. */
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
	plan->choices[*bucket - 1].cell_count++;
}

/* Returns how textlcd_plan_decide() chose to show @ch, or NULL if @ch is not in the plan. */
const struct textlcd_choice *textlcd_plan_find_choice(const struct textlcd_plan *plan, u32 ch)
{
	unsigned int entry = plan->choice_count ? plan->buckets[find_bucket(plan, ch)] : 0;

	return entry ? &plan->choices[entry - 1] : NULL;
}

/* Returns the index of the candidate for @ch, or 0 if there is none. */
static unsigned int find_candidate(const struct textlcd_plan *plan, u32 ch)
{
	unsigned int index = plan->candidate_count;

	while (index && plan->candidates[index].ch != ch)
		index--;

	return index;
}

/* Adds a candidate for @ch and returns its index, or 0 if there is no glyph or no room. */
static unsigned int add_candidate(struct textlcd_plan *plan, u32 ch)
{
	if (plan->candidate_count == TEXTLCD_PLAN_CANDIDATES || !textlcd_has_glyph(ch))
		return 0;

	plan->candidates[++plan->candidate_count] = (struct textlcd_candidate){ .ch = ch };

	return plan->candidate_count;
}

/*
 * Walks the chain of fallbacks of @ch, and builds a linked list of its candidates, best first.
 * *@link receives the index of the first candidate, and each candidate's "next" field the index
 * of the following one. Letters of the scripts in the mask @uppercase_scripts are first turned
 * into capitals.
 *
 * Returns the ROM code at the end of the chain.
 */
static u8 follow_chain(struct textlcd_plan *plan, const struct textlcd_charset *charset, u32 ch,
		       unsigned int uppercase_scripts, u8 *link)
{
	/* Until the chain has a real candidate, add its losses to candidate 0, a dummy. */
	struct textlcd_candidate *previous = &plan->candidates[0];
	unsigned int loss;
	u8 code;

	*link = 0;
	while (ch) {
		if (script_of(ch) & uppercase_scripts)
			ch = textlcd_to_capital(ch);
		code = textlcd_charset_find_or_normalise(charset, &ch);
		if (code)
			return code;

		/* If this chain meets an earlier chain, share the rest of that list. */
		*link = find_candidate(plan, ch);
		if (*link)
			return plan->candidates[*link].code;

		*link = add_candidate(plan, ch);
		if (*link) {
			previous = &plan->candidates[*link];
			link = &previous->next;
		}
		ch = textlcd_find_fallback(ch, &loss);
		previous->loss += ch ? loss : LOSS_OF_QUESTION_MARK;
	}

	return charset->ascii['?'];
}

/*
 * Returns true for the parts of graphs and numbers, which fallbacks.c marks with a loss of 0.
 * They change often, so they must not take slots away from the text.
 */
static bool is_low_priority(const struct textlcd_candidate *candidate)
{
	return !candidate->loss;
}

/*
 * Builds the chain of every character. Gives up and returns false as soon as the text needs
 * more than @max_slots slots, not counting low-priority candidates.
 */
static bool follow_chains(struct textlcd_plan *plan, const struct textlcd_charset *charset,
			  unsigned int uppercase_scripts, unsigned int max_slots)
{
	struct textlcd_choice *choice;
	unsigned int slots_needed = 0;

	plan->candidate_count = 0;
	for (choice = plan->choices; choice < plan->choices + plan->choice_count; choice++) {
		unsigned int old_count = plan->candidate_count, i;
		struct textlcd_candidate *best;

		choice->code = follow_chain(plan, charset, choice->ch, uppercase_scripts,
					    &choice->candidate);
		for (i = old_count + 1; i <= plan->candidate_count; i++)
			plan->candidates[i].code = choice->code;
		if (!choice->candidate)
			continue;

		best = &plan->candidates[choice->candidate];
		if (!best->cell_count && !is_low_priority(best) && ++slots_needed > max_slots)
			return false;
		best->cell_count += choice->cell_count;
	}

	return true;
}

/*
 * Returns a mask of the scripts to show in capitals: the scripts that the screen uses for
 * words, and that have a lower-case letter on the screen which the ROM lacks.
 */
static unsigned int scripts_to_uppercase(const struct textlcd_plan *plan,
					 const struct textlcd_charset *charset)
{
	unsigned int scripts_lacking_letters = 0, scripts_with_words = SCRIPT_CYRILLIC;
	unsigned int lowercase_greek_count = 0, i;

	for (i = 0; i < plan->choice_count; i++) {
		u32 ch = plan->choices[i].ch;
		enum script script = script_of(ch);

		/* Skip scripts that have been chosen already, and all but lower-case letters. */
		if (script & scripts_lacking_letters & scripts_with_words ||
		    textlcd_to_capital(ch) == ch)
			continue;
		/*
		 * Greek letters may be symbols, such as the μ of a unit, which must not become
		 * M. Take them for words only if there are many, or if one has an accent, as
		 * nearly every Greek word does.
		 */
		if (script == SCRIPT_GREEK &&
		    (++lowercase_greek_count > MAX_GREEK_SYMBOLS || textlcd_without_mark(ch)))
			scripts_with_words |= SCRIPT_GREEK;
		if (!textlcd_charset_find_or_normalise(charset, &ch))
			scripts_lacking_letters |= script;
	}

	return scripts_lacking_letters & scripts_with_words;
}

/* Returns true if some cell has @candidate as its first choice. */
static bool is_first_choice(const struct textlcd_candidate *candidate, bool with_low_priority)
{
	return candidate->cell_count && (with_low_priority || !is_low_priority(candidate));
}

/*
 * Gives every character its first choice if there are enough slots, subtracts the slots used
 * from *@free_slots, and returns true. Otherwise changes nothing and returns false.
 * Low-priority candidates get a slot only if @with_low_priority is set.
 */
static bool select_all_first_choices(struct textlcd_plan *plan, unsigned int *free_slots,
				     bool with_low_priority)
{
	unsigned int count = 0, i;

	for (i = 1; i <= plan->candidate_count; i++)
		count += is_first_choice(&plan->candidates[i], with_low_priority);
	if (count > *free_slots)
		return false;

	for (i = 1; i <= plan->candidate_count; i++)
		plan->candidates[i].has_slot =
			is_first_choice(&plan->candidates[i], with_low_priority);
	*free_slots -= count;

	return true;
}

/* Follows the chain from @index, and returns the first candidate that has a slot, or 0. */
static unsigned int first_with_slot(const struct textlcd_plan *plan, unsigned int index)
{
	while (index && !plan->candidates[index].has_slot)
		index = plan->candidates[index].next;

	return index;
}

/*
 * @gains holds, for each candidate, how much legibility the screen would gain if that candidate
 * got a slot. Adds to @gains what the cells whose first choice is @first would gain. A loss of 0
 * counts as 1 here, so that graphs still get the slots that text leaves free.
 *
 * The candidate that these cells show at present gets 1 added, to mark its slot as in use.
 */
static void add_gains(const struct textlcd_candidate *candidates, unsigned int first, u32 *gains)
{
	unsigned int weight = is_low_priority(&candidates[first]) ? 1 : TEXT_WEIGHT;
	unsigned int current_index = first, index, loss = 0;

	while (current_index && !candidates[current_index].has_slot) {
		loss += candidates[current_index].loss ?: 1;
		current_index = candidates[current_index].next;
	}

	for (index = first; index != current_index; index = candidates[index].next) {
		gains[index] += loss * weight * candidates[first].cell_count;
		loss -= candidates[index].loss ?: 1;
	}
	gains[current_index]++;
}

/*
 * Takes back the slots that no cell uses any more, and adds them to *@free_slots. Returns the
 * candidate that would gain most from a slot, or 0. A tie goes to the lowest code point.
 */
static unsigned int reclaim_slots_and_find_best(struct textlcd_plan *plan, unsigned int *free_slots)
{
	u32 gains[1 + TEXTLCD_PLAN_CANDIDATES] = {};
	unsigned int best = 0, i;

	for (i = 1; i <= plan->candidate_count; i++)
		if (plan->candidates[i].cell_count)
			add_gains(plan->candidates, i, gains);

	gains[0] = 0;
	for (i = 1; i <= plan->candidate_count; i++) {
		struct textlcd_candidate *candidate = &plan->candidates[i];

		if (candidate->has_slot && !gains[i]) {
			/* Every character that shared this glyph now has a better glyph. */
			candidate->has_slot = false;
			++*free_slots;
		} else if (candidate->has_slot || !gains[i] || gains[i] < gains[best]) {
			continue;
		} else if (gains[i] > gains[best] || candidate->ch < plan->candidates[best].ch) {
			best = i;
		}
	}

	return best;
}

/* Hands out the slots one at a time, each to the candidate that gains most. */
static void select_best_candidates(struct textlcd_plan *plan, unsigned int free_slots)
{
	unsigned int best;

	while ((best = reclaim_slots_and_find_best(plan, &free_slots)) && free_slots) {
		plan->candidates[best].has_slot = true;
		free_slots--;
	}
}

/*
 * Shows a letter that would lose both its marks with only its last mark (ò for ờ), if the ROM
 * or a slot already has that letter.
 */
static void try_last_mark_only(const struct textlcd_plan *plan,
			       const struct textlcd_charset *charset, struct textlcd_choice *choice)
{
	u32 ch = textlcd_with_last_mark_only(choice->ch);
	unsigned int index;

	if (!ch)
		return;

	choice->code = textlcd_charset_find_or_normalise(charset, &ch) ?: choice->code;
	index = find_candidate(plan, ch);
	if (index && plan->candidates[index].has_slot)
		choice->candidate = index;
}

/* Returns the height of ▁ to ▇, or the width of ▉ to ▏, in dots; otherwise 0. */
static int bar_size(u32 ch)
{
	static const u8 sizes[] = { 1, 2, 3, 4, 5, 6, 7, 0, 4, 4, 3, 3, 2, 1, 1 };

	return ch >= LOWEST_BAR && ch <= NARROWEST_BAR ? sizes[ch - LOWEST_BAR] : 0;
}

/*
 * Shows a bar with the nearest size that has a slot, unless the bar's fallback is nearer still.
 * The fallback is a thin line or a full block, so without this a bar of five dots could be
 * drawn full beside a bar of six dots that has a slot.
 */
static void use_nearest_bar(const struct textlcd_plan *plan, struct textlcd_choice *choice)
{
	bool vertical = choice->ch < FULL_BLOCK;
	int size = bar_size(choice->ch), full_size = vertical ? 8 : 5;
	int fallback_size = 2 * size >= full_size ? full_size : 1;
	/*
	 * Distances are doubled, and 0, 1 or 2 is added to break ties: a smaller bar wins, then a
	 * larger bar, then the fallback.
	 */
	int best_error = 2 * abs(fallback_size - size) + 2;
	unsigned int i;

	for (i = 1; i <= plan->candidate_count; i++) {
		const struct textlcd_candidate *other = &plan->candidates[i];
		int other_size = bar_size(other->ch);
		bool other_vertical = other->ch < FULL_BLOCK;
		int error = 2 * abs(other_size - size) + (other_size > size);

		if (other->has_slot && other_size && other_vertical == vertical &&
		    error < best_error) {
			best_error = error;
			choice->candidate = i;
		}
	}
}

/* Chooses how to show each character that was added, using at most @free_slots glyph slots. */
void textlcd_plan_decide(struct textlcd_plan *plan, const struct textlcd_charset *charset,
			 unsigned int free_slots)
{
	unsigned int i;

	/*
	 * If slots are short, show Greek and Cyrillic in capitals. Capitals need fewer slots, and
	 * read better than a mix of lower-case letters and capital fallbacks.
	 */
	if (!follow_chains(plan, charset, 0, free_slots))
		follow_chains(plan, charset, scripts_to_uppercase(plan, charset),
			      TEXTLCD_PLAN_CANDIDATES);

	if (!select_all_first_choices(plan, &free_slots, true)) {
		select_all_first_choices(plan, &free_slots, false);
		select_best_candidates(plan, free_slots);
	}

	for (i = 0; i < plan->choice_count; i++) {
		struct textlcd_choice *choice = &plan->choices[i];

		choice->candidate = first_with_slot(plan, choice->candidate);
		if (bar_size(choice->ch)) {
			use_nearest_bar(plan, choice);
		} else if (!choice->candidate && script_of(choice->ch) == SCRIPT_OTHER &&
			   textlcd_rom_char(charset->rom, choice->code) < 0x80) {
			/* The character has fallen back all the way to plain ASCII. */
			try_last_mark_only(plan, charset, choice);
		}
	}
}
