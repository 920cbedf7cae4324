# SPDX-License-Identifier: GPL-2.0
"""A real display: its device node and its sysfs attributes, with errors that give advice."""

from __future__ import annotations

import errno
import os
import stat

from . import _abi as abi

TYPE_CHECKING = False  # typing takes longer to import than this whole package.
if TYPE_CHECKING:
    from typing import Any

    from ._virtual import VirtualDevice

_MISC_MAJOR = 10  # of /dev/lcd, which has other escapes
_MISSING = ("No display. 'sudo lcdctl setup' adds one, 'sudo lcdctl check' finds out what is "
            "wrong, and TEXTLCD_DEVICE=virtual runs a program without one")
_FORBIDDEN = ("No permission to use the display. Run 'sudo usermod -aG textlcd $USER', and log "
              "in again")
_NO_SYSFS = "This setting needs a writable /sys, which a container usually lacks"
_ADVICE = {
    errno.ENOENT: _MISSING,
    errno.ENXIO: _MISSING,
    errno.EACCES: _FORBIDDEN,
    errno.EPERM: _FORBIDDEN,
    errno.EROFS: _NO_SYSFS,
    errno.ENODEV: "The display was removed from the driver. Open it again when it is back",
    errno.ENOTTY: "Not a textlcd display. Give a path such as /dev/lcd0",
    errno.EBUSY: "Too many pop-ups are open. Close one first",
    errno.EIO: "The display does not answer. Check its wires, or run 'sudo lcdctl check'",
}

# The displays that have been reported as not answering, so that an outage is logged once.
_failing: set[str] = set()


def explain_error(code: int, path: str) -> OSError:
    return OSError(code, _ADVICE.get(code) or os.strerror(code), path)


def find_sysfs(path: str) -> str:
    """Return a node's sysfs directory. Its number finds that, whatever the node is called."""
    node = os.stat(path)
    if not stat.S_ISCHR(node.st_mode) or os.major(node.st_rdev) == _MISC_MAJOR:
        raise OSError(errno.ENOTTY, path)
    directory = f"/sys/dev/char/{os.major(node.st_rdev)}:{os.minor(node.st_rdev)}"
    # A pop-up's node is a child of the display.
    return os.path.realpath(directory if os.path.exists(directory + "/rows") else
                            directory + "/..")


