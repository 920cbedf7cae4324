# SPDX-License-Identifier: GPL-2.0
"""lcdctl's help, completion and man page agree with each other."""

import re
import shlex
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2] / "tools/lcdctl"

# Run the completion function on the arguments. The test cannot create device files, so it
# overrides "compgen -G", which the function uses to list /dev/lcd*.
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
        summary = subprocess.check_output([cls.lcdctl, "--help"], text=True)
        cls.help_texts = {
            command: subprocess.check_output([cls.lcdctl, command, "--help"], text=True)
            for command in re.findall(r"^  ([a-z]+) ", summary, re.M)}

    def complete(self, line):
        """Return the words that bash offers when the user has typed "lcdctl " + line."""
        command = ["bash", "-c", SCRIPT, SOURCE / "lcdctl.bash", self.lcdctl, *line.split(" ")]
        return set(subprocess.check_output(command, text=True).split())

    def test_every_command_is_offered_with_the_options_of_its_usage(self):
        self.assertIn("pages", self.help_texts)
        self.assertEqual(set(self.help_texts), self.complete(""))
        for command in set(self.help_texts) - {"setup"}:
            names = dict(re.findall(r"^  (-\w), (--[\w-]+)", self.help_texts[command], re.M))
            usage = re.search(r"^Usage: .*", self.help_texts[command], re.M)[0]
            letters = re.findall(r"-\w\b", usage) + ["-d", "-h", "-V"]
            self.assertEqual({names[letter] for letter in letters},
                             self.complete(f"{command} --"))

    def test_every_example_is_a_valid_command_line(self):
        # Skip the three commands that would inspect the machine that runs the test.
        for command in set(self.help_texts) - {"setup", "check", "report"}:
            help_text = self.help_texts[command]
            example = re.search(r"^Example:\n  lcdctl ([^<>\n]*)", help_text, re.M)[1]
            words = ["/dev/null" if word == "lcd1" else word for word in shlex.split(example)]
            self.assertEqual(command, words[0])
            result = subprocess.run([self.lcdctl, "-d", "/dev/null", *words], capture_output=True)
            self.assertIn(b"not a textlcd display", result.stderr, example)

    def test_option_values_and_operands_are_offered(self):
        for line, values in {
            "-d ": {"/dev/lcd0", "/dev/lcd12"},
            "print --wrap --al": {"--align"},
            "print -W -A c": {"center"},
            "marquee --pause ": set(),
            "big -H ": {"2", "4"},
            "backlight w": {"wake"},
            "set --save long_lines = cut gr": {"greeting="},
            "set long_lines = ": {"wrap", "cut"},
            "setup --wi": {"--wiring"},
            "setup --wiring ": {"i2c", "gpio"},
            "setup --save = y": {"yes"},
            "setup --bus ": set(),
        }.items():
            self.assertEqual(values, self.complete(line), line)

    def test_every_setting_is_offered(self):
        names = re.findall(r'^\t{ "(\w+)"', (SOURCE / "settings/attributes.c").read_text(), re.M)
        self.assertEqual({f"{name}=" for name in names}, self.complete("set "))

    def test_the_man_page_has_every_command_and_option(self):
        page = (SOURCE / "lcdctl.1").read_text().replace("\\-", "-")
        options = re.findall(r"--[a-z][\w-]+", "".join(self.help_texts.values()))
        names = set(self.help_texts) | set(options)
        self.assertEqual(set(), names - set(re.findall(r"[\w-]+", page)))
