"""What a linker, a loader and a C compiler see of qf."""

import json
import re
import tempfile
import unittest
import zipfile
from pathlib import Path

from harness import BUILD, HEADERS, ROOT, prototypes, run

LIBRARY = BUILD / "lib/libqf.so"
RUNTIMES = re.compile(r"(libc|libm|libstdc\+\+|libgcc_s|ld-linux[\w-]*)\.so\.\d+")


def exports(library: Path) -> set[str]:
    return set(run("nm", "--dynamic", "--defined-only", "--format=just-symbols", library).split())


def dynamic(library: Path, tag: str) -> list[str]:
    return re.findall(rf"\({tag}\).*\[(.*)\]", run("readelf", "--dynamic", library, LC_ALL="C"))


class LibraryTest(unittest.TestCase):
    def assert_stands_alone(self, library: Path) -> None:
        needed = dynamic(library, "NEEDED")
        self.assertIn("libc.so.6", needed)
        self.assertEqual([name for name in needed if not RUNTIMES.fullmatch(name)], [])
        self.assertEqual(dynamic(library, "RUNPATH"), [])

    def test_exports_the_header_and_nothing_else(self) -> None:
        self.assertEqual(exports(LIBRARY), set(prototypes()))

    def test_calls_no_function_that_platforms_round_differently(self) -> None:
        imports = run("nm", "--dynamic", "--undefined-only", "--format=just-symbols", LIBRARY)
        self.assertNotRegex(imports, r"(?m)^(log|exp|pow|[lt]gamma|erf|cbrt|hypot|a?(sin|cos|tan))")

    def test_has_a_soname(self) -> None:
        self.assertEqual(dynamic(LIBRARY, "SONAME"), ["libqf.so.1"])

    def test_needs_only_the_runtimes(self) -> None:
        self.assert_stands_alone(LIBRARY)

    def test_so_do_the_natives_in_the_packages(self) -> None:
        for pattern, prefix in ("qf-*[0-9].jar", "Java_qf_"), ("Qf.*.nupkg", "CSharp_Qf_"):
            for package in (BUILD / "packages").glob(pattern):
                with zipfile.ZipFile(package) as archive, tempfile.TemporaryDirectory() as folder:
                    (name,) = [name for name in archive.namelist() if name.endswith(".so")]
                    native = Path(archive.extract(name, folder))
                    self.assert_stands_alone(native)
                    self.assertEqual([n for n in exports(native) if not n.startswith(prefix)], [])

    def test_is_built_for_the_baseline_processor(self) -> None:
        for entry in json.loads((BUILD / "compile_commands.json").read_text(encoding="utf-8")):
            if entry["file"].startswith((f"{ROOT}/lib/", f"{ROOT}/bindings/")):
                self.assertNotRegex(entry["command"], r" -m(arch|cpu|avx|sse[34]|bmi|fma|popcnt)")

    def test_each_header_is_strict_c99_and_cxx(self) -> None:
        strict = ["-fsyntax-only", "-pedantic-errors", "-Wall", "-Wextra", "-Wundef", "-Werror",
                  "-I", ROOT / "include"]
        run("cc", "-xc", "-std=c99", "-Wstrict-prototypes", *strict, *HEADERS)
        run("c++", "-xc++", "-std=c++11", *strict, *HEADERS)

    def test_one_header_includes_all(self) -> None:
        included = run("cc", "-MM", "-I", ROOT / "include", ROOT / "include/qf/qf.h")
        self.assertEqual([header for header in HEADERS if str(header) not in included], [])

    def test_the_header_has_only_types_of_fixed_size(self) -> None:
        for prototype in prototypes().values():
            self.assertNotRegex(prototype, r"\b(size_t|long|int|unsigned|bool|float|struct)\b")


if __name__ == "__main__":
    unittest.main()
