"""Builds the manual's examples as users would: outside the checkout, from one package each.

Every one must print the same repairs as the C example that was built with the library.
"""

import importlib.util
import platform
import random
import re
import shutil
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

from harness import BUILD, ROOT, packaged, run

CMAKE = ["cmake", "-G", "Ninja"]
PLATFORM = {"x86_64": "linux-x64", "aarch64": "linux-arm64"}[platform.machine()]


def tangle() -> str:
    """Five classes in a ring, less some arcs. Each repair is one of many that are as cheap."""
    draw = random.Random(1)
    arcs = [f"n{(group - 1) % 5}.{source}\tn{group}.{target}\n" for group in range(5)
            for target in range(30) for source in draw.sample(range(30), group + 2)]
    return "source\ttarget\n" + "".join(draw.sample(arcs, len(arcs) - 8))


class Consumer(unittest.TestCase):
    language: str

    def setUp(self) -> None:
        home = tempfile.TemporaryDirectory()
        self.addCleanup(home.cleanup)
        self.home = Path(home.name)
        shutil.copytree(ROOT / "bindings" / self.language / "examples", self.home,
                        dirs_exist_ok=True)
        shutil.copy(ROOT / "tests/data/demo.tsv", self.home)
        (self.home / "tangle.tsv").write_text(tangle(), encoding="utf-8")

    def shell(self, *command: object, **environment: object) -> str:
        return run(*command, folder=self.home, **environment)

    def commit(self, repository: Path) -> None:
        """Makes a git repository of the checkout as it stands, with what the folder holds."""
        shutil.copytree(ROOT, repository, ignore=shutil.ignore_patterns(".git", "build", "out"),
                        dirs_exist_ok=True)
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=test@localhost"]
        for words in (["init", "-b", "main"], ["add", "--force", "."],
                      ["commit", "--no-gpg-sign", "-m", "qf"]):
            self.shell(*git, *words)

    def assert_repairs(self, *program: object) -> None:
        for graph in "demo.tsv", "tangle.tsv":
            expected = self.shell(BUILD / "tests/bin/repair_example", graph)
            self.assertIn(" -> ", expected)
            self.assertEqual(self.shell(*program, graph), expected)


class Installed(Consumer):
    language = "c"

    def assert_usable(self, prefix: Path) -> None:
        self.shell(*CMAKE, "-S", "installed", "-B", "made", f"-DCMAKE_PREFIX_PATH={prefix}")
        self.shell("cmake", "--build", "made")
        self.assert_repairs("made/repair")

        (description,) = prefix.rglob("qf.pc")
        flags = self.shell("pkg-config", "--cflags", "--libs", "qf",
                           PKG_CONFIG_LIBDIR=description.parent).split()
        self.shell("cc", "repair.c", *flags, f"-Wl,-rpath,{description.parents[1]}", "-o", "plain")
        self.assert_repairs("./plain")

        self.assertIn("Touch1", self.shell(prefix / "bin/qf", "fibres", "demo.tsv"))
        notices = prefix / "share/doc/qf/THIRD-PARTY-NOTICES.txt"
        self.assertIn("Abseil", notices.read_text("utf-8"))

    def test_cmake_install(self) -> None:
        self.shell("cmake", "--install", BUILD, "--prefix", "prefix")
        self.assert_usable((self.home / "prefix").rename(self.home / "moved"))

    def test_tarball(self) -> None:
        self.shell("tar", "-xf", packaged("qf-*.tar.gz"))
        self.assert_usable(next(self.home.glob("qf-*")))

    def test_deb(self) -> None:
        needs = self.shell("dpkg-deb", "--field", packaged("qf_*.deb"), "Depends").split(", ")
        self.assertEqual({need.split()[0] for need in needs}, {"libc6", "libgcc-s1", "libstdc++6"})
        self.shell("dpkg-deb", "--extract", packaged("qf_*.deb"), "root")
        self.assert_usable(self.home / "root/usr")


