// SPDX-License-Identifier: GPL-2.0
/*
 * Chooses which characters get the glyph slots.
 *
 * Each character has a chain of ever simpler fallbacks, which ends at a ROM code or at '?'.
 * Every character on a chain that has a built-in glyph is a candidate for a slot. Chains can
 * share candidates: one slot that holds ô also serves ố and ộ.
 *
 * The result depends only on how often each character occurs, not on where it is or when it
 * was written. So the same text always looks the same, whatever was shown before.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "accents.h"
#include "fallbacks.h"
#include "glyphs.h"
#include "plan.h"

/* The loss of showing '?'. It outweighs any other loss, even summed over many cells. */
#define LOSS_OF_QUESTION_MARK	1000
/* Makes one cell of text count for more than all the cells of a bar graph. */
#define TEXT_WEIGHT	4096
/* With more small Greek letters than this, take them for words and not for symbols. */
#define GREEK_SYMBOLS	8

#define LOWEST_BAR	0x2581	/* ▁, followed by the other heights */
#define FULL_BLOCK	0x2588	/* █, followed by the other widths */
#define NARROWEST_BAR	0x258f	/* ▏ */

/* The values are bits, so that they can be combined into masks. */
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
	plan->choices[*bucket - 1].cells++;
}

/* After textlcd_plan_decide(): how @ch is shown, or NULL if it was not added to the plan. */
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

/* Returns the number of a new candidate for @ch, or 0 if there is no glyph or no room for it. */
static unsigned int add_candidate(struct textlcd_plan *plan, u32 ch)
{
	if (plan->candidate_count == TEXTLCD_PLAN_CANDIDATES || !textlcd_has_glyph(ch))
		return 0;

	plan->candidates[++plan->candidate_count] = (struct textlcd_candidate){ .ch = ch };

	return plan->candidate_count;
}

/*
 * Walks the chain of fallbacks of @ch, and links its candidates together, best first, from
 * *@link. Returns the ROM code at the end of the chain. Letters of the scripts in the mask
 * @capitals are first turned into capitals.
 */
static u8 follow_chain(struct textlcd_plan *plan, const struct textlcd_charset *set, u32 ch,
		       unsigned int capitals, u8 *link)
{
	/* Candidate 0 is a dummy. It takes the losses before the first real candidate. */
	struct textlcd_candidate *last = &plan->candidates[0];
	unsigned int loss;
	u8 code;

	*link = 0;
	while (ch) {
		if (script_of(ch) & capitals)
			ch = textlcd_to_capital(ch);
		code = textlcd_charset_find_or_normalise(set, &ch);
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
		last->loss += ch ? loss : LOSS_OF_QUESTION_MARK;
	}

	return set->ascii['?'];
}

/* Parts of graphs and numbers change often, so they must not take slots away from the text. */
static bool is_graph_part(const struct textlcd_candidate *candidate)
{
	return !candidate->loss;
}

/* Builds every chain. Returns false as soon as text, without graphs, needs over @limit slots. */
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

/* A mask of the scripts in which the screen has words with small letters that the ROM lacks. */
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
		if (!textlcd_charset_find_or_normalise(set, &ch))
			competing |= script;
	}

	return competing & words;
}

static bool is_wanted(const struct textlcd_candidate *candidate, bool with_graphs)
{
	return candidate->cells && (with_graphs || !is_graph_part(candidate));
}

/*
 * If *@slots is enough to give every character its best candidate, does so, subtracts the
 * slots used and returns true. Parts of graphs are included only if @with_graphs is set.
 */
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

/* The first candidate that has a slot on the chain from @number, or 0. */
static unsigned int first_with_slot(const struct textlcd_plan *plan, unsigned int number)
{
	while (number && !plan->candidates[number].has_slot)
		number = plan->candidates[number].next;

	return number;
}

/*
 * For the cells whose best candidate is @first, adds to @gains how much they would gain if
 * each candidate on their chain got a slot. The candidate that they show now gets 1, to mark
 * it as being in use.
 */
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

/*
 * Returns the candidate that would gain most from a slot, or 0. A tie goes to the lowest code
 * point. Slots that no cell uses any more are taken back and added to *@slots.
 */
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
			/* Every character that shared this glyph has a better one by now. */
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

/* Before a letter loses both its marks, try it with only the last one: ò for ờ. */
static void try_last_mark_only(const struct textlcd_plan *plan, const struct textlcd_charset *set,
			       struct textlcd_choice *choice)
{
	u32 ch = textlcd_with_last_mark_only(choice->ch);
	unsigned int number;

	if (!ch)
		return;

	choice->code = textlcd_charset_find_or_normalise(set, &ch) ?: choice->code;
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
 * unless the fallback is nearer still.
 */
static void use_nearest_bar(const struct textlcd_plan *plan, struct textlcd_choice *choice)
{
	bool vertical = choice->ch < FULL_BLOCK;
	int size = bar_size(choice->ch), full = vertical ? 8 : 5;
	int fallback_size = 2 * size >= full ? full : 1;
	/* The added terms break ties: a smaller bar wins, then a larger, then the fallback. */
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

/* Chooses how to show each character that was added, using at most @slots glyph slots. */
void textlcd_plan_decide(struct textlcd_plan *plan, const struct textlcd_charset *set,
			 unsigned int slots)
{
	unsigned int i;

	/* If slots are short, use capitals: they need fewer, and read better than mixed case. */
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
