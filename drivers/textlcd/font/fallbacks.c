// SPDX-License-Identifier: GPL-2.0
/* What to show for a character that has neither a ROM code nor a glyph slot. */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "accents.h"
#include "fallbacks.h"
#include "table.h"

/* The loss of legibility for fallbacks that follow a rule, on the scale of the table below. */
#define LOSS_OF_MARK	2
#define LOSS_OF_SHAPE	3
#define LOSS_OF_CASE	5

/*
 * Read downwards: a character, its fallback, and a digit for the loss of legibility. The loss
 * runs from 1, for nearly the same shape, to 8, for a letter that can only be guessed from its
 * word. 0 marks the parts of numbers and graphs, which come and go as a value changes.
 *
 * A letter that only loses its last mark, or becomes a capital, needs no entry.
 */
static const struct textlcd_table_row fallbacks[] = {
	/* ASCII that some ROMs lack */
	{ L"$@[]^_`{|}",
	  L"Sa()'-'(!)",
	   "6666666666" },
	/* Latin */
	{ L"¡¢£¤¥¦§¨©ª«¬®¯°±",
	  L"!cL*Y|S\"ca<-R-o+",
	   "3333333332333333" },
	{ L"²³´µ¶·¸¹º»¿ÆÐ×ØÞ",
	  L"23'uP.,1o>?ADxOP",
	   "0032333023322325" },
	{ L"ßæð÷øþđĦħıĲĳĿŀŁł",
	  L"sad/opdHhiIiLlLl",
	   "5223252222222222" },
	{ L"ŉŊŋŐőŒœŦŧŰűſƀƁƂƃ",
	  L"nNnÖöOoTtÜüsbBBb",
	   "2221122221122222" },
	{ L"ƆƇƈƊƋƌƎƏƐƑƒƓƔƖƗƘ",
	  L"OCcDDdEEEFfGGIIK",
	   "2222222222222222" },
	{ L"ƙƚƜƝƞƟƤƥƦƩƫƬƭƮƱƲ",
	  L"klWNnOPpRStTtTUV",
	   "2222222222222222" },
	{ L"ƳƴƵƶƷƺƾƿǄǅǆǇǈǉǊǋ",
	  L"YyZzZʒʖwDDdLLlNN",
	   "2222222222222222" },
	{ L"ǌǤǥǱǲǳǷȘșȚțȜȝȠȡȤ",
	  L"nGgDDdWŞşŢţYyNdZ",
	   "2222222111122222" },
	{ L"ȥȴȵȶȷȺȻȼȽȾȿɀɁɂɃɄ",
	  L"zlntjACcLTsz''BU",
	   "2222222222222222" },
	{ L"ɅɆɇɈɉɋɌɍɎɏɑɔəɛɡɣ",
	  L"VEeJjqRrYyaoeegg",
	   "2222222222222222" },
	{ L"ɨɩɵʃʉʊʋʌʒʔˇ˘˙˛˝ˣ",
	  L"iiosuuvvz'vu',\"x",
	   "2222222222222222" },
	/* Greek */
	{ L"Ϳ΄ΓΔΘΛΞΠΣΦΨΩαβγδ",
	  L"J'rD8L3nSFYOabyd",
	   "1366677667752444" },
	{ L"εζηικπρςστυφχωϏϐ",
	  L"ezniknpsstufxwκβ",
	   "2521151252171141" },
	{ L"ϑϒϕϖϗϚϛϰϱϲϳϵϹ",
	  L"θYφπκΣςκρcjεC",
	   "1111444111111" },
	/* Cyrillic */
	{ L"ЂЄЉЊЋЏБДЖЗИЛУЦЧШ",
	  L"ЋEЛНhЦ6Δ*3NΛYU4W",
	   "3244233261521634" },
	{ L"ЩЪЫЬЭЮЯбгипшщъыь",
	  L"ШЬЬbЗOR6runwшььb",
	   "3271484333333271" },
	{ L"эђєљњћџ",
	  L"зћeлнhц",
	   "4324423" },
	/* Cyrillic beyond today's Slavic languages */
	{ L"ѢѣѪѫѲѳѴѵҊҋҌҍҎҏҐґ",
	  L"ЪъЪъӨөVvЙйЬьРрГг",
	   "2222222222222222" },
	{ L"ҒғҔҕҖҗҘҙҚқҜҝҞҟҠҡ",
	  L"ГгГгЖжЗзКкКкКкКк",
	   "2222222222222222" },
	{ L"ҢңҤҥҦҧҨҩҬҭүҰұҲҳҴ",
	  L"НнНнПпOoТтyYүХхЦ",
	   "2222222222122222" },
	{ L"ҵҶҷҸҹҺҼҽҾҿӃӄӅӆӇӈ",
	  L"цЧчЧчhEeEeКкЛлНн",
	   "2222222222222222" },
	{ L"ӉӊӋӌӍӎӨөӶӷӺӻӼӽӾӿ",
	  L"НнЧчМмOoГгГгХхХх",
	   "2222222222222222" },
	{ L"ԀԁԌԍԐԑԒԓԘԙԞԟԠԡԢԣ",
	  L"DdGgЄєЛлЯяКкЛлНн",
	   "2222222222222222" },
	{ L"ԤԥԦԧԨԩԮԯ",
	  L"ПпҺһНнЛл",
	   "22222222" },
	/* Arabic and Persian digits, and their percent sign and separators */
	{ L"\x0660\x0661\x0662\x0663\x0664\x0665\x0666\x0667\x0668\x0669\x066a\x066b\x066c",
	  L"0123456789%.,",
	   "0000000000000" },
	{ L"\x06f0\x06f1\x06f2\x06f3\x06f4\x06f5\x06f6\x06f7\x06f8\x06f9",
	  L"0123456789",
	   "0000000000" },
	/* Vietnamese: drop the tone, and keep the mark that distinguishes the vowel */
	{ L"ẚẜẝẞẟẬậẶặỆệỘộ",
	  L"aſſSdÂâĂăÊêÔô",
	   "2222222222222" },
	/* Polytonic Greek becomes monotonic */
	{ L"ἀἁἂἃἄἅἆἇἈἉἊἋἌἍἎἏ",
	  L"ααάάάάάάΑΑΆΆΆΆΆΆ",
	   "1111111111111111" },
	{ L"ἐἑἒἓἔἕἘἙἚἛἜἝἠἡἢἣ",
	  L"εεέέέέΕΕΈΈΈΈηηήή",
	   "1111111111111111" },
	{ L"ἤἥἦἧἨἩἪἫἬἭἮἯἰἱἲἳ",
	  L"ήήήήΗΗΉΉΉΉΉΉιιίί",
	   "1111111111111111" },
	{ L"ἴἵἶἷἸἹἺἻἼἽἾἿὀὁὂὃ",
	  L"ίίίίΙΙΊΊΊΊΊΊοοόό",
	   "1111111111111111" },
	{ L"ὄὅὈὉὊὋὌὍὐὑὒὓὔὕὖὗ",
	  L"όόΟΟΌΌΌΌυυύύύύύύ",
	   "1111111111111111" },
	{ L"ὙὛὝὟὠὡὢὣὤὥὦὧὨὩὪὫ",
	  L"ΥΎΎΎωωώώώώώώΩΩΏΏ",
	   "1111111111111111" },
	{ L"ὬὭὮὯὰ\x1f71ὲ\x1f73ὴ\x1f75ὶ\x1f77ὸ\x1f79ὺ\x1f7b",
	  L"ΏΏΏΏάάέέήήίίόόύύ",
	   "1111111111111111" },
	{ L"ὼ\x1f7dᾀᾁᾂᾃᾄᾅᾆᾇᾈᾉᾊᾋᾌᾍ",
	  L"ώώααάάάάάάΑΑΆΆΆΆ",
	   "1111111111111111" },
	{ L"ᾎᾏᾐᾑᾒᾓᾔᾕᾖᾗᾘᾙᾚᾛᾜᾝ",
	  L"ΆΆηηήήήήήήΗΗΉΉΉΉ",
	   "1111111111111111" },
	{ L"ᾞᾟᾠᾡᾢᾣᾤᾥᾦᾧᾨᾩᾪᾫᾬᾭ",
	  L"ΉΉωωώώώώώώΩΩΏΏΏΏ",
	   "1111111111111111" },
	{ L"ᾮᾯᾰᾱᾲᾳᾴᾶᾷᾸᾹᾺ\x1fbbᾼ\x1fbeῂ",
	  L"ΏΏααάαάάάΑΑΆΆΑιή",
	   "1111111111111111" },
	{ L"ῃῄῆῇῈ\x1fc9Ὴ\x1fcbῌῐῑῒ\x1fd3ῖῗῘ",
	  L"ηήήήΈΈΉΉΗιιΐΐίΐΙ",
	   "1111111111111111" },
	{ L"ῙῚ\x1fdbῠῡῢ\x1fe3ῤῥῦῧῨῩῪ\x1febῬ",
	  L"ΙΊΊυυΰΰρρύΰΥΥΎΎΡ",
	   "1111111111111111" },
	{ L"ῲῳῴῶῷῸ\x1ff9Ὼ\x1ffbῼ",
	  L"ώωώώώΌΌΏΏΩ",
	   "1111111111" },
	/* Signs */
	{ L"‖†‡•…‰⁰⁴⁵⁶⁷⁸⁹⁺⁻₀",
	  L"|++*.%0456789+-0",
	   "3333330000000330" },
	{ L"₁₂₃₄₅₆₇₈₉₩₫₴₸₹₺₼",
	  L"123456789WdSTRLM",
	   "0000000003333333" },
	{ L"₽₿℃℉№™←↑→↓↔↕↖↗↘↙",
	  L"PBCFNT<^>v-|<>><",
	   "3333333333333333" },
	{ L"↲⇐⇑⇒⇓√≈≋≠≡≤≥⏏⏩⏪⏫",
	  L"<←↑→↓V~=#=<>▲><▲",
	   "3333333333333333" },
	{ L"⏬⏭⏮⏯⏸",
	  L"▼><▶\"",
	   "33338" },
	/* Straight lines. All other box-drawing characters become '+'. */
	{ L"─━│┃┄┅┆┇┈┉┊┋╌╍╎╏",
	  L"--||--||--||--||",
	   "3333333333333333" },
	{ L"═║╱╳╴╵╶╷╸╹╺╻╼╽╾╿",
	  L"=|/X-|-|-|-|-|-|",
	   "3333333333333333" },
	/* Bars: a cell that is at least half full becomes full. See also use_nearest_bar(). */
	{ L"▀▁▂▃▄▅▆▇█▉▊▋▌▍▎▏",
	  L"█___████#████|||",
	   "0000000000000000" },
	{ L"▐░▒▓▔▕▖▗▘▙▚▛▜▝▞▟",
	  L"█.██-|..'████'██",
	   "0000000000000000" },
	/* Pictographs */
	{ L"■□▲▶▼◀◆◇○●◐◑◒◓☀★",
	  L"#o^>v<*◆oooooo**",
	   "0033333300333383" },
	{ L"☆♡♪♬♭⚠✓✗❄❮❯",
	  L"o♥#♪b!vx*<>",
	   "33833333833" },
	/* Japanese */
	{ L"、。「」ヮヰヱヵヶー",
	  L",.[]ワイエカケ-",
	   "3333333333" },
	/* Ligatures */
	{ L"ﬀﬁﬂﬃﬄ",
	  L"fffff",
	   "22222" },
};

