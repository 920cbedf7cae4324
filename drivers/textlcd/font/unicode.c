// SPDX-License-Identifier: GPL-2.0
/*
 * The few Unicode properties that a character display needs.
 *
 * The kernel builds with -fshort-wchar, so a wide string is an array of u16.
 */

#include <linux/kernel.h>
#include <linux/types.h>

#include "unicode.h"

/* Sorted. Of the scripts that no panel shows, only common ones have their marks here. */
static const struct {
	u32 first;
	u32 last;
} zero_width[] = {
	{ 0x000ad, 0x000ad },	/* soft hyphen */
	{ 0x00300, 0x0036f },	/* combining diacritical marks */
	{ 0x00483, 0x00489 },	/* Cyrillic marks */
	{ 0x00591, 0x005bd },	/* Hebrew accents and points */
	{ 0x005bf, 0x005bf },
	{ 0x005c1, 0x005c2 },
	{ 0x005c4, 0x005c5 },
	{ 0x005c7, 0x005c7 },
	{ 0x00610, 0x0061a },	/* Arabic marks */
	{ 0x0061c, 0x0061c },
	{ 0x0064b, 0x0065f },
	{ 0x00670, 0x00670 },
	{ 0x00e31, 0x00e31 },	/* Thai vowels and tones */
	{ 0x00e34, 0x00e3a },
	{ 0x00e47, 0x00e4e },
	{ 0x0180b, 0x0180f },	/* Mongolian variation selectors */
	{ 0x01ab0, 0x01aff },	/* combining diacritical marks, extended */
	{ 0x01dc0, 0x01dff },	/* combining diacritical marks, supplement */
	{ 0x0200b, 0x0200f },	/* zero-width space, joiners, direction marks */
	{ 0x0202a, 0x0202e },	/* direction embeddings and overrides */
	{ 0x02060, 0x0206f },	/* word joiner, invisible operators, isolates */
	{ 0x020d0, 0x020ff },	/* combining marks for symbols */
	{ 0x02de0, 0x02dff },	/* combining Cyrillic letters */
	{ 0x0302a, 0x0302d },	/* ideographic tone marks */
	{ 0x03099, 0x0309a },	/* kana sound marks */
	{ 0x0fe00, 0x0fe0f },	/* variation selectors */
	{ 0x0fe20, 0x0fe2f },	/* combining half marks */
	{ 0x0feff, 0x0feff },	/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff },	/* emoji skin tones */
	{ 0xe0001, 0xe007f },	/* tags */
	{ 0xe0100, 0xe01ef },	/* variation selectors, supplement */
};

/*
 * The canonical pairs of Latin, monotonic Greek, Cyrillic and katakana: each
 * base, followed by the mark, is the character below it.
 */
