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
    """Copy input to output, with each report replaced by a drawing. Return the last panel."""
    output = sys.stdout.fileno()
    is_terminal = os.isatty(output)
    use_colour = is_terminal and not os.environ.get("NO_COLOR")
    # Send a carriage return to a terminal, since in raw mode it does not add one.
    newline = "\r\n" if is_terminal else "\n"
    fallback_width = 80 if is_terminal else sys.maxsize
    last_panel = None
    at_line_start = True
    for data, is_report in console.split(console.read_chunks(sys.stdin.fileno())):
        if is_report:
            try:
                last_panel = panel.parse(data.removeprefix(console.MARKER))
            except ValueError as error:
                message = f"{PROGRAM}: cannot draw an invalid report: {error}{newline}"
                console.write_all(sys.stderr.fileno(), message.encode())
            else:
                width = shutil.get_terminal_size((fallback_width, 0)).columns
                lines = terminal.draw(last_panel, width, use_colour)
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
    parser.add_argument("--expect-panel", action="store_true", help="fail if there is no report")
    options = parser.parse_args()
    # On Ctrl-C or a closed pipe, end without a traceback, like any other filter.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)

    # Read all input before failing, because exiting early would close the emulator's console.
    last_panel = copy_and_draw()
    if last_panel is None:
        if options.expect_panel or options.picture is not None:
            sys.exit(f"{PROGRAM}: no panel was reported")
    elif options.picture is not None:
        save_picture(last_panel, options.picture)


if __name__ == "__main__":
    main()
