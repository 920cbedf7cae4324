/* SPDX-License-Identifier: GPL-2.0 */
/* Welsh and Vietnamese. Letters with two marks above do not fit, and have no glyph. */

	/*    Ẁ       ẁ       Ẃ       ẃ       Ẅ       ẅ       ạ       ả */
	{ { 0x1e80, 0x1e81, 0x1e82, 0x1e83, 0x1e84, 0x1e85, 0x1ea1, 0x1ea3 }, {
	  { _X___,  _X___,  ___X_,  ___X_,  _X_X_,  _____,  _____,  __XX_ },
	  { __X__,  __X__,  __X__,  __X__,  _____,  _X_X_,  _____,  ___X_ },
	  { X___X,  X___X,  X___X,  X___X,  X___X,  _____,  _XXX_,  __X__ },
	  { X___X,  X___X,  X___X,  X___X,  X___X,  X___X,  ____X,  _XXXX },
	  { X_X_X,  X_X_X,  X_X_X,  X_X_X,  X_X_X,  X_X_X,  _XXXX,  X___X },
	  { XX_XX,  X_X_X,  XX_XX,  X_X_X,  XX_XX,  X_X_X,  X___X,  X__XX },
	  { X___X,  _X_X_,  X___X,  _X_X_,  X___X,  _X_X_,  _XXXX,  _XX_X },
	  { _____,  _____,  _____,  _____,  _____,  _____,  __X__,  _____ } } },

	/*    ậ       ặ       ẹ       ẻ       ẽ       ệ       ỉ       ị */
	{ { 0x1ead, 0x1eb7, 0x1eb9, 0x1ebb, 0x1ebd, 0x1ec7, 0x1ec9, 0x1ecb }, {
	  { __X__,  X___X,  _____,  __XX_,  _XX_X,  __X__,  _XX__,  __X__ },
	  { _X_X_,  _XXX_,  _____,  ___X_,  X__X_,  _X_X_,  ___X_,  _____ },
	  { _____,  _____,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  __X__,  _XX__ },
	  { _XXXX,  _XXXX,  X___X,  X___X,  X___X,  X___X,  _____,  __X__ },
	  { X___X,  X___X,  XXXXX,  XXXXX,  XXXXX,  XXXXX,  _XX__,  __X__ },
	  { X__XX,  X__XX,  X____,  X____,  X____,  X____,  __X__,  _XXX_ },
	  { _XX_X,  _XX_X,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _____ },
	  { __X__,  __X__,  __X__,  _____,  _____,  __X__,  _____,  __X__ } } },

	/*    ọ       ỏ       ộ       ớ       ờ       ở       ỡ       ợ */
	{ { 0x1ecd, 0x1ecf, 0x1ed9, 0x1edb, 0x1edd, 0x1edf, 0x1ee1, 0x1ee3 }, {
	  { _____,  __XX_,  __X__,  __X__,  X____,  _XX__,  _X_X_,  _____ },
	  { _____,  ___X_,  _X_X_,  _X__X,  _X__X,  __X_X,  X_X__,  ____X },
	  { _XXX_,  __X__,  _____,  ____X,  ____X,  _X__X,  ____X,  _XX_X },
	  { X___X,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXXX,  X__X_ },
	  { X___X,  X___X,  X___X,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_ },
	  { X___X,  X___X,  X___X,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_ },
	  { _XXX_,  _XXX_,  _XXX_,  _XX__,  _XX__,  _XX__,  _XX__,  _XX__ },
	  { __X__,  _____,  __X__,  _____,  _____,  _____,  _____,  __X__ } } },

	/*    ụ       ủ       ứ       ừ       ử       ữ       ự       Ỳ */
	{ { 0x1ee5, 0x1ee7, 0x1ee9, 0x1eeb, 0x1eed, 0x1eef, 0x1ef1, 0x1ef2 }, {
	  { _____,  __XX_,  __X__,  _X___,  _XX__,  _X_X_,  _____,  _X___ },
	  { _____,  ___X_,  _X___,  __X__,  __X__,  X_X__,  ____X,  __X__ },
	  { X___X,  __X__,  ____X,  ____X,  _X__X,  ____X,  X__XX,  X___X },
	  { X___X,  X___X,  X__XX,  X__XX,  X__XX,  X__XX,  X__X_,  X___X },
	  { X___X,  X___X,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,  _X_X_ },
	  { X__XX,  X__XX,  X__X_,  X__X_,  X__X_,  X__X_,  X__X_,  __X__ },
	  { _XX_X,  _XX_X,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  _XXX_,  __X__ },
	  { __X__,  _____,  _____,  _____,  _____,  _____,  __X__,  _____ } } },

	/*    ỳ       ỷ       ỹ */
	{ { 0x1ef3, 0x1ef7, 0x1ef9 }, {
	  { _X___,  __XX_,  _XX_X },
	  { __X__,  ___X_,  X__X_ },
	  { _____,  __X__,  _____ },
	  { X___X,  X___X,  X___X },
	  { X___X,  X___X,  X___X },
	  { _XXXX,  _XXXX,  _XXXX },
	  { ____X,  ____X,  ____X },
	  { _XXX_,  _XXX_,  _XXX_ } } },
