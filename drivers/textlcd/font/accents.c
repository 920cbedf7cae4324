// SPDX-License-Identifier: GPL-2.0
/* Unicode's compositions of a letter and a mark, for Latin, monotonic Greek and Cyrillic. */

#include <linux/kernel.h>

#include "accents.h"
#include "table.h"

#define FIRST_COMBINING_MARK	0x0300

/* For each combining mark from U+0300 on, the ASCII sign that stands for it in the table below. */
static const char mark_signs[] = {
	[0x00] = '`',	/* grave */
	[0x01] = '\'',	/* acute */
	[0x02] = '^',	/* circumflex */
	[0x03] = '~',	/* tilde */
	[0x04] = '-',	/* macron */
	[0x06] = 'u',	/* breve */
	[0x07] = '.',	/* dot above */
	[0x08] = ':',	/* diaeresis */
	[0x09] = 'q',	/* hook above */
	[0x0a] = 'o',	/* ring above */
	[0x0b] = '=',	/* double acute */
	[0x0c] = 'v',	/* caron */
	[0x0f] = 'w',	/* double grave */
	[0x11] = 'n',	/* inverted breve */
	[0x1b] = 'h',	/* horn */
	[0x23] = '!',	/* dot below */
	[0x24] = 'd',	/* diaeresis below */
	[0x25] = 'r',	/* ring below */
	[0x26] = ',',	/* comma below */
	[0x27] = 'c',	/* cedilla */
	[0x28] = 'k',	/* ogonek */
	[0x2d] = 'x',	/* circumflex below */
	[0x2e] = 'b',	/* breve below */
	[0x30] = 't',	/* tilde below */
	[0x31] = '_',	/* macron below */
};

