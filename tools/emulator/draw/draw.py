#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Copy the emulator's console to standard output, drawing the simulated panel's reports."""

import argparse
import os
import shutil
import signal
import sys

import console
import panel
import terminal

PROGRAM = "draw.py"


def copy_and_draw() -> panel.Panel | None:
    """Filter until the input ends, and return the last panel."""
    output = sys.stdout.fileno()
    is_terminal = os.isatty(output)
    colour = is_terminal and not os.environ.get("NO_COLOR")
    # A terminal in raw mode does not add the carriage return.
    newline = "\r\n" if is_terminal else "\n"
    unknown_width = 80 if is_terminal else sys.maxsize
    last_panel = None
    at_line_start = True
    for data, is_panel_line in console.split(console.read_chunks(sys.stdin.fileno())):
        if is_panel_line:
            try:
                last_panel = panel.parse(data.removeprefix(console.MARKER))
            except ValueError as error:
                complaint = f"{PROGRAM}: cannot draw the next line: {error}{newline}"
                console.write_all(sys.stderr.fileno(), complaint.encode())
            else:
                width = shutil.get_terminal_size((unknown_width, 0)).columns
                lines = terminal.draw(last_panel, width, colour)
                if not at_line_start:
                    lines.insert(0, "")
                data = "".join(line + newline for line in lines).encode()
        console.write_all(output, data)
        at_line_start = data.endswith(b"\n")
    return last_panel


def save_picture(last_panel: panel.Panel, path: str) -> None:
    if not path.lower().endswith(".png"):
        sys.exit(f"{PROGRAM}: cannot save {path}: the name must end in .png")
    try:
        import picture
    except ImportError as error:
        sys.exit(f"{PROGRAM}: cannot save {path}: {error}; install python3-pil")
    try:
        picture.draw(last_panel).save(path, "PNG", optimize=True)
    except OSError as error:
        sys.exit(f"{PROGRAM}: cannot save {path}: {error.strerror or error}")


def main() -> None:
    parser = argparse.ArgumentParser(prog=PROGRAM, description=__doc__)
    parser.add_argument("--picture", metavar="FILE", help="save the last panel as a PNG")
    parser.add_argument("--expect-panel", action="store_true", help="fail if no panel comes")
    options = parser.parse_args()
    # End like any other filter, without a traceback.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)

    # Failures wait for the input's end: leaving early would strand the emulator with no console.
    last_panel = copy_and_draw()
    if last_panel is None:
        if options.expect_panel or options.picture is not None:
            sys.exit(f"{PROGRAM}: no panel was reported")
    elif options.picture is not None:
        save_picture(last_panel, options.picture)


if __name__ == "__main__":
    main()
