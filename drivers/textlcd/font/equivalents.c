// SPDX-License-Identifier: GPL-2.0
/*
 * Characters that look the same in 5x8 dots. The tables map each character to the one that
 * represents its group of look-alikes. That representative has no entry of its own.
 */

#include <linux/kernel.h>

#include "equivalents.h"
#include "table.h"

#define FIRST_SPACE	0x2000
#define LAST_SPACE	0x200a
#define FIRST_HIRAGANA	0x3041
#define LAST_HIRAGANA	0x3096
#define FIRST_KATAKANA	0x30a1
#define FIRST_FULLWIDTH	0xff01	/* '!' to '~', in order */
#define LAST_FULLWIDTH	0xff5e

/* Read downwards: a character, and the look-alike that represents it. */
static const struct textlcd_table_row equivalents[] = {
	/* Latin */
	{ L"\x00a0ĐĸƉǝʹʻʼʽˆˈˉ˚˜ˮ",
	  L" ÐκÐə''''^'¯°~\"" },
	/* Greek */
	{ L"\x0374\x037e\x0387ΑΒΕΖΗΙΚΜΝΟΡΤΥ",
	  L"';·ABEZHIKMNOPTY" },
	{ L"ΧΪμνοόϴ",
	  L"XÏµvoóθ" },
	/* Cyrillic */
	{ L"ЀЁЅІЇЈАВГЕКМНОПР",
	  L"ÈËSIÏJABΓEKMHOΠP" },
	{ L"СТФХаекорсухѐёѕі",
	  L"CTΦXaeκopcyxèësi" },
	{ L"їјҪҫҮһӀӏӐӑӒӓӔӕӖӗ",
	  L"ïjÇçYhIlĂăÄäÆæĔĕ" },
	{ L"ӘәӠӡӦӧӱԚԛԜԝ",
	  L"ƏəƷʒÖöÿQqWw" },
	/* Punctuation and mathematics */
	{ L"‐‑‒–—―‘’‚‛“”„‟\x202f′",
	  L"------''''\"\"\"\" '" },
	{ L"″‹›‾⁄\x205f\x2126\x212a\x212b↯↵∆∑−∕∗",
	  L"\"<>¯/ ΩKÅ⚡↲ΔΣ-/*" },
	{ L"∙∣∶∼⋅",
	  L"·|:~·" },
	/* Pictographs */
	{ L"⏎⏰⏱⏲⏳⏴⏵⏶⏷⏹⏺▪▴▸►▾",
	  L"↲⌚⌚⌚⌛◀▶▲▼■●■▲▶▶▼" },
	{ L"◂◄◯◻◼◽◾☃☐☑☒☔☼☽♦♩",
	  L"◀◀○□■□■❄□✓✗☂☀☾◆♪" },
	{ L"♫♯⚐⚪⚫⛄⛈✅✔✕✖✘✦✨❅❆",
	  L"♬#⚑○●❄⚡✓✓✗✗✗★★❄❄" },
	{ L"❌❎❓❔❕❗❣❤➔➕➖➗➜➡⬅⬆",
	  L"✗✗?\?!!♥♥→+-÷→→←↑" },
	{ L"⬇⬛⬜⬤⭐⭕",
	  L"↓■□●★○" },
	/* Japanese */
	{ L"\x3000゜・｡｢｣､･ｦｧｨｩｪｫｬｭ",
	  L" °·。「」、·ヲァィゥェォャュ" },
	{ L"ｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽ",
	  L"ョッーアイウエオカキクケコサシス" },
	{ L"ｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍ",
	  L"セソタチツテトナニヌネノハヒフヘ" },
	{ L"ﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ",
	  L"ホマミムメモヤユヨラリルレロワン" },
	{ L"ﾞﾟ￥",
	  L"゛°¥" },
};

