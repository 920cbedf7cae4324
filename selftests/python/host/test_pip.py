# SPDX-License-Identifier: GPL-2.0
"""pip installs the package into a virtual environment, with the driver's version."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[3]
MODULE = "drivers/textlcd/module.c"
PROGRAM = """
import importlib.metadata, pathlib, textlcd
from textlcd import _picture
assert _picture._load_font()["A"] and pathlib.Path(textlcd.__file__).with_name("py.typed").exists()
textlcd.Display("virtual").show("hello")
print(importlib.metadata.version("textlcd"), textlcd.__file__)
"""


class Pip(unittest.TestCase):
    def run_command(self, *command):
        environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        run = subprocess.run(command, cwd=self.folder, env=environment, text=True,
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.assertEqual(0, run.returncode, run.stdout)
        return run.stdout

    def test_pip_installs_and_uninstalls_from_the_folder_and_from_a_git_url(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        # Use a copy: pip writes into the folder, and a git URL would miss uncommitted changes.
        copy = self.folder / "checkout"
        shutil.copytree(TOP / "tools/python", copy / "tools/python",
                        ignore=shutil.ignore_patterns("build", "*.egg-info"))
        (copy / MODULE).parent.mkdir(parents=True)
        shutil.copy(TOP / MODULE, copy / MODULE)
        for command in "init", "add .", "-c user.name=t -c user.email=t@invalid commit -m copy":
            self.run_command("git", "-C", copy, *command.split())
        version = re.search(r'MODULE_VERSION\("(.+)"\)', (TOP / MODULE).read_text())[1]

        # Use the system's pip, setuptools and wheel, so that nothing is downloaded.
        self.run_command(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip",
                         "env")
        python = self.folder / "env/bin/python"
        for source in copy / "tools/python", f"git+file://{copy}#subdirectory=tools/python":
            self.run_command(python, *"-m pip install --no-index --no-build-isolation".split(),
                             "--ignore-installed", source)
            output = self.run_command(python, "-c", PROGRAM)
            self.assertIn("|hello ", output)
            self.assertIn(f"{version} {self.folder}/env/", output)
            self.run_command(python, *"-m pip uninstall -y textlcd".split())
            self.assertEqual([], list(self.folder.glob("env/lib/*/site-packages/textlcd*")))
