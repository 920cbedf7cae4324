# SPDX-License-Identifier: GPL-2.0
"""lcdctl's completion and man page keep up with its --help."""

import re
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2] / "tools/lcdctl"

# The test cannot make nodes, so it answers the one glob of /dev itself.
SCRIPT = r"""
compgen() {
    [ "$1" = -G ] || { builtin compgen "$@"; return; }
    for node in /dev/lcd{,0,0-row0,0-row1,12,12-row3}; do [[ $node != $2 ]] || echo $node; done
}
. "$0"
COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
_lcdctl "$1"
echo "${COMPREPLY[@]}"
"""


class Completion(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        build = cls.enterClassContext(tempfile.TemporaryDirectory())
        subprocess.run(["make", "-s", "-C", SOURCE, f"O={build}", "CFLAGS=-O0"], check=True)
        cls.lcdctl = f"{build}/lcdctl"
        cls.help = subprocess.check_output([cls.lcdctl, "--help"], text=True)
        cls.usages = dict(re.findall(r"^  ([a-z]+) .*\n( {17}.*)?", cls.help, re.M))

    def offers(self, line):
        command = ["bash", "-c", SCRIPT, SOURCE / "lcdctl.bash", self.lcdctl, *line.split(" ")]
        return set(subprocess.check_output(command, text=True).split())

    def test_every_command_with_its_own_options(self):
        names = dict(re.findall(r"^  (-\w), (--[\w-]+)", self.help, re.M))
        self.assertIn("pages", self.usages)
        self.assertEqual(set(self.usages), self.offers(""))
        for command in set(self.usages) - {"setup"}:
            letters = re.findall(r"-\w\b", self.usages[command]) + ["-d", "-h", "-V"]
            self.assertEqual({names[letter] for letter in letters}, self.offers(f"{command} --"))

    def test_values(self):
        for line, values in {
            "-d ": {"/dev/lcd0", "/dev/lcd12"},
            "print --wrap --al": {"--align"},
            "print -W -A c": {"center"},
            "marquee --pause ": set(),
            "big -H ": {"2", "4"},
            "setup --wi": {"--wiring"},
            "setup --wiring ": {"i2c", "gpio"},
            "setup --save = y": {"yes"},
            "setup --bus ": set(),
        }.items():
            self.assertEqual(values, self.offers(line), line)

    def test_the_man_page_has_every_command_and_option(self):
        page = (SOURCE / "lcdctl.1").read_text().replace("\\-", "-")
        names = set(self.usages) | set(re.findall(r"--[a-z][\w-]+", self.help))
        self.assertEqual(set(), names - set(re.findall(r"[\w-]+", page)))
