# SPDX-License-Identifier: GPL-2.0
"""Show the host name, address, CPU temperature, load, memory and disk use, until interrupted.

usage: python3 -m textlcd.status [DEVICE]
"""

import itertools
import os
import shutil
import socket
import sys
import textwrap
import time
from collections.abc import Callable
from pathlib import Path

from textlcd import Display

SECONDS_PER_PAGE = 4


def read_address() -> str:
    """Return the IPv4 address of the interface that has the default route, or else any route."""
    import fcntl  # Only Unix has it.

    routes = [line.split() for line in Path("/proc/net/route").read_text().splitlines()[1:]]
    # Choose the lowest destination (column 1; 0 is the default route), then the lowest metric.
    interface = min(routes, key=lambda route: (int(route[1], 16), int(route[6])))[0]
    with socket.socket(type=socket.SOCK_DGRAM) as handle:
        reply = fcntl.ioctl(handle, 0x8915, interface.encode().ljust(40, b"\0"))  # SIOCGIFADDR
    return socket.inet_ntoa(reply[20:24])


def read_temperature() -> str:
    return f"{int(Path('/sys/class/thermal/thermal_zone0/temp').read_text()) / 1000:.0f}°C"


def read_load() -> str:
    return f"Load {os.getloadavg()[0]:.1f}"


def read_memory() -> str:
    sizes = dict(line.split()[:2] for line in Path("/proc/meminfo").read_text().splitlines())
    return f"Mem {1 - int(sizes['MemAvailable:']) / int(sizes['MemTotal:']):.0%}"


def read_disk() -> str:
    disk = shutil.disk_usage("/")
    return f"Disk {disk.used / (disk.used + disk.free):.0%}"


# The readings that share a row, if it is wide enough.
ROWS: list[list[Callable[[], str]]] = [
    [socket.gethostname],
    [read_address],
    [read_temperature, read_load],
    [read_memory, read_disk],
]


def try_reading(read: Callable[[], str]) -> str:
    """Return a reading, or an empty string if it is not available on this machine."""
    try:
        return read()
    except (OSError, ValueError, LookupError, ArithmeticError, ImportError, AttributeError):
        return ""


def make_pages(rows: int, columns: int) -> list[str]:
    lines = []
    for readers in ROWS:
        readings = list(filter(None, map(try_reading, readers)))
        together = " ".join(readings)
        for text in [together] if len(together) <= columns else readings:
            lines += textwrap.wrap(text, columns)
    return ["\n".join(lines[top:top + rows]) for top in range(0, len(lines), rows)]


def main(device: str | None = None) -> None:
    with Display(device) as lcd:
        for turn in itertools.count():
            pages = make_pages(lcd.rows, lcd.columns)
            lcd.show(pages[turn % len(pages)])
            time.sleep(SECONDS_PER_PAGE)


if __name__ == "__main__":
    if len(sys.argv) > 2 or sys.argv[-1].startswith("-"):
        sys.exit(__doc__.rstrip())
    try:
        main(*sys.argv[1:])
    except (OSError, ValueError) as error:
        sys.exit(f"textlcd.status: {error}")
    except KeyboardInterrupt:
        pass
