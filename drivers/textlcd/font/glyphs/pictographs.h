/* SPDX-License-Identifier: GPL-2.0 */
/* Shapes, weather, music and status. */

	/*    ■       □       ▲       ▶       ▼       ◀       ◆       ○ */
	{ { 0x25a0, 0x25a1, 0x25b2, 0x25b6, 0x25bc, 0x25c0, 0x25c6, 0x25cb }, {
	  { _____,  _____,  _____,  _X___,  _____,  ___X_,  _____,  _____ },
	  { XXXXX,  XXXXX,  _____,  _XX__,  _____,  __XX_,  __X__,  _XXX_ },
	  { XXXXX,  X___X,  __X__,  _XXX_,  XXXXX,  _XXX_,  _XXX_,  X___X },
	  { XXXXX,  X___X,  _XXX_,  _XXXX,  _XXX_,  XXXX_,  XXXXX,  X___X },
	  { XXXXX,  X___X,  XXXXX,  _XXX_,  __X__,  _XXX_,  _XXX_,  X___X },
	  { XXXXX,  XXXXX,  _____,  _XX__,  _____,  __XX_,  __X__,  _XXX_ },
	  { _____,  _____,  _____,  _X___,  _____,  ___X_,  _____,  _____ },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ } } },

	/*    ●       ◐       ◑       ☀       ☁       ☂       ★       ☆ */
	{ { 0x25cf, 0x25d0, 0x25d1, 0x2600, 0x2601, 0x2602, 0x2605, 0x2606 }, {
	  { _____,  _____,  _____,  __X__,  _____,  __X__,  __X__,  __X__ },
	  { _XXX_,  _XXX_,  _XXX_,  X___X,  _____,  _XXX_,  __X__,  __X__ },
	  { XXXXX,  XXX_X,  X_XXX,  _XXX_,  _XX__,  XXXXX,  XXXXX,  XX_XX },
	  { XXXXX,  XXX_X,  X_XXX,  _XXX_,  XXXX_,  __X__,  _XXX_,  _X_X_ },
	  { XXXXX,  XXX_X,  X_XXX,  _XXX_,  XXXXX,  __X__,  _XXX_,  _X_X_ },
	  { _XXX_,  _XXX_,  _XXX_,  X___X,  XXXXX,  X_X__,  XX_XX,  X_X_X },
	  { _____,  _____,  _____,  __X__,  _____,  _X___,  X___X,  XX_XX },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ } } },

	/*    ☎       ☾       ♡       ♥       ♪       ♬       ♭       ⚑ */
	{ { 0x260e, 0x263e, 0x2661, 0x2665, 0x266a, 0x266c, 0x266d, 0x2691 }, {
	  { _____,  __XXX,  _____,  _____,  __X__,  _XXXX,  _X___,  XXX__ },
	  { XXXXX,  _XX__,  _X_X_,  _X_X_,  __XX_,  _X__X,  _X___,  XXXXX },
	  { X___X,  XX___,  X_X_X,  XXXXX,  __X_X,  _X__X,  _X___,  XXXXX },
	  { __X__,  XX___,  X___X,  XXXXX,  __X__,  _X__X,  _XXX_,  X__XX },
	  { _XXX_,  XX___,  _X_X_,  _XXX_,  _XX__,  XX__X,  _X_X_,  X____ },
	  { XX_XX,  _XX__,  __X__,  __X__,  XXX__,  XX_XX,  _XX__,  X____ },
	  { XXXXX,  __XXX,  _____,  _____,  _X___,  ___XX,  _X___,  X____ },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ } } },

	/*    ⚠       ⚡      ⛅      ⛆       ✉       ✓       ✗       ❄ */
	{ { 0x26a0, 0x26a1, 0x26c5, 0x26c6, 0x2709, 0x2713, 0x2717, 0x2744 }, {
	  { __X__,  ___X_,  ___X_,  _XX__,  _____,  _____,  _____,  __X__ },
	  { __X__,  __X__,  __XXX,  XXXX_,  XXXXX,  ____X,  XX_XX,  X_X_X },
	  { _X_X_,  _X___,  ___X_,  XXXXX,  XX_XX,  ____X,  _XXX_,  _XXX_ },
	  { _X_X_,  XXXXX,  _X___,  _____,  X_X_X,  ___X_,  __X__,  XX_XX },
	  { XXXXX,  ___X_,  XXXX_,  _X_X_,  X___X,  X_X__,  _XXX_,  _XXX_ },
	  { XX_XX,  __X__,  XXXXX,  X_X__,  XXXXX,  _X___,  XX_XX,  X_X_X },
	  { XXXXX,  _X___,  _____,  _____,  _____,  _____,  _____,  __X__ },
	  { _____,  _____,  _____,  _____,  _____,  _____,  _____,  _____ } } },

	/*    、       万       🌡        💡       💧       💨       📶       🔀 */
	{ { 0x3001,  0x4e07,  0x1f321, 0x1f4a1, 0x1f4a7, 0x1f4a8, 0x1f4f6, 0x1f500 }, {
	  { _____,   XXXXX,   __X__,   _XXX_,   __X__,   ___X_,   ____X,   ___XX },
	  { _____,   _X___,   _X_X_,   X___X,   __X__,   ____X,   ____X,   X__XX },
	  { _____,   _XXXX,   _X_X_,   X___X,   _XXX_,   XXXX_,   ____X,   _X_X_ },
	  { _____,   _X__X,   _X_X_,   X___X,   XXXXX,   _____,   __X_X,   __X__ },
	  { _____,   _X__X,   _XXX_,   _X_X_,   XXXXX,   XXX__,   __X_X,   _X_X_ },
	  { X____,   _X__X,   XXXXX,   _XXX_,   XXXXX,   ___X_,   X_X_X,   X__XX },
	  { _X___,   X__X_,   _XXX_,   _XXX_,   _XXX_,   __X__,   X_X_X,   ___XX },
	  { _____,   _____,   _____,   _____,   _____,   _____,   _____,   _____ } } },

	/*    🔁       🔇       🔊       🔋       🔌       🔒       🔓       🔔 */
	{ { 0x1f501, 0x1f507, 0x1f50a, 0x1f50b, 0x1f50c, 0x1f512, 0x1f513, 0x1f514 }, {
	  { ___X_,   _____,   __X__,   _XXX_,   _X_X_,   _XXX_,   _XXX_,   __X__ },
	  { XXXXX,   _X___,   _XX_X,   XXXXX,   _X_X_,   X___X,   X____,   _XXX_ },
	  { X__X_,   XXX_X,   XXX__,   XXXXX,   XXXXX,   X___X,   X____,   _XXX_ },
	  { _____,   XX_X_,   XXX_X,   XXXXX,   XXXXX,   XXXXX,   XXXXX,   _XXX_ },
	  { _X__X,   XXX_X,   XXX__,   XXXXX,   _XXX_,   XX_XX,   XX_XX,   XXXXX },
	  { XXXXX,   _X___,   _XX_X,   XXXXX,   __X__,   XX_XX,   XX_XX,   _____ },
	  { _X___,   _____,   __X__,   XXXXX,   __X__,   XXXXX,   XXXXX,   __X__ },
	  { _____,   _____,   _____,   _____,   _____,   _____,   _____,   _____ } } },

	/*    🔥       🪫 */
	{ { 0x1f525, 0x1faab }, {
	  { __X__,   _XXX_ },
	  { _XX__,   XX_XX },
	  { _XX_X,   X___X },
	  { XXXXX,   X___X },
	  { XX_XX,   X___X },
	  { X___X,   XXXXX },
	  { _XXX_,   XXXXX },
	  { _____,   _____ } } },