class Fetched(Consumer):
    """FetchContent calls add_subdirectory, so this tests both, with the system's Abseil."""

    language = "c"

    def test_git_url(self) -> None:
        repository = self.home / "qf"
        self.commit(repository)
        self.shell(*CMAKE, "-S", "fetched", "-B", "made", f"-DQF_REPOSITORY={repository.as_uri()}",
                   "-DCMAKE_CXX_COMPILER_LAUNCHER=ccache", "-DCMAKE_UNITY_BUILD=ON",
                   "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0")
        self.assertNotRegex(self.shell("ninja", "-C", "made", "-t", "targets", "all"),
                            "_test|qf_command|qf_jni|qf_dotnet")
        self.shell("cmake", "--build", "made", "-j", 2, CCACHE_BASEDIR=self.home)
        self.assert_repairs("made/repair")


class Java(Consumer):
    language = "java"

    def test_class_path_and_module_path(self) -> None:
        shutil.copy(packaged("qf-*[0-9].jar"), self.home / "qf.jar")
        self.shell("javac", "-Xlint:all", "-Werror", "-cp", "qf.jar", "Repair.java")
        self.assert_repairs("java", "-cp", "qf.jar:.", "Repair")
        self.assert_repairs("java", "-p", "qf.jar", "--add-modules", "qf", "Repair")

    def test_an_unsupported_platform_is_named_and_may_supply_a_library(self) -> None:
        jar = packaged("qf-*[0-9].jar")
        self.shell("javac", "-cp", jar, "Repair.java")
        elsewhere = ["java", "-Dos.arch=riscv64", "-cp", f"{jar}:."]
        with self.assertRaisesRegex(AssertionError, "library for linux-riscv64.*-Dqf.library="):
            self.shell(*elsewhere, "Repair", "demo.tsv")
        with self.assertRaisesRegex(AssertionError, "cannot load .* linux-riscv64: .*demo.tsv"):
            self.shell(*elsewhere, "-Dqf.library=demo.tsv", "Repair", "demo.tsv")
        with zipfile.ZipFile(jar) as archive:
            library = archive.extract(f"qf/runtimes/{PLATFORM}/native/libqf_jni.so", self.home)
        self.assert_repairs(*elsewhere, f"-Dqf.library={library}", "Repair")

    def test_names_outside_ascii_in_the_c_locale(self) -> None:
        (self.home / "in").mkdir()
        (self.home / "demo.tsv").rename(self.home / "in/réseau.csv")
        (self.home / "Listed.java").write_text("""import java.nio.file.*;
            class Listed { public static void main(String[] args) throws Exception {
              Path file = Files.list(Path.of("in")).findAny().get();
              System.out.println(qf.Graph.read(file).nodeNames()); } }""")
        self.assertIn("Touch1", self.shell("java", "-cp", packaged("qf-*[0-9].jar"), "Listed.java",
                                           LC_ALL="C"))

    def test_local_maven_repository(self) -> None:
        # Offline, with Debian's plugins in place of those that Maven would download.
        self.shell("cp", "--recursive", "--symbolic-link", "/usr/share/maven-repo", "repository")
        maven = ["mvn", "--offline", "--quiet", f"-Dmaven.repo.local={self.home / 'repository'}"]

        def plugin(name: str) -> str:
            versions = self.home.glob(f"repository/org/apache/maven/plugins/maven-{name}-plugin/*")
            return f"org.apache.maven.plugins:maven-{name}-plugin:{max(versions).name}"

        self.shell(*maven, f"{plugin('install')}:install-file",
                   f"-Dfile={packaged('qf-*[0-9].jar')}", f"-DpomFile={packaged('qf-*.pom')}")
        self.shell(*maven, f"{plugin('compiler')}:compile")
        (jar,) = self.home.glob("repository/qf/qf/*/*.jar")
        self.assert_repairs("java", "-cp", f"{jar}:target/classes", "Repair")

    def test_sources_and_javadoc(self) -> None:
        for kind, name in ("sources", "qf/Graph.java"), ("javadoc", "qf/qf/Graph.html"):
            with zipfile.ZipFile(packaged(f"qf-*-{kind}.jar")) as archive:
                self.assertIn(name, archive.namelist())