/* Ranges of emoji, sorted. They need a separate table, because they do not fit in 16 bits. */
static const struct {
	u32 first;
	u32 last;
	u32 to;
} emoji[] = {
	{ 0x1f1e6, 0x1f1ff, 0x02691 },	/* any flag as ⚑ */
	{ 0x1f301, 0x1f301, 0x0224b },	/* 🌁 as ≋ */
	{ 0x1f302, 0x1f302, 0x02602 },	/* 🌂 as ☂ */
	{ 0x1f311, 0x1f311, 0x025cf },	/* 🌑 as ● */
	{ 0x1f312, 0x1f314, 0x025d0 },	/* 🌒 to 🌔 as ◐ */
	{ 0x1f315, 0x1f315, 0x025cb },	/* 🌕 as ○ */
	{ 0x1f316, 0x1f318, 0x025d1 },	/* 🌖 to 🌘 as ◑ */
	{ 0x1f319, 0x1f31c, 0x0263e },	/* 🌙 to 🌜 as ☾ */
	{ 0x1f31e, 0x1f31e, 0x02600 },	/* 🌞 as ☀ */
	{ 0x1f31f, 0x1f31f, 0x02605 },	/* 🌟 as ★ */
	{ 0x1f322, 0x1f322, 0x1f4a7 },	/* 🌢 as 💧 */
	{ 0x1f323, 0x1f323, 0x02600 },	/* 🌣 as ☀ */
	{ 0x1f324, 0x1f324, 0x026c5 },	/* 🌤 as ⛅ */
	{ 0x1f325, 0x1f325, 0x02601 },	/* 🌥 as ☁ */
	{ 0x1f326, 0x1f327, 0x026c6 },	/* 🌦 to 🌧 as ⛆ */
	{ 0x1f328, 0x1f328, 0x02744 },	/* 🌨 as ❄ */
	{ 0x1f329, 0x1f329, 0x026a1 },	/* 🌩 as ⚡ */
	{ 0x1f32b, 0x1f32b, 0x0224b },	/* 🌫 as ≋ */
	{ 0x1f32c, 0x1f32c, 0x1f4a8 },	/* 🌬 as 💨 */
	{ 0x1f3b5, 0x1f3b6, 0x0266c },	/* 🎵 to 🎶 as ♬ */
	{ 0x1f3bc, 0x1f3bc, 0x0266a },	/* 🎼 as ♪ */
	{ 0x1f3c1, 0x1f3c1, 0x02691 },	/* 🏁 as ⚑ */
	{ 0x1f3e0, 0x1f3e1, 0x02302 },	/* 🏠 to 🏡 as ⌂ */
	{ 0x1f3f3, 0x1f3f4, 0x02691 },	/* 🏳 to 🏴 as ⚑ */
	{ 0x1f493, 0x1f49c, 0x02665 },	/* 💓 to 💜 as ♥ */
	{ 0x1f4a6, 0x1f4a6, 0x1f4a7 },	/* 💦 as 💧 */
	{ 0x1f4b2, 0x1f4b2, 0x00024 },	/* 💲 as $ */
	{ 0x1f4de, 0x1f4de, 0x0260e },	/* 📞 as ☎ */
	{ 0x1f4e2, 0x1f4e3, 0x1f50a },	/* 📢 to 📣 as 🔊 */
	{ 0x1f4e7, 0x1f4e9, 0x02709 },	/* 📧 to 📩 as ✉ */
	{ 0x1f502, 0x1f504, 0x1f501 },	/* 🔂 to 🔄 as 🔁 */
	{ 0x1f505, 0x1f506, 0x02600 },	/* 🔅 to 🔆 as ☀ */
	{ 0x1f508, 0x1f509, 0x1f50a },	/* 🔈 to 🔉 as 🔊 */
	{ 0x1f510, 0x1f510, 0x1f512 },	/* 🔐 as 🔒 */
	{ 0x1f534, 0x1f535, 0x025cf },	/* 🔴 to 🔵 as ● */
	{ 0x1f536, 0x1f539, 0x025c6 },	/* 🔶 to 🔹 as ◆ */
	{ 0x1f53a, 0x1f53a, 0x025b2 },	/* 🔺 as ▲ */
	{ 0x1f53b, 0x1f53b, 0x025bc },	/* 🔻 as ▼ */
	{ 0x1f53c, 0x1f53c, 0x025b2 },	/* 🔼 as ▲ */
	{ 0x1f53d, 0x1f53d, 0x025bc },	/* 🔽 as ▼ */
	{ 0x1f550, 0x1f567, 0x0231a },	/* 🕐 to 🕧 as ⌚ */
	{ 0x1f5a4, 0x1f5a4, 0x02665 },	/* 🖤 as ♥ */
	{ 0x1f5d9, 0x1f5d9, 0x02717 },	/* 🗙 as ✗ */
	{ 0x1f5f2, 0x1f5f2, 0x026a1 },	/* 🗲 as ⚡ */
	{ 0x1f5f4, 0x1f5f7, 0x02717 },	/* 🗴 to 🗷 as ✗ */
	{ 0x1f5f8, 0x1f5f9, 0x02713 },	/* 🗸 to 🗹 as ✓ */
	{ 0x1f6a8, 0x1f6a8, 0x026a0 },	/* 🚨 as ⚠ */
	{ 0x1f6a9, 0x1f6a9, 0x02691 },	/* 🚩 as ⚑ */
	{ 0x1f6dc, 0x1f6dc, 0x1f4f6 },	/* 🛜 as 📶 */
	{ 0x1f7e0, 0x1f7e4, 0x025cf },	/* 🟠 to 🟤 as ● */
	{ 0x1f7e5, 0x1f7eb, 0x025a0 },	/* 🟥 to 🟫 as ■ */
	{ 0x1f90d, 0x1f90e, 0x02665 },	/* 🤍 to 🤎 as ♥ */
	{ 0x1f9e1, 0x1f9e1, 0x02665 },	/* 🧡 as ♥ */
};

static u32 equivalent_emoji(u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(emoji) && ch >= emoji[i].first; i++)
		if (ch <= emoji[i].last)
			return emoji[i].to;

	return ch;
}

/* Returns the character that represents @ch and its look-alikes; for most, that is @ch itself. */
u32 textlcd_equivalent(u32 ch)
{
	char unused_tag;

	switch (ch) {
	case 0 ... 0x7f:
		return ch;
	case FIRST_SPACE ... LAST_SPACE:
		return ' ';
	case FIRST_HIRAGANA ... LAST_HIRAGANA:
		return ch - FIRST_HIRAGANA + FIRST_KATAKANA;
	case FIRST_FULLWIDTH ... LAST_FULLWIDTH:
		return ch - FIRST_FULLWIDTH + '!';
	case 0x10000 ... 0x1ffff:
		return equivalent_emoji(ch);
	default:
		return textlcd_table_lookup(equivalents, ARRAY_SIZE(equivalents), ch,
					    &unused_tag) ?: ch;
	}
}