/* Greek letters with an irregular capital: text in capitals has no accent, and only one sigma. */
static const struct textlcd_table_row greek_capitals[] = {
	{ L"ΆΈΉΊΌΎΏΐάέήίΰς",
	  L"ΑΕΗΙΟΥΩΪΑΕΗΙΫΣ" },
	{ L"όύώ",
	  L"ΟΥΩ" },
};

/* Returns a Greek or Cyrillic letter as written in all-capital text. Others are unchanged. */
u32 textlcd_to_capital(u32 ch)
{
	char unused_tag;

	switch (ch) {
	case 0x03b1 ... 0x03c1:		/* α to ρ */
	case 0x03c3 ... 0x03cb:		/* σ to ϋ */
	case 0x0430 ... 0x044f:		/* а to я */
		return ch - 0x20;
	case 0x0450 ... 0x045f:		/* ѐ to џ */
		return ch - 0x50;
	case 0x0460 ... 0x0481:		/* pairs, of which the capital comes first */
	case 0x048a ... 0x04bf:
	case 0x04d0 ... 0x052f:
		return ch - ch % 2;
	case 0x04c1 ... 0x04ce:		/* the same, but starting at an odd code point */
		return ch - (ch - 1) % 2;
	case 0x0386 ... 0x0390:		/* accented Greek letters, and the final sigma */
	case 0x03ac ... 0x03b0:
	case 0x03c2:
	case 0x03cc ... 0x03ce:
		return textlcd_table_lookup(greek_capitals, ARRAY_SIZE(greek_capitals), ch,
					    &unused_tag) ?: ch;
	default:
		return ch;
	}
}