/* Read downwards: an accented letter, its base letter, and the sign of its mark. */
static const struct textlcd_table_row accented_letters[] = {
	/* Latin */
	{ L"ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑ",
	  L"AAAAAACEEEEIIIIN",
	   "`'^~:oc`'^:`'^:~" },
	{ L"ÒÓÔÕÖÙÚÛÜÝàáâãäå",
	  L"OOOOOUUUUYaaaaaa",
	   "`'^~:`'^:'`'^~:o" },
	{ L"çèéêëìíîïñòóôõöù",
	  L"ceeeeiiiinooooou",
	   "c`'^:`'^:~`'^~:`" },
	{ L"úûüýÿĀāĂăĄąĆćĈĉĊ",
	  L"uuuyyAaAaAaCcCcC",
	   "'^:':--uukk''^^." },
	{ L"ċČčĎďĒēĔĕĖėĘęĚěĜ",
	  L"cCcDdEeEeEeEeEeG",
	   ".vvvv--uu..kkvv^" },
	{ L"ĝĞğĠġĢģĤĥĨĩĪīĬĭĮ",
	  L"gGgGgGgHhIiIiIiI",
	   "^uu..cc^^~~--uuk" },
	{ L"įİĴĵĶķĹĺĻļĽľŃńŅņ",
	  L"iIJjKkLlLlLlNnNn",
	   "k.^^cc''ccvv''cc" },
	{ L"ŇňŌōŎŏŐőŔŕŖŗŘřŚś",
	  L"NnOoOoOoRrRrRrSs",
	   "vv--uu==''ccvv''" },
	{ L"ŜŝŞşŠšŢţŤťŨũŪūŬŭ",
	  L"SsSsSsTtTtUuUuUu",
	   "^^ccvvccvv~~--uu" },
	{ L"ŮůŰűŲųŴŵŶŷŸŹźŻżŽ",
	  L"UuUuUuWwYyYZzZzZ",
	   "oo==kk^^^^:''..v" },
	{ L"žƠơƯưǍǎǏǐǑǒǓǔǕǖǗ",
	  L"zOoUuAaIiOoUuÜüÜ",
	   "vhhhhvvvvvvvv--'" },
	{ L"ǘǙǚǛǜǞǟǠǡǢǣǦǧǨǩǪ",
	  L"üÜüÜüÄäȦȧÆæGgKkO",
	   "'vv``------vvvvk" },
	{ L"ǫǬǭǮǯǰǴǵǸǹǺǻǼǽǾǿ",
	  L"oǪǫƷʒjGgNnÅåÆæØø",
	   "k--vvv''``''''''" },
	{ L"ȀȁȂȃȄȅȆȇȈȉȊȋȌȍȎȏ",
	  L"AaAaEeEeIiIiOoOo",
	   "wwnnwwnnwwnnwwnn" },
	{ L"ȐȑȒȓȔȕȖȗȘșȚțȞȟȦȧ",
	  L"RrRrUuUuSsTtHhAa",
	   "wwnnwwnn,,,,vv.." },
	{ L"ȨȩȪȫȬȭȮȯȰȱȲȳ",
	  L"EeÖöÕõOoȮȯYy",
	   "cc----..----" },
	/* Greek */
	{ L"΅ΆΈΉΊΌΎΏΐΪΫάέήίΰ",
	  L"¨ΑΕΗΙΟΥΩϊΙΥαεηιϋ",
	   "'''''''''::'''''" },
	{ L"ϊϋόύώϓϔ",
	  L"ιυουωϒϒ",
	   "::'''':" },
	/* Cyrillic */
	{ L"ЀЁЃЇЌЍЎЙйѐёѓїќѝў",
	  L"ЕЕГІКИУИиеегікиу",
	   "`:':'`uuu`:':'`u" },
	{ L"ѶѷӁӂӐӑӒӓӖӗӚӛӜӝӞӟ",
	  L"ѴѵЖжАаАаЕеӘәЖжЗз",
	   "wwuuuu::uu::::::" },
	{ L"ӢӣӤӥӦӧӪӫӬӭӮӯӰӱӲӳ",
	  L"ИиИиОоӨөЭэУуУуУу",
	   "--::::::::--::==" },
	{ L"ӴӵӸӹ",
	  L"ЧчЫы",
	   "::::" },
	/* More Latin, and Vietnamese */
	{ L"ḀḁḂḃḄḅḆḇḈḉḊḋḌḍḎḏ",
	  L"AaBbBbBbÇçDdDdDd",
	   "rr..!!__''..!!__" },
	{ L"ḐḑḒḓḔḕḖḗḘḙḚḛḜḝḞḟ",
	  L"DdDdĒēĒēEeEeȨȩFf",
	   "ccxx``''xxttuu.." },
	{ L"ḠḡḢḣḤḥḦḧḨḩḪḫḬḭḮḯ",
	  L"GgHhHhHhHhHhIiÏï",
	   "--..!!::ccbbtt''" },
	{ L"ḰḱḲḳḴḵḶḷḸḹḺḻḼḽḾḿ",
	  L"KkKkKkLlḶḷLlLlMm",
	   "''!!__!!--__xx''" },
	{ L"ṀṁṂṃṄṅṆṇṈṉṊṋṌṍṎṏ",
	  L"MmMmNnNnNnNnÕõÕõ",
	   "..!!..!!__xx''::" },
	{ L"ṐṑṒṓṔṕṖṗṘṙṚṛṜṝṞṟ",
	  L"ŌōŌōPpPpRrRrṚṛRr",
	   "``''''....!!--__" },
	{ L"ṠṡṢṣṤṥṦṧṨṩṪṫṬṭṮṯ",
	  L"SsSsŚśŠšṢṣTtTtTt",
	   "..!!........!!__" },
	{ L"ṰṱṲṳṴṵṶṷṸṹṺṻṼṽṾṿ",
	  L"TtUuUuUuŨũŪūVvVv",
	   "xxddttxx''::~~!!" },
	{ L"ẀẁẂẃẄẅẆẇẈẉẊẋẌẍẎẏ",
	  L"WwWwWwWwWwXxXxYy",
	   "``''::..!!..::.." },
	{ L"ẐẑẒẓẔẕẖẗẘẙẛẠạẢảẤ",
	  L"ZzZzZzhtwyſAaAaÂ",
	   "^^!!___:oo.!!qq'" },
	{ L"ấẦầẨẩẪẫẬậẮắẰằẲẳẴ",
	  L"âÂâÂâÂâẠạĂăĂăĂăĂ",
	   "'``qq~~^^''``qq~" },
	{ L"ẵẶặẸẹẺẻẼẽẾếỀềỂểỄ",
	  L"ăẠạEeEeEeÊêÊêÊêÊ",
	   "~uu!!qq~~''``qq~" },
	{ L"ễỆệỈỉỊịỌọỎỏỐốỒồỔ",
	  L"êẸẹIiIiOoOoÔôÔôÔ",
	   "~^^qq!!!!qq''``q" },
	{ L"ổỖỗỘộỚớỜờỞởỠỡỢợỤ",
	  L"ôÔôỌọƠơƠơƠơƠơƠơU",
	   "q~~^^''``qq~~!!!" },
	{ L"ụỦủỨứỪừỬửỮữỰựỲỳỴ",
	  L"uUuƯưƯưƯưƯưƯưYyY",
	   "!qq''``qq~~!!``!" },
	{ L"ỵỶỷỸỹ",
	  L"yYyYy",
	   "!qq~~" },
};

/* Returns the letter that consists of @base and the mark with this @sign, or 0. */
static u32 find_accented(u32 base, char sign)
{
	const struct textlcd_table_row *row;
	unsigned int i;

	for (row = accented_letters; row < accented_letters + ARRAY_SIZE(accented_letters); row++)
		for (i = 0; row->to[i]; i++)
			if (row->to[i] == base && row->tags[i] == sign)
				return row->from[i];

	return 0;
}

/* Combines @base, which may have a mark already, with @mark. Returns 0 if they do not combine. */
u32 textlcd_combine_accent(u32 base, u32 mark)
{
	if (mark < FIRST_COMBINING_MARK || mark >= FIRST_COMBINING_MARK + ARRAY_SIZE(mark_signs))
		return 0;

	return find_accented(base, mark_signs[mark - FIRST_COMBINING_MARK]);
}

/* Returns the letter @ch without its last mark, or 0 if @ch has no mark. */
u32 textlcd_without_mark(u32 ch)
{
	char sign;

	return textlcd_table_lookup(accented_letters, ARRAY_SIZE(accented_letters), ch, &sign);
}

/*
 * Returns the letter @ch without the first of its two marks: ò for ờ. Returns 0 if @ch has
 * fewer than two marks, or if no letter has the last mark alone.
 */
u32 textlcd_with_last_mark_only(u32 ch)
{
	char sign = 0;
	u32 base = textlcd_table_lookup(accented_letters, ARRAY_SIZE(accented_letters), ch, &sign);
	u32 unmarked_letter = textlcd_without_mark(base);

	return unmarked_letter ? find_accented(unmarked_letter, sign) : 0;
}
