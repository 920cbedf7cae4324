# SPDX-License-Identifier: GPL-2.0
"""Unbuffered console I/O, and finding the lines in it that are reports of the panel."""

import os
import select
from collections.abc import Iterable, Iterator

MARKER = b"\x1ePANEL "


def read_chunks(descriptor: int) -> Iterator[bytes]:
    while chunk := os.read(descriptor, 65536):
        yield chunk


def write_all(descriptor: int, data: bytes) -> None:
    while data:
        try:
            data = data[os.write(descriptor, data):]
        except BlockingIOError:
            # QEMU makes its standard input non-blocking, and that is the same open terminal.
            select.select([], [descriptor], [])


def _find_marker(data: bytes) -> int:
    """Return where a marker begins, even an incomplete one at the end, or else len(data)."""
    if MARKER in data:
        return data.index(MARKER)
    start = data.rfind(MARKER[:1])
    return start if start >= 0 and MARKER.startswith(data[start:]) else len(data)


def split(chunks: Iterable[bytes]) -> Iterator[tuple[bytes, bool]]:
    """Yield (data, is_report), where is_report is True if data is a whole panel report.

    Other bytes are passed on at once, unless they could be the start of a report. A report
    can begin in the middle of a line, because a prompt may come before it.
    """
    pending = b""
    for chunk in chunks:
        pending += chunk
        while pending:
            if start := _find_marker(pending):
                yield pending[:start], False
                pending = pending[start:]
            elif end := pending.find(b"\n") + 1:
                yield pending[:end], True
                pending = pending[end:]
            else:
                break
    if pending:
        yield pending, False