class Dotnet(Consumer):
    language = "dotnet"

    def test_console_project(self) -> None:
        (self.home / "feed").mkdir()
        shutil.copy(packaged("Qf.*.nupkg"), self.home / "feed")
        self.shell("dotnet", "new", "console", "--no-restore", "--no-update-check", "-o", "repair")
        (self.home / "Repair.cs").replace(self.home / "repair/Program.cs")
        feed, settings = self.home / "feed", ["--configfile", "repair/nuget.config"]
        self.shell("dotnet", "new", "nugetconfig", "--no-update-check", "-o", "repair")
        self.shell("dotnet", "nuget", "add", "source", feed, "--name", "qf", *settings)
        self.shell("dotnet", "nuget", "remove", "source", "nuget", *settings)  # to stay offline
        self.shell("dotnet", "add", "repair", "package", "Qf", "--source", feed,
                   NUGET_PACKAGES=self.home / "first")
        # With an empty cache, only the recorded feed has the package.
        self.shell("dotnet", "build", "repair", "-warnaserror", "-o", "made",
                   "--disable-build-servers", NUGET_PACKAGES=self.home / "nuget")
        self.assert_repairs("dotnet", "made/repair.dll")
        self.assertTrue(any(self.home.glob("nuget/qf/*/lib/*/Qf.xml")))

        # As on a platform that the package lacks.
        (library,) = self.home.glob(f"made/runtimes/{PLATFORM}/native/*")
        library.rename(self.home / "own.so")
        with self.assertRaisesRegex(AssertionError, f"loads on {PLATFORM}.* QF_DOTNET_LIBRARY"):
            self.shell("dotnet", "made/repair.dll", "demo.tsv")
        self.assert_repairs("env", "QF_DOTNET_LIBRARY=own.so", "dotnet", "made/repair.dll")


class Python(Consumer):
    language = "python"

    def install(self, *what: object, **environment: object) -> Path:
        """Installs into a new virtual environment that has NumPy and nothing else."""
        self.shell(sys.executable, "-m", "venv", "--without-pip", "env")
        (site,) = self.home.glob("env/lib/*/site-packages")
        numpy = importlib.util.find_spec("numpy")
        assert numpy and numpy.origin
        for entry in Path(numpy.origin).parents[1].glob("numpy*"):
            (site / entry.name).symlink_to(entry)
        self.shell(sys.executable, "-m", "pip", "--python", "env/bin/python", "install",
                   "--no-index", "--no-cache-dir", *what, **environment)
        return site

    def test_wheel(self) -> None:
        site = self.install(packaged("qf-*-py3-none-*.whl"))
        self.assert_repairs("env/bin/python", "repair.py")
        self.assertIn("Abseil", next(site.glob("qf-*/THIRD-PARTY-NOTICES.txt")).read_text("utf-8"))
        self.assertTrue((site / "qf/py.typed").exists())
        self.assertEqual(self.shell("env/bin/python", "-c", "import numpy, qf\n"
                                    "print(qf.fibres(numpy.eye(2)).groups)"), "[{0, 1}]\n")

    def test_git_url(self) -> None:
        # With this build's settings and relative paths, ccache already has what pip compiles.
        cache = dict(re.findall(r"^(\w+):\w+=(.+)", (BUILD / "CMakeCache.txt").read_text("utf-8"),
                                flags=re.MULTILINE))
        settings = [f"-D{name}={cache[name]}" for name in cache.keys() & {
            "CMAKE_CXX_COMPILER_LAUNCHER", "CMAKE_UNITY_BUILD", "QF_WARNINGS_AS_ERRORS"}]
        repository = self.home / "repository"
        if "QF_ABSEIL_SOURCE_DIR" in cache:
            (repository / "build/deps").mkdir(parents=True)
            (repository / "build/deps/abseil").symlink_to(cache["QF_ABSEIL_SOURCE_DIR"])
            settings.append("-DQF_ABSEIL_SOURCE_DIR=build/deps/abseil")
        self.commit(repository)
        self.install(f"git+{repository.as_uri()}#subdirectory=bindings/python",
                     "--config-settings", "build-dir=build", TMPDIR=self.home,
                     CMAKE_ARGS=" ".join(["-GNinja", *settings]), CMAKE_BUILD_PARALLEL_LEVEL=2,
                     CCACHE_BASEDIR=self.home)
        self.assert_repairs("env/bin/python", "repair.py")


if __name__ == "__main__":
    unittest.main()