class Device:
    """An open node. One that `replaces` can begin_replacement(), but is open for writing only."""

    _fd = -1

    def __init__(self, path: str, strict: bool = False, replaces: bool = False) -> None:
        self.path = path
        self._strict = strict
        self._replaces = replaces
        try:
            self._sysfs = find_sysfs(path)
            self._fd = os.open(path, os.O_WRONLY | os.O_TRUNC if replaces else os.O_RDWR)
        except OSError as error:
            raise explain_error(error.errno, path) from None
        self.info: tuple[int, ...] = self.ioctl(abi.GET_INFO)
        try:
            self.rom = self.read_setting("rom")
        except OSError:
            self.rom = "a00"

    def __del__(self) -> None:
        try:
            if self._fd >= 0:
                os.close(self._fd)
        except (OSError, TypeError):  # os.close may be gone when Python exits.
            pass

    def close(self) -> None:
        fd, self._fd = self._fd, -1
        try:
            if fd >= 0:
                os.close(fd)
        except OSError as error:
            self._handle_error(error)

    def open_popup(self) -> Device:
        self._get_fd()
        path = os.path.realpath(self.path).removesuffix("-popup") + "-popup"
        if not os.path.exists(path):
            raise OSError(errno.ENOENT, "Pop-ups need this node, also in a container, and version "
                                        "1.3 of the driver", path)
        return Device(path, self._strict)

    def _get_fd(self) -> int:
        if self._fd < 0:
            raise ValueError("the display is closed")
        return self._fd

    def _handle_error(self, error: OSError) -> None:
        """Raise the error of a change, unless the driver will make that change later."""
        if error.errno != errno.EIO or self._strict:
            raise explain_error(error.errno, self.path) from None
        if self._sysfs not in _failing:
            import logging

            _failing.add(self._sysfs)
            logging.getLogger("textlcd").warning(
                "%s does not answer; its text will appear when it is back", self.path)

    def write(self, text: str) -> None:
        data = _encode_for_raw_rom(text) if self.rom == "raw" else text.encode()
        try:
            while data:
                data = data[os.write(self._get_fd(), data):]
                _failing.discard(self._sysfs)
        except OSError as error:
            self._handle_error(error)

    def begin_replacement(self) -> None:
        """Clear the screen, but let the driver show the old text until the new has come."""
        try:
            os.lseek(self._get_fd(), 0, os.SEEK_SET)
        except OSError as error:
            self._handle_error(error)
        # After a rewind, a tab starts the replacement without writing to any cell.
        self.write("\t" + abi.place_cursor(0, 0))

    def end_replacement(self) -> None:
        try:
            os.fsync(self._get_fd())
        except OSError as error:
            self._handle_error(error)

    def read(self) -> str:
        try:
            if not self._replaces:
                return os.pread(self._get_fd(), 4096, 0).decode()
            self.end_replacement()
            with open(self.path, encoding="utf-8") as screen:
                return screen.read()
        except OSError as error:
            raise explain_error(error.errno, self.path) from None

    def ioctl(self, request: abi.Request, *fields: int | bytes) -> tuple[Any, ...]:
        """Send the fields of the request's argument, and return them as the driver left them."""
        import fcntl  # Windows lacks it, and must be able to import the package.

        argument = request.pack(*fields)
        try:
            fcntl.ioctl(self._get_fd(), request.number, argument)
        except OSError as error:
            if not request.changes_display:
                raise explain_error(error.errno, self.path) from None
            self._handle_error(error)
        return request.layout.unpack(argument)

    def _find_setting(self, name: str) -> str:
        self.ioctl(abi.GET_INFO)  # This fails if the display is closed or gone.
        if not os.path.exists(self._sysfs + "/rows"):
            raise OSError(errno.ENOENT, _NO_SYSFS, name)
        if not os.path.exists(f"{self._sysfs}/{name}"):
            raise OSError(errno.ENOENT, "This setting needs a newer version of the driver", name)
        return f"{self._sysfs}/{name}"

    def read_setting(self, name: str) -> str:
        with open(self._find_setting(name), encoding="utf-8", errors="replace") as attribute:
            return attribute.read().removesuffix("\n")

    def write_setting(self, name: str, value: str) -> None:
        path = self._find_setting(name)
        try:
            with open(path, "r+b", buffering=0) as attribute:
                attribute.write(value.encode() + b"\n")
        except OSError as error:
            if error.errno == errno.EINVAL:
                raise ValueError(name) from None
            self._handle_error(error)
        if name == "rom":
            self.rom = value


def _encode_for_raw_rom(text: str) -> bytes:
    """With rom=raw the driver takes each byte as a code, and does not decode UTF-8."""
    # Codes 8 to 15 would be taken for controls. They show the same glyphs as 0 to 7.
    codes = {abi.RAW + code: code % 8 if code < 16 else code for code in range(256) if code != 27}
    return text.translate(codes).encode("latin-1", "replace")


def open_device(path: str | None, strict: bool = False, replaces: bool = False,
                size: tuple[int, int] | None = None,
                address: int | None = None) -> Device | VirtualDevice:
    """Open the path, else $TEXTLCD_DEVICE, else /dev/lcd0.

    The size, as rows and columns, and the I2C address only matter to a virtual display.
    """
    name = path or os.environ.get("TEXTLCD_DEVICE") or "/dev/lcd0"
    if name.lower().partition(":")[0] == "virtual":
        from ._virtual import open_virtual

        return open_virtual(name, size, address, shared=not path)
    return Device("/dev/" + name if name.startswith("lcd") and "/" not in name else name,
                  strict, replaces)