/* Returns an ASCII fallback for box-drawing and Braille characters, or 0 for any other. */
static u32 shape_fallback(u32 ch)
{
	switch (ch) {
	case 0x2500 ... 0x257f:		/* box drawing */
		return '+';
	case 0x2800 ... 0x28ff:		/* Braille, with one bit for each dot */
		/* Choose by the number of dots, so that spinners move and plots keep shape. */
		return " ..:**###"[hweight8(ch)];
	default:
		return 0;
	}
}

/*
 * Returns a simpler character to show instead of @ch, or 0 if there is none. @ch must come
 * from textlcd_equivalent(). *@loss receives the loss of legibility, from 0 to 9.
 *
 * The fallback may need a fallback itself. Repeated calls reach ASCII or 0 in a few steps.
 */
u32 textlcd_find_fallback(u32 ch, unsigned int *loss)
{
	/* The lookup leaves this value alone if @ch has no entry in the table. */
	char loss_digit = '0' + LOSS_OF_MARK;
	u32 fallback = textlcd_table_lookup(fallbacks, ARRAY_SIZE(fallbacks), ch, &loss_digit);

	*loss = loss_digit - '0';
	if (!fallback)
		fallback = textlcd_without_mark(ch);
	if (fallback)
		return fallback;

	*loss = LOSS_OF_SHAPE;
	if (shape_fallback(ch))
		return shape_fallback(ch);

	*loss = LOSS_OF_CASE;
	fallback = textlcd_to_capital(ch);

	return fallback == ch ? 0 : fallback;
}
