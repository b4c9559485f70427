"""No function or constant of the C API may be left out of a binding.

SWIG wraps them all, but its layer is hidden: a user reaches only what the classes above it use.
"""

import re
import unittest

from harness import ROOT, constants, prototypes, without_comments

NOT_NAMED_IN_PYTHON = "|".join([
    # The flat layer calls these.
    "_free$", "^qf_texts_", "^qf_last_error$",
    # They are found by keyword, which python/control_test.py checks.
    "_options_set_",
    # Python has these as tables, mappings or attributes.
    "_render$", "_read_bytes$", "^qf_graph_(node_name|find_node)$",
    "^qf_partition_(new|node_names)$",
    "^qf_(arc_list_count|(predictions|morphism)_graph)$",
    "^qf_(distances_(node_count|write)|specimens_write)$",
    # They serve the command.
    "^qf_report_(check_folder|options_add_argument)$"])


def left_out(folder: str, pattern: str) -> list[str]:
    code = "".join(file.read_text(encoding="utf-8") for file in (ROOT / folder).rglob(pattern))
    used = set(re.findall(r"\bNative\s*(?:\.|::)\s*(\w+)", without_comments(code)))
    # The typemap that makes a handle also gives it its function to free, and qf.i sets the caller.
    return [name for name in [*prototypes(), *constants()]
            if name not in used and not re.search("_free$|^qf_set_caller$|^QF_CALLER_", name)]


class ReachTest(unittest.TestCase):
    def test_java(self) -> None:
        self.assertEqual(left_out("bindings/java/src", "*.java"), [])

    def test_dotnet(self) -> None:
        self.assertEqual(left_out("bindings/dotnet/Qf", "*.cs"), [])

    def test_python(self) -> None:
        code = "".join(file.read_text(encoding="utf-8")
                       for file in (ROOT / "bindings/python/qf").glob("*.py"))
        self.assertEqual([name for name in prototypes() if not re.search(rf"\b{name}\b", code)
                          and not re.search(NOT_NAMED_IN_PYTHON, name)], [])

    def test_notices_what_is_left_out(self) -> None:
        self.assertLessEqual({"qf_repair", "QF_METHOD_VIEWS"},
                             set(left_out("bindings/java/src", "Library.java")))


if __name__ == "__main__":
    unittest.main()
