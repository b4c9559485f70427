"""Whatever goes wrong, the message is clear and the files already there stay whole."""

import contextlib
import os
import pty
import resource
import shutil
import signal
import subprocess
from typing import Any

from harness import DEMO, DEMO_TRUTH, PATIENCE, CommandTest, Word, command_line


class OverwriteTest(CommandTest):
    def test_an_input_is_never_replaced(self) -> None:
        self.qf("repair", DEMO, "--classes", DEMO_TRUTH, "-o", "out")
        shutil.copy(DEMO, self.folder / "g.tsv")
        os.symlink("g.tsv", self.folder / "soft.tsv")
        os.link(self.folder / "g.tsv", self.folder / "hard.tsv")
        cases: list[list[Word]] = [
            ["convert", "g.tsv", "./g.tsv"], ["convert", "g.tsv", "soft.tsv"],
            ["convert", "hard.tsv", "g.tsv"], ["repair", "g.tsv", "--network", "g.tsv"],
            ["repair", "out/repaired.tsv", "-o", "out"],
            ["repair", "g.tsv", "--classes", "out/classes.tsv", "-o", "out/"]]
        for words in cases:
            with self.subTest(words):
                self.assert_fails(words, "will not overwrite")

    def test_synth_spares_a_file_of_the_same_name(self) -> None:
        self.graph("a>b", "mine.tsv")
        self.assert_fails(["synth", "blocks", "mine"], "will not overwrite")

    def test_a_link_stays_a_link(self) -> None:
        os.symlink(self.file("real.csv", "old"), self.folder / "link.csv")
        self.qf("convert", self.graph("a>b"), "link.csv")
        self.assertEqual((self.folder / "real.csv").read_text(), "source,target\na,b\n")


class WriteFailureTest(CommandTest):
    def test_a_disk_that_fills_leaves_the_earlier_results(self) -> None:
        self.qf("repair", DEMO, "--method", "views", "--class-count", 3, "-o", "out")
        for limit, file in (100, "out/classes.tsv"), (20_000, "out/report.html"):
            self.assert_fails(
                ["repair", DEMO, "--classes", DEMO_TRUTH, "-o", "out"], file, "File too large",
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit)))

    def test_a_full_standard_output(self) -> None:
        with open("/dev/full", "w") as full:
            self.assert_fails(["fibres", DEMO], "standard output", "No space left", stdout=full)

    def test_a_closed_pipe(self) -> None:
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.assert_fails(["fibres", DEMO], "standard output", "Broken pipe", stdout=writer)

    def test_an_unwritable_folder_is_found_before_the_graph_is_read(self) -> None:
        # Permissions would not stop root, but nobody may make a folder inside a file.
        self.file("plain", "")
        self.assert_fails(["repair", "absent.tsv", "-o", "plain/out"], "plain")
        self.assert_fails(["convert", "absent.tsv", "nowhere/g.csv"], "nowhere/g.csv")

    def test_an_unknown_extension_is_found_before_the_graph_is_read(self) -> None:
        self.assert_fails(["repair", "absent.tsv", "--network", "g.png"], "g.png", ".graphml")

    def test_a_failure_takes_back_the_folders_that_it_made(self) -> None:
        self.assert_fails(["repair", "absent.tsv", "-o", "new/out"], "absent.tsv")


class InterruptTest(CommandTest):
    def start(self, *words: Word, **options: Any) -> subprocess.Popen[bytes]:
        process = self.enterContext(subprocess.Popen(command_line(words), cwd=self.folder,
                                                     **options))
        self.addCleanup(process.kill)
        return process

    def test_while_waiting_for_input(self) -> None:
        for number, status in (signal.SIGINT, 130), (signal.SIGTERM, 143), (signal.SIGHUP, 129):
            process = self.start("repair", "-", "-o", "out", stdin=subprocess.PIPE,
                                 stderr=subprocess.PIPE, bufsize=0,
                                 preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
            assert process.stdin and process.stderr
            # More than a pipe holds, so the command is reading by the time this returns.
            process.stdin.write(b"a\tb\n" * 500_000)
            process.send_signal(number)
            self.assertEqual(process.wait(PATIENCE), status)
            self.assertEqual(process.stderr.read(), b"qf: interrupted\n")
            self.assertEqual(self.contents(), {})

    def test_while_reading_a_second_file(self) -> None:
        # The library reads this pipe, which never ends while the test holds it open.
        os.mkfifo(self.folder / "places")
        process = self.start("repair", DEMO, "--coordinates", "places", "-o", "out",
                             stderr=subprocess.PIPE)
        with open(self.folder / "places", "wb", buffering=0) as pipe:
            process.send_signal(signal.SIGINT)
            with contextlib.suppress(BrokenPipeError):
                pipe.write(b"node,x,y\n")
            self.assertEqual(process.wait(PATIENCE), 130)

    def test_once_a_terminal_shows_progress(self) -> None:
        self.qf("synth", "blocks", "g", "--base-nodes", 200, "--largest", 20)
        self.qf("repair", DEMO, "--classes", DEMO_TRUTH, "-o", "out")
        before = self.contents()
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        # Hours of work, if it were left alone.
        process = self.start("repair", "g.tsv", "--method", "views", "--depth", 4, "-o", "out",
                             stderr=terminal)
        os.close(terminal)
        shown = b""
        while b" s  " not in shown:
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        while b"interrupted" not in shown:
            shown += os.read(screen, 1000)
        self.assertEqual(process.wait(PATIENCE), 130)
        self.assertRegex(shown, rb"\r\[[#.]+\] \d+ s  \w")
        self.assertRegex(shown, rb"\r +\rqf: interrupted")
        self.assertEqual(self.contents(), before)