static const struct composition {
	u16 mark;
	const u16 *bases;
	const u16 *composed;
} compositions[] = {
	/* grave */
	{ 0x0300, L"AEINOUWYaeinouwyÂ",
		  L"ÀÈÌǸÒÙẀỲàèìǹòùẁỳẦ" },
	{ 0x0300, L"ÊÔÜâêôüĂăĒēŌōƠơƯư",
		  L"ỀỒǛầềồǜẰằḔḕṐṑỜờỪừ" },
	{ 0x0300, L"ЕИеи",
		  L"ЀЍѐѝ" },
	/* acute */
	{ 0x0301, L"ACEGIKLMNOPRSUWYZacegi",
		  L"ÁĆÉǴÍḰĹḾŃÓṔŔŚÚẂÝŹáćéǵí" },
	{ 0x0301, L"klmnoprsuwyzÂÅÆÇÊÏÔÕØÜ",
		  L"ḱĺḿńóṕŕśúẃýźẤǺǼḈẾḮỐṌǾǗ" },
	{ 0x0301, L"âåæçêïôõøüĂăĒēŌōŨũƠơƯư",
		  L"ấǻǽḉếḯốṍǿǘẮắḖḗṒṓṸṹỚớỨứ" },
	{ 0x0301, L"¨ΑΕΗΙΟΥΩαεηιουωϊϋϒГКгк",
		  L"΅ΆΈΉΊΌΎΏάέήίόύώΐΰϓЃЌѓќ" },
	/* circumflex */
	{ 0x0302, L"ACEGHIJOSUWYZace",
		  L"ÂĈÊĜĤÎĴÔŜÛŴŶẐâĉê" },
	{ 0x0302, L"ghijosuwyzẠạẸẹỌọ",
		  L"ĝĥîĵôŝûŵŷẑẬậỆệỘộ" },
	/* tilde */
	{ 0x0303, L"AEINOUVYaeinou",
		  L"ÃẼĨÑÕŨṼỸãẽĩñõũ" },
	{ 0x0303, L"vyÂÊÔâêôĂăƠơƯư",
		  L"ṽỹẪỄỖẫễỗẴẵỠỡỮữ" },
	/* macron */
	{ 0x0304, L"AEGIOUYaegiouyÄÆÕ",
		  L"ĀĒḠĪŌŪȲāēḡīōūȳǞǢȬ" },
	{ 0x0304, L"ÖÜäæõöüǪǫȦȧȮȯḶḷṚṛ",
		  L"ȪǕǟǣȭȫǖǬǭǠǡȰȱḸḹṜṝ" },
	{ 0x0304, L"ИУиу",
		  L"ӢӮӣӯ" },
	/* breve */
	{ 0x0306, L"AEGIOUaegiouȨȩẠạ",
		  L"ĂĔĞĬŎŬăĕğĭŏŭḜḝẶặ" },
	{ 0x0306, L"АЕЖИУаежиу",
		  L"ӐӖӁЙЎӑӗӂйў" },
	/* dot above */
	{ 0x0307, L"ABCDEFGHIMNOPRSTWXYZabc",
		  L"ȦḂĊḊĖḞĠḢİṀṄȮṖṘṠṪẆẊẎŻȧḃċ" },
	{ 0x0307, L"defghmnoprstwxyzŚśŠšſṢṣ",
		  L"ḋėḟġḣṁṅȯṗṙṡṫẇẋẏżṤṥṦṧẛṨṩ" },
	/* diaeresis */
	{ 0x0308, L"AEHIOUWXYaehiotuwxyÕõŪū",
		  L"ÄËḦÏÖÜẄẌŸäëḧïöẗüẅẍÿṎṏṺṻ" },
	{ 0x0308, L"ΙΥιυϒІАЕЖЗИОУЧЫЭ",
		  L"ΪΫϊϋϔЇӒЁӜӞӤӦӰӴӸӬ" },
	{ 0x0308, L"аежзиоучыэіӘәӨө",
		  L"ӓёӝӟӥӧӱӵӹӭїӚӛӪӫ" },
	/* hook above */
	{ 0x0309, L"AEIOUYaeiouyÂÊÔâêôĂăƠơƯư",
		  L"ẢẺỈỎỦỶảẻỉỏủỷẨỂỔẩểổẲẳỞởỬử" },
	/* ring above */
	{ 0x030a, L"AUauwy",
		  L"ÅŮåůẘẙ" },
	/* double acute */
	{ 0x030b, L"OUou",
		  L"ŐŰőű" },
	{ 0x030b, L"Уу",
		  L"Ӳӳ" },
	/* caron */
	{ 0x030c, L"ACDEGHIKLNORSTUZacd",
		  L"ǍČĎĚǦȞǏǨĽŇǑŘŠŤǓŽǎčď" },
	{ 0x030c, L"eghijklnorstuzÜüƷʒ",
		  L"ěǧȟǐǰǩľňǒřšťǔžǙǚǮǯ" },
	/* double grave */
	{ 0x030f, L"AEIORUaeioru",
		  L"ȀȄȈȌȐȔȁȅȉȍȑȕ" },
	{ 0x030f, L"Ѵѵ",
		  L"Ѷѷ" },
	/* inverted breve */
	{ 0x0311, L"AEIORUaeioru",
		  L"ȂȆȊȎȒȖȃȇȋȏȓȗ" },
	/* horn */
	{ 0x031b, L"OUou",
		  L"ƠƯơư" },
	/* dot below */
	{ 0x0323, L"ABDEHIKLMNORSTUVWYZab",
		  L"ẠḄḌẸḤỊḲḶṂṆỌṚṢṬỤṾẈỴẒạḅ" },
	{ 0x0323, L"dehiklmnorstuvwyzƠơƯư",
		  L"ḍẹḥịḳḷṃṇọṛṣṭụṿẉỵẓỢợỰự" },
	/* diaeresis below */
	{ 0x0324, L"Uu",
		  L"Ṳṳ" },
	/* ring below */
	{ 0x0325, L"Aa",
		  L"Ḁḁ" },
	/* comma below */
	{ 0x0326, L"STst",
		  L"ȘȚșț" },
	/* cedilla */
	{ 0x0327, L"CDEGHKLNRSTcdeghklnrst",
		  L"ÇḐȨĢḨĶĻŅŖŞŢçḑȩģḩķļņŗşţ" },
	/* ogonek */
	{ 0x0328, L"AEIOUaeiou",
		  L"ĄĘĮǪŲąęįǫų" },
	/* circumflex below */
	{ 0x032d, L"DELNTUdelntu",
		  L"ḒḘḼṊṰṶḓḙḽṋṱṷ" },
	/* breve below */
	{ 0x032e, L"Hh",
		  L"Ḫḫ" },
	/* tilde below */
	{ 0x0330, L"EIUeiu",
		  L"ḚḬṴḛḭṵ" },
	/* macron below */
	{ 0x0331, L"BDKLNRTZbdhklnrtz",
		  L"ḆḎḴḺṈṞṮẔḇḏẖḵḻṉṟṯẕ" },
	/* voiced sound mark */
	{ 0x3099, L"ウカキクケコサシスセソタチ",
		  L"ヴガギグゲゴザジズゼゾダヂ" },
	{ 0x3099, L"ツテトハヒフヘホワヰヱヲヽ",
		  L"ヅデドバビブベボヷヸヹヺヾ" },
	/* semi-voiced sound mark */
	{ 0x309a, L"ハヒフヘホ",
		  L"パピプペポ" },
};

