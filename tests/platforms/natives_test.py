"""Each package carries this platform's native file, which needs next to nothing of its system."""

import re
import shutil
import zipfile
from pathlib import Path

from release import BUILD, PLATFORM, ROOT, ReleaseTest, packaged

WHEELS = {"linux-x64": "manylinux_2_28_x86_64", "linux-arm64": "manylinux_2_28_aarch64",
          "win-x64": "win_amd64"}
ARCHIVES = {"linux-x64": "linux-x86_64.tar.gz", "linux-arm64": "linux-aarch64.tar.gz",
            "win-x64": "windows-amd64.zip"}
MACHINES = {"linux-x64": "X86-64", "linux-arm64": "AArch64"}
GLIBC = re.compile(r"(libc|libm|libpthread|libdl|librt|ld-linux[\w-]*)\.so\.\d")
WINDOWS = {"advapi32.dll", "dbghelp.dll", "kernel32.dll", "msvcrt.dll"}


def c_functions() -> set[str]:
    code = "".join(header.read_text("utf-8") for header in (ROOT / "include/qf").glob("*.h"))
    return set(re.findall(r"^QF_API [^(]*?(qf_\w+)\(", code, flags=re.MULTILINE))


class NativesTest(ReleaseTest):
    def member(self, package: str, folder: str) -> Path:
        with zipfile.ZipFile(packaged(package)) as archive:
            (name,) = [name for name in archive.namelist() if re.fullmatch(folder + "/.+", name)]
            return Path(archive.extract(name, self.folder))

    def check_elf(self, file: Path, search_path: list[str]) -> set[str]:
        text = self.execute("env", "LC_ALL=C", "readelf", "--wide", "--file-header", "--dynamic",
                            "--version-info", "--dyn-syms", file)
        self.assertRegex(text, f"Machine: .*{MACHINES[PLATFORM]}")
        needed = re.findall(r"\(NEEDED\).*\[(.*)\]", text)
        self.assertLessEqual({name for name in needed if not GLIBC.fullmatch(name)}, {"libqf.so.1"})
        self.assertEqual(re.findall(r"\(R\w*PATH\).*\[(.*)\]", text), search_path)
        versions = re.findall(r"Name: (\S+) +Flags", text)
        self.assertTrue(versions)
        for version in versions:
            self.assertRegex(version, r"^GLIBC_[\d.]+$")
            self.assertLessEqual([int(part) for part in re.findall(r"\d+", version)], [2, 28])
        return set(re.findall(r"(?:GLOBAL|WEAK|UNIQUE) +\w+ +\d+ (\S+)", text))

    def check_pe(self, file: Path) -> set[str]:
        text = self.execute("x86_64-w64-mingw32-objdump", "--private-headers", file)
        self.assertIn("pei-x86-64", text)
        needed = {name.lower() for name in re.findall(r"DLL Name: (\S+)", text)}
        self.assertLessEqual(needed, WINDOWS | ({"qf.dll"} if file.suffix == ".exe" else set()))
        return set(re.findall(r"^\t\[ *\d+\] (\w+)$", text, flags=re.MULTILINE))

    def checked_exports(self, library: Path) -> set[str]:
        return self.check_pe(library) if PLATFORM == "win-x64" else self.check_elf(library, [])

    def assert_wraps_the_api(self, library: Path, prefix: str) -> None:
        exports = self.checked_exports(library)
        self.assertEqual([name for name in exports if not name.startswith(prefix)], [])
        self.assertGreater(len(exports), len(c_functions()) / 2)

    def test_jar(self) -> None:
        library = self.member("qf-*[0-9].jar", f"qf/runtimes/{PLATFORM}/native")
        self.assert_wraps_the_api(library, "Java_qf_")

    def test_nuget_package(self) -> None:
        if not (BUILD / "platforms/natives/dotnet").exists():
            self.skipTest("there is no .NET SDK")
        library = self.member("Qf.*.nupkg", f"runtimes/{PLATFORM}/native")
        self.assert_wraps_the_api(library, "CSharp_Qf_")

    def test_wheel(self) -> None:
        library = self.member(f"qf-*-py3-none-{WHEELS[PLATFORM]}.whl", "qf/native")
        self.assertEqual(library.parent.name, PLATFORM)
        self.assertEqual(self.checked_exports(library), c_functions())

    def test_c_package(self) -> None:
        shutil.unpack_archive(packaged(f"qf-*-{ARCHIVES[PLATFORM]}"), self.folder)
        (top,) = self.folder.iterdir()
        self.assertEqual({path.name for path in (top / "include").iterdir()}, {"qf"})
        if PLATFORM == "win-x64":
            self.assertEqual(self.check_pe(top / "bin/qf.dll"), c_functions())
            self.check_pe(top / "bin/qf.exe")
        else:
            self.assertEqual(self.check_elf(top / "lib/libqf.so", []), c_functions())
            self.check_elf(top / "bin/qf", ["$ORIGIN/../lib"])
