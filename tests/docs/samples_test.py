"""The checker of pages must itself notice a wrong sample."""

import tempfile
import unittest
from pathlib import Path

from check_page import page_faults

EXAMPLE = "<!-- from: bindings/c/examples/repair.c -->\n"


def fault_count(text: str) -> int:
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder, "page.md")
        page.write_text(text, encoding="utf-8")
        return len(list(page_faults(page, Path(folder))))


class PageTest(unittest.TestCase):
    def test_accepts_true_samples(self) -> None:
        for text in ("```sh run\ntest -f tests/data/demo.tsv\n```\n",
                     "<!-- file: a -->\n```tsv\nx\ty\n```\n\n```console\n$ cat a\nx  y\n```\n",
                     "```console\n$ n=5\n$ seq \\\n  $n\n1\n...\n5\n```\n",
                     EXAMPLE + "```c\nqf_graph_free(graph);\n```\n",
                     "<!-- not run: it fails -->\n```sh\nfalse\n```\n",
                     "```sh run\nn=(1 2)\n```\n\n```console\n$ echo ${n[1]}\n2\n```\n",
                     "## The `./top`\n[this page](page.md#the-top), [again](#the-top)\n"):
            self.assertEqual(fault_count(text), 0, text)

    def test_refuses_false_and_unchecked_samples(self) -> None:
        for text in ("```sh run\nfalse\ntrue\n```\n",
                     "```console\n$ echo 12\n1\n```\n",
                     "```console\n$ false\n...\n```\n",
                     "```console\necho\n```\n",
                     EXAMPLE + "```c\nqf_graph_close(graph);\n```\n",
                     "```c\nint x;\n```\n",
                     "- item\n\n  ```sh\n  true\n  ```\n",
                     "# Top\n[another heading](#bottom)\n",
                     "[another page](other.md)\n"):
            self.assertEqual(fault_count(text), 1, text)


if __name__ == "__main__":
    unittest.main()
