# SPDX-License-Identifier: GPL-2.0
"""Unbuffered console I/O, and picking the panel's lines out of it."""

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


def _marker_start(data: bytes) -> int:
    """Return where a marker begins, even an incomplete one at the end, or else len(data)."""
    if MARKER in data:
        return data.index(MARKER)
    start = data.rfind(MARKER[:1])
    return start if start >= 0 and MARKER.startswith(data[start:]) else len(data)


def split(chunks: Iterable[bytes]) -> Iterator[tuple[bytes, bool]]:
    """Yield (bytes, is a whole panel line), holding back only what may become a panel line.

    The marker counts in mid-line too, because a prompt may come before it.
    """
    pending = b""
    for chunk in chunks:
        pending += chunk
        while pending:
            if start := _marker_start(pending):
                yield pending[:start], False
                pending = pending[start:]
            elif end := pending.find(b"\n") + 1:
                yield pending[:end], True
                pending = pending[end:]
            else:
                break
    if pending:
        yield pending, False
