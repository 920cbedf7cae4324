# SPDX-License-Identifier: GPL-2.0
"""Draw a panel as a picture of the whole module: board, bezel and dots."""

from PIL import Image, ImageDraw

from panel import FULL_BACKLIGHT, Colour, Dot, Panel

Box = tuple[int, int, int, int]

# Sizes in pixels.
DOT_PITCH = 7
_DOT_SIZE = 6
_BOARD_X, _BOARD_Y = 44, 42
_BEZEL_WIDTH = 28
_WINDOW_MARGIN = 22
DOTS_LEFT = _BOARD_X + _BEZEL_WIDTH + _WINDOW_MARGIN
DOTS_TOP = _BOARD_Y + _BEZEL_WIDTH + _WINDOW_MARGIN
# Curves are drawn this much larger and then reduced, because Pillow does not smooth them.
_OVERSAMPLING = 3

_PIN_COUNT = 16
_PIN_PITCH = 26
_BOARD_GREEN = (22, 104, 66)
_GOLD = (214, 182, 104)
_TRANSPARENT = (0, 0, 0, 0)
_BACKLIT_BACKGROUND = (176, 212, 44)
_DARK_BACKGROUND = (98, 116, 66)
_DOT_COLOUR = (16, 34, 20)
_OLED_BACKGROUND = (8, 8, 10)
_OLED_DIM, _OLED_BRIGHT = (110, 96, 30), (255, 228, 80)
_OPACITY = {Dot.UNLIT: 0.08, Dot.HALF_LIT: 0.45, Dot.LIT: 0.94}


def _mix(base: Colour, other: Colour, fraction: float) -> Colour:
    red, green, blue = (round(a + (b - a) * fraction) for a, b in zip(base, other))
    return red, green, blue


def _inset(box: Box, x: int, y: int) -> Box:
    return box[0] + x, box[1] + y, box[2] - x, box[3] - y


def _draw_module(width: int, height: int, background: Colour) -> Image.Image:
    """Draw everything but the dots."""
    image = Image.new("RGBA", (width * _OVERSAMPLING, height * _OVERSAMPLING), _TRANSPARENT)
    pen = ImageDraw.Draw(image)

    def scaled(box: Box) -> Box:
        left, top, right, bottom = (edge * _OVERSAMPLING for edge in box)
        return left, top, right - 1, bottom - 1

    def draw_rounded_box(box: Box, radius: int, colour: Colour) -> None:
        pen.rounded_rectangle(scaled(box), radius * _OVERSAMPLING, colour)

    def draw_plated_hole(x: int, y: int, pad_radius: int, hole_radius: int) -> None:
        for radius, colour in ((pad_radius, (*_GOLD, 255)), (hole_radius, _TRANSPARENT)):
            pen.ellipse(scaled((x - radius, y - radius, x + radius, y + radius)), colour)

    board = (0, 0, width, height)
    draw_rounded_box(board, 10, _mix(_BOARD_GREEN, _DOT_COLOUR, 0.4))
    draw_rounded_box(_inset(board, 2, 2), 8, _BOARD_GREEN)
    # The four mounting holes, and the row of pins.
    for x in (23, width - 23):
        for y in (23, height - 23):
            draw_plated_hole(x, y, 15, 10)
    for x in range(72, width - 60, _PIN_PITCH)[:_PIN_COUNT]:
        draw_plated_hole(x, 19, 9, 4)

    bezel = _inset(board, _BOARD_X, _BOARD_Y)
    draw_rounded_box(_inset(bezel, -3, -3), 11, _mix(_BOARD_GREEN, _DOT_COLOUR, 0.6))
    draw_rounded_box(bezel, 8, (70, 72, 76))
    draw_rounded_box(_inset(bezel, 2, 2), 6, (30, 31, 34))
    # The grooves along the top and bottom of the bezel.
    for y in (bezel[1] + 11, bezel[3] - 16):
        draw_rounded_box((bezel[0] + 40, y + 1, bezel[2] - 40, y + 6), 2, (56, 58, 62))
        draw_rounded_box((bezel[0] + 40, y, bezel[2] - 40, y + 5), 2, (14, 14, 16))

    window = _inset(bezel, _BEZEL_WIDTH, _BEZEL_WIDTH)
    draw_rounded_box(_inset(window, -2, -2), 11, (8, 8, 9))
    shadow_depth = 14
    for depth in range(shadow_depth + 1):
        shade = 0.4 * (1 - depth / shadow_depth) ** 3
        draw_rounded_box(_inset(window, depth, depth), 9, _mix(background, _DOT_COLOUR, shade))
    return image.resize((width, height), Image.Resampling.BOX)


def _background_and_ink(panel: Panel) -> tuple[Colour, Colour]:
    brightness = panel.backlight / FULL_BACKLIGHT
    if panel.oled:
        return _OLED_BACKGROUND, _mix(_OLED_DIM, _OLED_BRIGHT, brightness)
    # Mix a coloured backlight with white, because it looks paler through the LCD.
    lit_background = (_mix(panel.colour, (255, 255, 255), 0.25) if panel.colour
                      else _BACKLIT_BACKGROUND)
    return _mix(_DARK_BACKGROUND, lit_background, brightness), _DOT_COLOUR


def draw(panel: Panel) -> Image.Image:
    dots = panel.dots()
    background, ink = _background_and_ink(panel)
    image = _draw_module(2 * DOTS_LEFT + (len(dots[0]) - 1) * DOT_PITCH + _DOT_SIZE,
                         2 * DOTS_TOP + (len(dots) - 1) * DOT_PITCH + _DOT_SIZE, background)
    pen = ImageDraw.Draw(image)
    for y, line in enumerate(dots):
        for x, dot in enumerate(line):
            if dot != Dot.GAP:
                left, top = DOTS_LEFT + x * DOT_PITCH, DOTS_TOP + y * DOT_PITCH
                pen.rectangle((left, top, left + _DOT_SIZE - 1, top + _DOT_SIZE - 1),
                              _mix(background, ink, _OPACITY[dot]))
    return image