/* For what has no decomposition: each character falls back on the one below it. */
static const struct stand_in {
	const u16 *fancy;
	const u16 *plain;
} stand_ins[] = {
	{ L"ÆÐØÞßæðøþĐđĦħıĲĳĸĿŀŁłŉŊŋŒœŦŧſ",
	  L"ADOPsadopDdHhiIikLlLlnNnOoTts" },
	{ L"ƏəƒƗɨƵƶǤǥȷẞ",
	  L"EefIiZzGgjS" },
	{ L"¡¢£¥¦§¨©ª«¬®¯°±²³´µ¶·¸¹º»¿×÷",
	  L"!cLY|S\"ca<-R-o+23'uP.,1o>?x/" },
	/* Near enough to Latin to be read, too far to pass for it. */
	{ L"΄ικρυχУЬвкмнтьЄє",
	  L"'ikpuxYbBKMHTbEe" },
	{ L"Ґґ",
	  L"Гг" },
	/* ROM A02 has these capitals, and a Russian sentence soon needs more than eight slots. */
	{ L"бгджзилпфцчшщъыэюя",
	  L"БГДЖЗИЛПФЦЧШЩЪЫЭЮЯ" },
	{ L"†‡•…‰℃℉™≈≤≥、､。",
	  L"++*.%CFT~<>,,." },
	{ L"←↑→↓↔↕⇐⇑⇒⇓▲▶►▼◀◄■□○●✓",
	  L"<^>v-|←↑→↓^>▶v<◀#ooov" },
	{ L"⁰⁴⁵⁶⁷⁸⁹⁺⁻₀₁₂₃₄₅₆₇₈₉",
	  L"0456789+-0123456789" },
	{ L"─━═│┃║┌┐└┘├┤┬┴┼",
	  L"--=|||+++++++++" },
	/* A bar graph keeps its outline: what is half full or more becomes full. */
	{ L"▀▁▂▃▄▅▆▇█▉▊▋▌▍▎▏▐░▒▓▔▕",
	  L"█___████#████|||█.██-|" },
	{ L"▖▗▘▙▚▛▜▝▞▟",
	  L"..'████'██" },
	/* The Greek middle dot and the angstrom sign, which normalisation replaces. */
	{ L"\x0387\x212b",
	  L"·Å" },
};

/* The character of @to at the place where @from has @ch, or 0. */
static u32 translate(u32 ch, const u16 *from, const u16 *to)
{
	for (; *from; from++, to++)
		if (*from == ch)
			return *to;

	return 0;
}

/**
 * textlcd_is_zero_width() - tell whether a character takes no cell
 * @ch: a code point
 *
 * Return: true for combining marks and invisible formatting characters.
 */
bool textlcd_is_zero_width(u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(zero_width) && ch >= zero_width[i].first; i++)
		if (ch <= zero_width[i].last)
			return true;

	return false;
}

/**
 * textlcd_compose() - join a character and a combining mark
 * @base: the character, which may carry a mark already
 * @mark: the mark that follows it
 *
 * Return: their canonical composition, or 0 if there is none.
 */
u32 textlcd_compose(u32 base, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(compositions); i++) {
		const struct composition *c = &compositions[i];
		u32 ch;

		if (c->mark != mark)
			continue;

		ch = translate(base, c->bases, c->composed);
		if (ch)
			return ch;
	}

	return 0;
}

/**
 * textlcd_decompose() - take the last mark off a character
 * @ch: a code point
 * @mark: receives the mark; untouched if there is none
 *
 * Return: the character that composes with @mark to @ch, or 0.
 */
u32 textlcd_decompose(u32 ch, u32 *mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(compositions); i++) {
		const struct composition *c = &compositions[i];
		u32 base = translate(ch, c->composed, c->bases);

		if (base) {
			*mark = c->mark;
			return base;
		}
	}

	return 0;
}

/**
 * textlcd_base_letter() - find a plainer character to show instead
 * @ch: a code point that has neither a ROM code nor a glyph slot
 *
 * The result may need replacing too. Repeated calls reach 0 in a few steps.
 *
 * Return: the next plainer character, or 0 if there is none.
 */
u32 textlcd_base_letter(u32 ch)
{
	unsigned int i;
	u32 base, mark;

	base = textlcd_decompose(ch, &mark);
	for (i = 0; !base && i < ARRAY_SIZE(stand_ins); i++)
		base = translate(ch, stand_ins[i].fancy, stand_ins[i].plain);

	return base;
}
