"""Makes the wheel: for CMake as a program, and for pip as a build backend (PEP 517)."""

import argparse
import base64
import hashlib
import os
import re
import runpy
import shlex
import shutil
import subprocess
import sysconfig
import tempfile
import zipfile
from pathlib import Path
from typing import Optional

from flat_layer import flat_layer

HERE = Path(__file__).resolve().parent
PACKAGE = HERE.parent / "qf"
ROOT = HERE.parents[2]
# Importing the package would load the library that is yet to be put in it.
PLATFORMS = runpy.run_path(str(PACKAGE / "_platforms.py"))
WHEEL_TAGS = {"linux-x64": "linux_x86_64", "linux-arm64": "linux_aarch64", "win-x64": "win_amd64"}


def project_version() -> str:
    code = (ROOT / "CMakeLists.txt").read_text(encoding="utf-8")
    return str(re.findall(r"project\(qf VERSION (\S+)", code)[0])


def lay_out(site: Path, library: Optional[Path], platform: str) -> None:
    """Writes the package to site/qf. Without a library it serves only to check types."""
    package = site / "qf"
    shutil.rmtree(package, ignore_errors=True)
    shutil.copytree(PACKAGE, package, ignore=shutil.ignore_patterns("__pycache__"))
    if library:
        inside = package / PLATFORMS["library_path"](platform)
        inside.parent.mkdir(parents=True)
        shutil.copy(library, inside)
    headers = sorted((ROOT / "include/qf").glob("*.h"))
    code = "".join(header.read_text(encoding="utf-8") for header in headers)
    (package / "_native.py").write_text(flat_layer(code), encoding="utf-8")


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).decode().rstrip("=")
    return f"{name},sha256={digest},{len(content)}\n"


def wheel_tag(platform: str, glibc: Optional[str]) -> str:
    """A library for Linux is taken to suit only this machine, unless its oldest glibc is given."""
    tag = WHEEL_TAGS.get(platform) or sysconfig.get_platform()
    if glibc:
        tag = tag.replace("linux", f"manylinux_{glibc}")
    return "py3-none-" + re.sub(r"[-.]", "_", tag)


def pack(site: Path, tag: str, folder: Path) -> str:
    """Zips site/qf as a wheel in the folder, and gives the wheel's name."""
    version = project_version()
    about = f"qf-{version}.dist-info"
    files = {file.relative_to(site).as_posix(): file.read_bytes()
             for file in sorted((site / "qf").rglob("*")) if file.is_file()}
    metadata = (HERE / "METADATA.in").read_text(encoding="utf-8")
    files[f"{about}/METADATA"] = metadata.format(version=version).encode()
    files[f"{about}/WHEEL"] = ("Wheel-Version: 1.0\nGenerator: qf_wheel\n"
                               f"Root-Is-Purelib: false\nTag: {tag}\n").encode()
    notices = ROOT / "bindings/THIRD-PARTY-NOTICES.txt"
    files[f"{about}/{notices.name}"] = notices.read_bytes()
    record = "".join(record_line(*file) for file in files.items()) + f"{about}/RECORD,,\n"
    files[f"{about}/RECORD"] = record.encode()

    wheel = folder / f"qf-{version}-{tag}.whl"
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)  # with a fixed date, so equal files give equal wheels
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel.name


def compile_library(build: Path, platform: str) -> Path:
    if not shutil.which("cmake"):
        raise SystemExit("building qf needs CMake and a C++20 compiler")
    subprocess.run(["cmake", "-S", str(ROOT), "-B", str(build), "-DQF_BUILD_COMMAND=OFF",
                    *shlex.split(os.environ.get("CMAKE_ARGS", ""))], cwd=ROOT, check=True)
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    subprocess.run(["cmake", "--build", str(build), "--config", "Release", "--target", "qf",
                    "--parallel", jobs], check=True)
    return next(build.rglob(PLATFORMS["library_path"](platform).name))


def build_wheel(wheel_directory: str, config_settings: Optional[dict[str, str]] = None,
                metadata_directory: Optional[str] = None) -> str:
    """The setting build-dir, a path from the checkout's root, keeps the compiled files."""
    platform = PLATFORMS["this_platform"]()
    with tempfile.TemporaryDirectory() as scratch:
        build = ROOT / (config_settings or {}).get("build-dir", Path(scratch, "build"))
        lay_out(Path(scratch), compile_library(build, platform), platform)
        return pack(Path(scratch), wheel_tag(platform, None), Path(wheel_directory))


class UnsupportedOperation(Exception):
    """By PEP 517, this tells a front end to build the wheel from the tree instead."""


def build_sdist(sdist_directory: str, config_settings: Optional[dict[str, str]] = None) -> str:
    raise UnsupportedOperation("qf's source is its whole repository; build a wheel from that")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("site", type=Path, help="the folder in which to lay out the package")
    parser.add_argument("--library", type=Path)
    parser.add_argument("--platform", default=PLATFORMS["this_platform"](),
                        help="the library's, if it was built for another machine")
    parser.add_argument("--glibc", help="the oldest that the library runs on, such as 2.28")
    parser.add_argument("--wheel-folder", type=Path)
    arguments = parser.parse_args()
    lay_out(arguments.site, arguments.library, arguments.platform)
    if arguments.wheel_folder:
        pack(arguments.site, wheel_tag(arguments.platform, arguments.glibc), arguments.wheel_folder)


if __name__ == "__main__":
    main()
