/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Characters that look like another, sorted. One is replaced only if the ROM
 * lacks it; the replacement may be replaced in turn, so there must be no cycle.
 */

static const struct textlcd_mapping equivalents[] = {
	{ 0x00a0, ' ' },	/* no-break space */
	{ 0x00b7, 0x30fb },	/* · middle dot */
	{ 0x0110, 0x00d0 },	/* Đ capital d with stroke */
	{ 0x02b9, '\'' },	/* ʹ modifier prime */
	{ 0x02bb, '\'' },	/* ʻ modifier turned comma */
	{ 0x02bc, '\'' },	/* ʼ modifier apostrophe */
	{ 0x02c6, '^' },	/* ˆ modifier circumflex accent */
	{ 0x02dc, '~' },	/* ˜ small tilde */
	{ 0x0374, '\'' },	/* ʹ greek numeral sign */
	{ 0x037e, ';' },	/* ; greek question mark */
	{ 0x0387, 0x00b7 },	/* · greek ano teleia */
	{ 0x0391, 'A' },	/* Α greek capital alpha */
	{ 0x0392, 'B' },	/* Β greek capital beta */
	{ 0x0395, 'E' },	/* Ε greek capital epsilon */
	{ 0x0396, 'Z' },	/* Ζ greek capital zeta */
	{ 0x0397, 'H' },	/* Η greek capital eta */
	{ 0x0399, 'I' },	/* Ι greek capital iota */
	{ 0x039a, 'K' },	/* Κ greek capital kappa */
	{ 0x039c, 'M' },	/* Μ greek capital mu */
	{ 0x039d, 'N' },	/* Ν greek capital nu */
	{ 0x039f, 'O' },	/* Ο greek capital omicron */
	{ 0x03a0, 0x041f },	/* Π greek capital pi */
	{ 0x03a1, 'P' },	/* Ρ greek capital rho */
	{ 0x03a4, 'T' },	/* Τ greek capital tau */
	{ 0x03a5, 'Y' },	/* Υ greek capital upsilon */
	{ 0x03a7, 'X' },	/* Χ greek capital chi */
	{ 0x03aa, 0x00cf },	/* Ϊ greek capital iota with dialytika */
	{ 0x03bc, 0x00b5 },	/* μ greek small mu */
	{ 0x03bd, 'v' },	/* ν greek small nu */
	{ 0x03bf, 'o' },	/* ο greek small omicron */
	{ 0x03cc, 0x00f3 },	/* ό greek small omicron with tonos */
	{ 0x0400, 0x00c8 },	/* Ѐ cyrillic capital ie with grave */
	{ 0x0401, 0x00cb },	/* Ё cyrillic capital io */
	{ 0x0405, 'S' },	/* Ѕ cyrillic capital dze */
	{ 0x0406, 'I' },	/* І cyrillic capital byelorussian-ukrainian i */
	{ 0x0407, 0x00cf },	/* Ї cyrillic capital yi */
	{ 0x0408, 'J' },	/* Ј cyrillic capital je */
	{ 0x0410, 'A' },	/* А cyrillic capital a */
	{ 0x0412, 'B' },	/* В cyrillic capital ve */
	{ 0x0413, 0x0393 },	/* Г cyrillic capital ghe */
	{ 0x0415, 'E' },	/* Е cyrillic capital ie */
	{ 0x041a, 'K' },	/* К cyrillic capital ka */
	{ 0x041c, 'M' },	/* М cyrillic capital em */
	{ 0x041d, 'H' },	/* Н cyrillic capital en */
	{ 0x041e, 'O' },	/* О cyrillic capital o */
	{ 0x0420, 'P' },	/* Р cyrillic capital er */
	{ 0x0421, 'C' },	/* С cyrillic capital es */
	{ 0x0422, 'T' },	/* Т cyrillic capital te */
	{ 0x0425, 'X' },	/* Х cyrillic capital ha */
	{ 0x0430, 'a' },	/* а cyrillic small a */
	{ 0x0435, 'e' },	/* е cyrillic small ie */
	{ 0x043e, 'o' },	/* о cyrillic small o */
	{ 0x0440, 'p' },	/* р cyrillic small er */
	{ 0x0441, 'c' },	/* с cyrillic small es */
	{ 0x0443, 'y' },	/* у cyrillic small u */
	{ 0x0445, 'x' },	/* х cyrillic small ha */
	{ 0x0450, 0x00e8 },	/* ѐ cyrillic small ie with grave */
	{ 0x0451, 0x00eb },	/* ё cyrillic small io */
	{ 0x0455, 's' },	/* ѕ cyrillic small dze */
	{ 0x0456, 'i' },	/* і cyrillic small byelorussian-ukrainian i */
	{ 0x0457, 0x00ef },	/* ї cyrillic small yi */
	{ 0x0458, 'j' },	/* ј cyrillic small je */
	{ 0x04ae, 'Y' },	/* Ү cyrillic capital straight u */
	{ 0x04bb, 'h' },	/* һ cyrillic small shha */
	{ 0x04c0, 'I' },	/* Ӏ cyrillic palochka */
	{ 0x2000, ' ' },	/* en quad */
	{ 0x2001, ' ' },	/* em quad */
	{ 0x2002, ' ' },	/* en space */
	{ 0x2003, ' ' },	/* em space */
	{ 0x2004, ' ' },	/* three-per-em space */
	{ 0x2005, ' ' },	/* four-per-em space */
	{ 0x2006, ' ' },	/* six-per-em space */
	{ 0x2007, ' ' },	/* figure space */
	{ 0x2008, ' ' },	/* punctuation space */
	{ 0x2009, ' ' },	/* thin space */
	{ 0x200a, ' ' },	/* hair space */
	{ 0x2010, '-' },	/* ‐ hyphen */
	{ 0x2011, '-' },	/* ‑ non-breaking hyphen */
	{ 0x2012, '-' },	/* ‒ figure dash */
	{ 0x2013, '-' },	/* – en dash */
	{ 0x2014, '-' },	/* — em dash */
	{ 0x2015, '-' },	/* ― horizontal bar */
	{ 0x2018, '\'' },	/* ‘ left single quotation mark */
	{ 0x2019, '\'' },	/* ’ right single quotation mark */
	{ 0x201a, '\'' },	/* ‚ single low-9 quotation mark */
	{ 0x201b, '\'' },	/* ‛ single high-reversed-9 quotation mark */
	{ 0x201c, '"' },	/* “ left double quotation mark */
	{ 0x201d, '"' },	/* ” right double quotation mark */
	{ 0x201e, '"' },	/* „ double low-9 quotation mark */
	{ 0x201f, '"' },	/* ‟ double high-reversed-9 quotation mark */
	{ 0x202f, ' ' },	/* narrow no-break space */
	{ 0x2032, '\'' },	/* ′ prime */
	{ 0x2033, '"' },	/* ″ double prime */
	{ 0x2039, '<' },	/* ‹ single left-pointing angle quotation mark */
	{ 0x203a, '>' },	/* › single right-pointing angle quotation mark */
	{ 0x2044, '/' },	/* ⁄ fraction slash */
	{ 0x205f, ' ' },	/* medium mathematical space */
	{ 0x2126, 0x03a9 },	/* Ω ohm sign */
	{ 0x212a, 'K' },	/* K kelvin sign */
	{ 0x212b, 0x00c5 },	/* Å angstrom sign */
	{ 0x21b5, 0x21b2 },	/* ↵ downwards arrow with corner leftwards */
	{ 0x2211, 0x03a3 },	/* ∑ n-ary summation */
	{ 0x2212, '-' },	/* − minus sign */
	{ 0x2215, '/' },	/* ∕ division slash */
	{ 0x2217, '*' },	/* ∗ asterisk operator */
	{ 0x2219, 0x00b7 },	/* ∙ bullet operator */
	{ 0x2223, '|' },	/* ∣ divides */
	{ 0x2236, ':' },	/* ∶ ratio */
	{ 0x223c, '~' },	/* ∼ tilde operator */
	{ 0x22c5, 0x00b7 },	/* ⋅ dot operator */
	{ 0x2764, 0x2665 },	/* ❤ heavy black heart */
	{ 0x3000, ' ' },	/* ideographic space */
	{ 0xffe5, 0x00a5 },	/* ￥ fullwidth yen sign */
};
