# SPDX-License-Identifier: GPL-2.0
"""A real display: its file in /dev and its sysfs attributes, with errors that give advice."""

from __future__ import annotations

import errno
import os
import stat

from . import _abi as abi

TYPE_CHECKING = False  # typing takes longer to import than this whole package.
if TYPE_CHECKING:
    from typing import Any

    from ._virtual import VirtualDevice

_MISC_MAJOR = 10  # the major number of /dev/lcd, which is refused because its escapes differ
_NO_DISPLAY = ("No display. 'sudo lcdctl setup' adds one, 'sudo lcdctl check' finds out what is "
               "wrong, and TEXTLCD_DEVICE=virtual runs a program without one")
_NO_PERMISSION = ("No permission to use the display. Run 'sudo usermod -aG textlcd $USER', and log "
                  "in again")
_NO_SYSFS = "This setting needs a writable /sys, which a container usually lacks"
_ADVICE = {
    errno.ENOENT: _NO_DISPLAY,
    errno.ENXIO: _NO_DISPLAY,
    errno.EACCES: _NO_PERMISSION,
    errno.EPERM: _NO_PERMISSION,
    errno.EROFS: _NO_SYSFS,
    errno.ENODEV: "The display was removed from the driver. Open it again when it is back",
    errno.ENOTTY: "Not a textlcd display. Give a path such as /dev/lcd0",
    errno.EBUSY: "Too many pop-ups are open. Close one first",
    errno.EIO: "The display does not answer. Check its wires, or run 'sudo lcdctl check'",
}

# The sysfs directories of the displays that are not answering, so that each outage is logged once.
_failing_displays: set[str] = set()


def explain_error(code: int, path: str) -> OSError:
    return OSError(code, _ADVICE.get(code) or os.strerror(code), path)


def find_sysfs_directory(path: str) -> str:
    """Return a display's sysfs directory. It is found by device number, as names can vary."""
    status = os.stat(path)
    if not stat.S_ISCHR(status.st_mode) or os.major(status.st_rdev) == _MISC_MAJOR:
        raise OSError(errno.ENOTTY, path)
    directory = f"/sys/dev/char/{os.major(status.st_rdev)}:{os.minor(status.st_rdev)}"
    # A pop-up's directory has no attributes such as "rows". Its parent is the display's directory.
    return os.path.realpath(directory if os.path.exists(directory + "/rows") else
                            directory + "/..")


class Device:
    """An open /dev/lcdN. begin_replacement() needs `truncate`, which opens it write-only."""

    _fd = -1

    def __init__(self, path: str, strict: bool = False, truncate: bool = False) -> None:
        self.path = path
        self._strict = strict
        self._write_only = truncate
        try:
            self._sysfs = find_sysfs_directory(path)
            self._fd = os.open(path, os.O_WRONLY | os.O_TRUNC if truncate else os.O_RDWR)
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
            self._raise_or_warn(error)

    def open_popup(self) -> Device:
        self._get_fd()  # This fails if the display is closed.
        path = os.path.realpath(self.path).removesuffix("-popup") + "-popup"
        if not os.path.exists(path):
            raise OSError(errno.ENOENT, "Pop-ups need version 1.3 of the driver. In a container, "
                                        "also pass in this device file", path)
        return Device(path, self._strict)

    def _get_fd(self) -> int:
        if self._fd < 0:
            raise ValueError("the display is closed")
        return self._fd

    def _raise_or_warn(self, error: OSError) -> None:
        """Raise the error. Unless strict, only log EIO, as the driver retries the change later."""
        if error.errno != errno.EIO or self._strict:
            raise explain_error(error.errno, self.path) from None
        if self._sysfs not in _failing_displays:
            import logging

            _failing_displays.add(self._sysfs)
            logging.getLogger("textlcd").warning(
                "%s does not answer; its text will appear when it is back", self.path)

    def write(self, text: str) -> None:
        data = _encode_for_raw_rom(text) if self.rom == "raw" else text.encode()
        try:
            while data:
                data = data[os.write(self._get_fd(), data):]
                _failing_displays.discard(self._sysfs)
        except OSError as error:
            self._raise_or_warn(error)

    def begin_replacement(self) -> None:
        """Clear the screen without flicker: the old text stays briefly, to be overwritten."""
        try:
            os.lseek(self._get_fd(), 0, os.SEEK_SET)
        except OSError as error:
            self._raise_or_warn(error)
        # The first text after a rewind makes the driver schedule the old text for erasing. A tab
        # counts as text, but changes no cell.
        self.write("\t" + abi.cursor_position_escape(0, 0))

    def end_replacement(self) -> None:
        """Erase the old text that has not been overwritten since begin_replacement()."""
        try:
            os.fsync(self._get_fd())
        except OSError as error:
            self._raise_or_warn(error)

    def read(self) -> str:
        try:
            if not self._write_only:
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
            self._raise_or_warn(error)
        return request.layout.unpack(argument)

    def _find_attribute_path(self, name: str) -> str:
        self.ioctl(abi.GET_INFO)  # This fails if the display is closed or gone.
        if not os.path.exists(self._sysfs + "/rows"):
            raise OSError(errno.ENOENT, _NO_SYSFS, name)
        if not os.path.exists(f"{self._sysfs}/{name}"):
            raise OSError(errno.ENOENT, "This setting needs a newer version of the driver", name)
        return f"{self._sysfs}/{name}"

    def read_setting(self, name: str) -> str:
        with open(self._find_attribute_path(name), encoding="utf-8", errors="replace") as attribute:
            return attribute.read().removesuffix("\n")

    def write_setting(self, name: str, value: str) -> None:
        path = self._find_attribute_path(name)
        try:
            with open(path, "r+b", buffering=0) as attribute:
                attribute.write(value.encode() + b"\n")
        except OSError as error:
            if error.errno == errno.EINVAL:
                raise ValueError(name) from None
            self._raise_or_warn(error)
        if name == "rom":
            self.rom = value


def _encode_for_raw_rom(text: str) -> bytes:
    """Encode text as one byte a character, because with rom=raw the driver decodes no UTF-8."""
    # The driver would take codes 8 to 15 for controls, so send 0 to 7, which show the same glyphs.
    # Code 27 would start an escape, so it becomes "?".
    codes = {abi.RAW_CODE_BASE + code: code % 8 if code < 16 else code
             for code in range(256) if code != 27}
    return text.translate(codes).encode("latin-1", "replace")


def open_device(path: str | None, strict: bool = False, truncate: bool = False,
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
                  strict, truncate)
