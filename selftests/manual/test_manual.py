# SPDX-License-Identifier: GPL-2.0
"""The manual can be read without Sphinx, and its reference pages match the driver."""

import re
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
MANUAL = TOP / "Documentation"
README = TOP / "README.md"
DRIVER = TOP / "drivers"


def words_in(path):
    return set(re.findall(r"[\w-]+", path.read_text()))


def anchors(page):
    """Return the name by which a link reaches each of the page's headings."""
    headings = re.findall(r"^(.+)\n(?:=+|-+)$", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading).replace(" ", "-").lower() for heading in headings}


class Manual(unittest.TestCase):
    def test_no_page_includes_another_file(self):
        self.assertEqual([], [page for page in MANUAL.glob("*.rst")
                              if "include::" in page.read_text()])

    def test_the_readme_and_the_index_list_every_page(self):
        pages = {page.stem for page in MANUAL.glob("*.rst")} - {"index"}
        index = re.findall(r"^   ([\w-]+)$", (MANUAL / "index.rst").read_text(), re.M)
        readme = re.findall(r"^\| \[.*?\]\(Documentation/(.*?)\.rst", README.read_text(), re.M)
        self.assertCountEqual(pages, index)
        self.assertCountEqual(pages, readme)

    def test_every_link_leads_to_a_file_and_a_heading(self):
        for page in (README, *MANUAL.glob("*.rst")):
            pattern = r"\]\((.*?)\)" if page == README else r"<([^<>]*)>`_(?!\w)"
            for link in re.findall(pattern, page.read_text()):
                name, _, anchor = link.partition("#")
                with self.subTest(page=page.name, link=link):
                    self.assertTrue("://" in name or (page.parent / name).exists())
                    if anchor and "://" not in name:
                        self.assertIn(anchor, anchors(page.parent / name))

    def test_getting_started_quotes_the_questions_that_setup_asks(self):
        # Take the questions from setup.rst. A test in setup/ checks that page against lcdctl.
        dialogue = (MANUAL / "setup.rst").read_text().partition("code-block")[2]
        questions = re.findall(r"^    (\w+: \[.*\]|I see:|.*\(yes, no\)) ?(.*)", dialogue, re.M)
        page = (MANUAL / "getting-started.rst").read_text()
        self.assertEqual(6, len(questions))
        table = re.findall(r"^``(.*?)`` +(?:Enter|(?:The word )?``(\w+)``)", page, re.M)
        self.assertEqual(questions, table)
        for row in re.findall(r"^      (\d.*>)$", dialogue, re.M):
            self.assertIn(f"|{row}|", page)

    def test_each_attribute_is_described_once_and_listed_in_the_abi_file(self):
        source = "".join(path.read_text() for path in DRIVER.glob("textlcd/user/*.c"))
        attributes = set(re.findall(r'_ATTR(?:_[RWO]+\(|\(")(\w+)', source))
        # Make sure that the pattern above still finds attributes.
        self.assertIn("shutdown_text", attributes)

        term_lines = re.findall(r"^``.*(?=\n    \S)", (MANUAL / "sysfs.rst").read_text(), re.M)
        self.assertCountEqual(attributes, re.findall(r"``(\w+)``", "".join(term_lines)))
        abi = (MANUAL / "ABI/testing/sysfs-class-textlcd").read_text()
        self.assertCountEqual(attributes, re.findall(r"^What:.*/(\w+)$", abi, re.M))

    def test_the_manual_does_not_suggest_5_volts_for_the_3_volt_nhd_c0220biz(self):
        rows = (MANUAL / "displays.rst").read_text().split("   * - ")
        [row] = [row for row in rows if "board=nhd-c0220biz" in row]
        self.assertNotRegex(row, r"volts=5|\b5 V")

    def test_troubleshooting_has_the_messages_that_people_search_for(self):
        page = (MANUAL / "troubleshooting.rst").read_text()
        for message, advice in (("[Errno 16] Device or resource busy", "python3 -m textlcd"),
                                ("``UU`` in ``i2cdetect``", "is normal"),
                                ("i2c_dw_handle_tx_abort: lost arbitration", "Update the kernel")):
            self.assertIn(advice, page.partition(message)[2][:800], message)

    def test_the_ioctl_page_has_every_request_flag_and_field(self):
        header = (DRIVER / "include/uapi/linux/textlcd.h").read_text()
        names = re.findall(r"TEXTLCD_(\w+)\s+_IO|TEXTLCD_(?:FEATURE|MODE)_(\w+)\s+=|"
                           r"^\t__\w+ (\w+)", header, re.M)
        self.assertGreater(len(names), 50)
        self.assertEqual(set(), set(map("".join, names)) - words_in(MANUAL / "ioctl.rst"))
