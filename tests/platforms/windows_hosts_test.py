"""The manual's examples on Windows, each from its package and on its language's own runtime."""

import os
import shutil
import subprocess
import sys

from release import BUILD, DEMO, ON, PATIENCE, PLATFORM, ROOT, ReleaseTest, packaged

WINDOWS = BUILD / "deps/windows"
GRAPH = "réseau.tsv"


class Host(ReleaseTest):
    language: str

    def setUp(self) -> None:
        super().setUp()
        shutil.copytree(ROOT / "bindings" / self.language / "examples", self.folder,
                        dirs_exist_ok=True)
        shutil.copy(DEMO, self.folder / GRAPH)
        self.environment = {**os.environ, "WINEPATH": f"{WINDOWS};{WINDOWS / 'Library/bin'}",
                            "NUGET_PACKAGES": str(BUILD / "deps/nuget")}

    def windows(self, *words: object) -> str:
        return self.execute(ON, PLATFORM, *words, env=self.environment).replace("\r\n", "\n")

    def assert_repairs(self, *program: object) -> None:
        expected = self.execute(BUILD / "platforms/linux-x64/tests/bin/repair_example", GRAPH)
        self.assertIn(" -> ", expected)
        self.assertEqual(self.windows(*program, GRAPH), expected)


class Dotnet(Host):
    language = "dotnet"

    def test_self_contained_example(self) -> None:
        # The cache keeps the large runtime, but must not keep an earlier build of this version.
        shutil.rmtree(BUILD / "deps/nuget/qf", ignore_errors=True)
        for words in (["new", "console", "--no-restore", "--no-update-check", "-o", "repair"],
                      ["add", "repair", "package", "Qf", "--source", str(BUILD / "dist")]):
            self.execute("dotnet", *words, env=self.environment)
        (self.folder / "Repair.cs").replace(self.folder / "repair/Program.cs")
        self.execute("dotnet", "publish", "repair", "--runtime", PLATFORM, "--self-contained",
                     "-o", "made", "--disable-build-servers", "-p:InvariantGlobalization=true",
                     "-p:DisableTransitiveFrameworkReferenceDownloads=true", "-p:NuGetAudit=false",
                     f"-p:RestoreAdditionalProjectSources={BUILD / 'dist'}", env=self.environment)
        self.assert_repairs("made/repair.exe")


class Java(Host):
    language = "java"

    def test_example_and_its_copies_of_the_library(self) -> None:
        shutil.copy(packaged("qf-*[0-9].jar"), self.folder / "qf.jar")
        (self.folder / "Stay.java").write_text("""class Stay {
            public static void main(String[] args) throws Exception {
              System.out.println(qf.Library.version()); System.in.read(); } }""")
        self.execute("javac", "--release", 17, "-cp", "qf.jar", "Repair.java", "Stay.java")
        temporary = self.folder / "tmp"
        temporary.mkdir()
        java = [str(WINDOWS / "Library/lib/jvm/bin/java.exe"), "-Djava.io.tmpdir=tmp", "-cp",
                "qf.jar;."]
        with subprocess.Popen([str(ON), PLATFORM, *java, "Stay"], cwd=self.folder,
                              env=self.environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT) as staying:
            assert staying.stdout
            self.assertRegex(staying.stdout.readline(), rb"^\d+\.\d+\.\d+")
            (held,) = temporary.iterdir()
            self.assert_repairs(*java, "Repair")
            self.assertTrue(held.exists())
            staying.communicate(b"\n", PATIENCE)
        self.assert_repairs(*java, "Repair")
        (left,) = temporary.iterdir()
        self.assertNotEqual(left, held)


class Python(Host):
    language = "python"

    def test_wheel(self) -> None:
        self.execute(sys.executable, "-m", "pip", "install", "--no-index", "--no-deps",
                     "--no-cache-dir", "--target", ".", "--platform", "win_amd64", "--find-links",
                     packaged("qf-*-win_amd64.whl").parent, "qf")
        self.assert_repairs(WINDOWS / "python.exe", "repair.py")
