/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Punctuation, signs, arrows and blocks.
 *
 * Five columns cannot hold eighths: the left blocks take the nearest width.
 * Halves and quadrants split three to two, so that they tile.
 */

	/*    †       ‡       •       …       ‰       €       ℃       ℉ */
	{ { 0x2020, 0x2021, 0x2022, 0x2026, 0x2030, 0x20ac, 0x2103, 0x2109 }, {
	  { __X__,  __X__,  _____,  _____,  XX__X,  __XXX,  XX___,  XX___ },
	  { __X__,  XXXXX,  _____,  _____,  XX_X_,  _X___,  XX___,  XX___ },
	  { XXXXX,  __X__,  _XXX_,  _____,  __X__,  XXXX_,  ___XX,  __XXX },
	  { __X__,  __X__,  _XXX_,  _____,  _X___,  _X___,  __X__,  __X__ },
	  { __X__,  __X__,  _XXX_,  _____,  X____,  XXXX_,  __X__,  __XX_ },
	  { __X__,  XXXXX,  _____,  _____,  __X_X,  _X___,  __X__,  __X__ },
	  { __X__,  __X__,  _____,  X_X_X,  __X_X,  __XXX,  ___XX,  __X__ },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ } } },

	/*    ™       Å       ↑       ↓       ↔       ↕       ↖       ↗ */
	{ { 0x2122, 0x212b, 0x2191, 0x2193, 0x2194, 0x2195, 0x2196, 0x2197 }, {
	  { XXX__,  _XXX_,  __X__,  __X__,  _____,  __X__,  _____,  _____ },
	  { _X___,  _X_X_,  _XXX_,  __X__,  _X_X_,  _XXX_,  XXXX_,  _XXXX },
	  { _X___,  _XXX_,  X_X_X,  __X__,  X___X,  X_X_X,  XX___,  ___XX },
	  { _____,  _X_X_,  __X__,  __X__,  XXXXX,  __X__,  X_X__,  __X_X },
	  { X___X,  X___X,  __X__,  X_X_X,  X___X,  X_X_X,  X__X_,  _X__X },
	  { XX_XX,  XXXXX,  __X__,  _XXX_,  _X_X_,  _XXX_,  ____X,  X____ },
	  { X_X_X,  X___X,  __X__,  __X__,  _____,  __X__,  _____,  _____ },
	  { X___X,  _____,  _____,  _____,  _____,  _____,  _____,  _____ } } },

	/*    ↘       ↙       ↲       ↵       √       ≈       ≠       ≤ */
	{ { 0x2198, 0x2199, 0x21b2, 0x21b5, 0x221a, 0x2248, 0x2260, 0x2264 }, {
	  { _____,  _____,  ____X,  ____X,  ___XX,  _X___,  ___X_,  ___XX },
	  { X____,  ____X,  ____X,  ____X,  ___X_,  X_X_X,  ___X_,  _XX__ },
	  { _X__X,  X__X_,  ____X,  ____X,  ___X_,  ___X_,  XXXXX,  X____ },
	  { __X_X,  X_X__,  _X__X,  _X__X,  ___X_,  _____,  __X__,  _XX__ },
	  { ___XX,  XX___,  XXXXX,  XXXXX,  X__X_,  _X___,  XXXXX,  ___XX },
	  { _XXXX,  XXXX_,  _X___,  _X___,  _X_X_,  X_X_X,  _X___,  _____ },
	  { _____,  _____,  _____,  _____,  __X__,  ___X_,  _X___,  XXXXX },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ } } },

	/*    ≥       ▀       ▁       ▂       ▃       ▄       ▅       ▆ */
	{ { 0x2265, 0x2580, 0x2581, 0x2582, 0x2583, 0x2584, 0x2585, 0x2586 }, {
	  { XX___,  XXXXX,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { __XX_,  XXXXX,  _____,  _____,  _____,  _____,  _____,  _____ },
	  { ____X,  XXXXX,  _____,  _____,  _____,  _____,  _____,  XXXXX },
	  { __XX_,  XXXXX,  _____,  _____,  _____,  _____,  XXXXX,  XXXXX },
	  { XX___,  _____,  _____,  _____,  _____,  XXXXX,  XXXXX,  XXXXX },
	  { _____,  _____,  _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX },
	  { XXXXX,  _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX },
	  { _____,  _____,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  XXXXX } } },

	/*    ▇       █       ▉       ▊       ▋       ▌       ▍       ▎ */
	{ { 0x2587, 0x2588, 0x2589, 0x258a, 0x258b, 0x258c, 0x258d, 0x258e }, {
	  { _____,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____ },
	  { XXXXX,  XXXXX,  XXXX_,  XXXX_,  XXX__,  XXX__,  XX___,  X____ } } },

	/*    ▏       ▐       ░       ▒       ▓       ▔       ▕       ▖ */
	{ { 0x258f, 0x2590, 0x2591, 0x2592, 0x2593, 0x2594, 0x2595, 0x2596 }, {
	  { X____,  ___XX,  X___X,  X_X_X,  _XXX_,  XXXXX,  ____X,  _____ },
	  { X____,  ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X,  _____ },
	  { X____,  ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X,  _____ },
	  { X____,  ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X,  _____ },
	  { X____,  ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X,  XXX__ },
	  { X____,  ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X,  XXX__ },
	  { X____,  ___XX,  X___X,  X_X_X,  _XXX_,  _____,  ____X,  XXX__ },
	  { X____,  ___XX,  __X__,  _X_X_,  XX_XX,  _____,  ____X,  XXX__ } } },

	/*    ▗       ▘       ▙       ▚       ▛       ▜       ▝       ▞ */
	{ { 0x2597, 0x2598, 0x2599, 0x259a, 0x259b, 0x259c, 0x259d, 0x259e }, {
	  { _____,  XXX__,  XXX__,  XXX__,  XXXXX,  XXXXX,  ___XX,  ___XX },
	  { _____,  XXX__,  XXX__,  XXX__,  XXXXX,  XXXXX,  ___XX,  ___XX },
	  { _____,  XXX__,  XXX__,  XXX__,  XXXXX,  XXXXX,  ___XX,  ___XX },
	  { _____,  XXX__,  XXX__,  XXX__,  XXXXX,  XXXXX,  ___XX,  ___XX },
	  { ___XX,  _____,  XXXXX,  ___XX,  XXX__,  ___XX,  _____,  XXX__ },
	  { ___XX,  _____,  XXXXX,  ___XX,  XXX__,  ___XX,  _____,  XXX__ },
	  { ___XX,  _____,  XXXXX,  ___XX,  XXX__,  ___XX,  _____,  XXX__ },
	  { ___XX,  _____,  XXXXX,  ___XX,  XXX__,  ___XX,  _____,  XXX__ } } },

	/*    ▟       ■       □       ▲       ▶       ▼       ◀       ○ */
	{ { 0x259f, 0x25a0, 0x25a1, 0x25b2, 0x25b6, 0x25bc, 0x25c0, 0x25cb }, {
	  { ___XX,  _____,  _____,  _____,  _X___,  _____,  ___X_,  _____ },
	  { ___XX,  XXXXX,  XXXXX,  _____,  _XX__,  _____,  __XX_,  _XXX_ },
	  { ___XX,  XXXXX,  X___X,  __X__,  _XXX_,  XXXXX,  _XXX_,  X___X },
	  { ___XX,  XXXXX,  X___X,  _XXX_,  _XXXX,  _XXX_,  XXXX_,  X___X },
	  { XXXXX,  XXXXX,  X___X,  XXXXX,  _XXX_,  __X__,  _XXX_,  X___X },
	  { XXXXX,  XXXXX,  XXXXX,  _____,  _XX__,  _____,  __XX_,  _XXX_ },
	  { XXXXX,  _____,  _____,  _____,  _X___,  _____,  ___X_,  _____ },
	  { XXXXX,  _____,  _____,  _____,  _____,  _____,  _____,  _____ } } },

	/*    ●       ♥       ✓       、      万      ､ */
	{ { 0x25cf, 0x2665, 0x2713, 0x3001, 0x4e07, 0xff64 }, {
	  { _____,  _____,  _____,  _____,  XXXXX,  _____ },
	  { _XXX_,  _X_X_,  ____X,  _____,  _X___,  _____ },
	  { XXXXX,  XXXXX,  ____X,  _____,  _XXXX,  _____ },
	  { XXXXX,  XXXXX,  ___X_,  _____,  _X__X,  _____ },
	  { XXXXX,  _XXX_,  X_X__,  _____,  _X__X,  _____ },
	  { _XXX_,  __X__,  _X___,  X____,  _X__X,  X____ },
	  { _____,  _____,  _____,  _X___,  X__X_,  _X___ },
	  { _____,  _____,  _____,  _____,  _____,  _____ } } },
