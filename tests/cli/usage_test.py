"""The help, and command lines that are wrong."""

import re
import shlex
import shutil
import subprocess

from harness import COMMANDS, DEMO, DEMO_TRUTH, PATIENCE, QF, ROOT, CommandTest, Word


def flags(text: str) -> set[str]:
    return set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", text))


class HelpTest(CommandTest):
    def help_pages(self) -> list[str]:
        return [self.qf("--help"), *(self.qf(command, "--help") for command in COMMANDS)]

    def test_overview_lists_every_command(self) -> None:
        listing = self.qf("--help").split("Commands:\n")[1].split("\n\n")[0]
        self.assertEqual([line.split()[0] for line in listing.splitlines()], COMMANDS)

    def test_every_way_of_asking_gives_the_same_help(self) -> None:
        self.assertEqual(self.qf("help"), self.qf("-h"))
        self.assertEqual(self.qf("help", "repair"), self.qf("repair", "absent.tsv", "--help"))

    def test_version(self) -> None:
        self.assertRegex(self.qf("--version"), r"^qf \d+\.\d+\.\d+\n$")

    def test_every_example_runs(self) -> None:
        shutil.copy(DEMO, self.folder / "network.tsv")
        shutil.copy(DEMO_TRUTH, self.folder / "truth.tsv")
        arcs = [line.replace("\t", ",") for line in DEMO.read_text().splitlines()[1:]]
        self.file("connectome.csv", "pre,post,type,synapses\n" + "".join(
            f"{arc},{'chemical' if i % 4 else 'electrical'},{1 + i % 3}\n"
            for i, arc in enumerate(arcs)))
        self.table("activity.tsv", [(line.split()[0], i, i % 3, i % 5)
                                    for i, line in enumerate(DEMO_TRUTH.read_text().splitlines())])
        define = f'qf() {{ {shlex.quote(str(QF))} "$@"; }}'
        for text in self.help_pages():
            examples = re.findall(r"^  (qf .*)$", text, re.MULTILINE)
            self.assertTrue(examples, text)
            for example in examples:
                done = subprocess.run(["bash", "-o", "pipefail", "-c", f"{define}; {example}"],
                                      cwd=self.folder, capture_output=True, timeout=PATIENCE)
                self.assertEqual(done.returncode, 0, (example, done.stderr))
                self.assertNotIn(b"no effect", done.stderr)

    def test_every_flag_has_a_sentence_of_help(self) -> None:
        for command in COMMANDS:
            entries = re.findall(r"^  -.*(?:\n {25}.*)*", self.qf(command, "--help"), re.MULTILINE)
            self.assertTrue(entries, command)
            for entry in entries:
                self.assertRegex(" ".join(entry.split()).split(" One of ")[0], r" [A-Z].* .*\.$")

    def test_every_flag_in_the_manual_exists(self) -> None:
        offered = {command: flags(self.qf(command, "--help")) for command in COMMANDS}
        anywhere = flags("".join(self.help_pages()))
        for page in ROOT / "README.md", *ROOT.glob("docs/*.md"):
            text = page.read_text(encoding="utf-8")
            # Code that starts with another program's name has that program's flags.
            for code in re.findall(r"(?m)^\$ (?:\./run )?qf [^|\n]*|^qf .*|`[^`\n]+`", text):
                words = re.sub(r"^(\$ )?(\./run )?qf ", "", code.strip("`")).split() or [""]
                if words[0] in offered or words[0].startswith("--"):
                    self.assertLessEqual(flags(code), offered.get(words[0], anywhere), (page, code))


class BadUsageTest(CommandTest):
    def test_exits_with_2_and_names_the_fault(self) -> None:
        cases: list[tuple[list[Word], str]] = [
            ([], "a command is missing"),
            (["repare"], "did you mean 'repair'"),
            (["fibers", DEMO], "did you mean 'fibres'"),
            ([DEMO], "qf repair"),
            (["--quiet", "repair", DEMO], "a command must come before --quiet"),
            (["repair", DEMO, "-o", "-"], "not standard output"),
            (["repair"], "GRAPH is missing"),
            (["fibres", DEMO, "out"], "unexpected argument 'out'"),
            (["repair", DEMO, "--class_count", 4], "did you mean '--class-count'"),
            (["repair", DEMO, "--truth", "--json"], "--truth needs a value"),
            (["repair", DEMO, "--truth"], "--truth needs a value"),
            (["repair", DEMO, "--method", "magic"], "likelihood or views"),
            (["repair", DEMO, "--seed", 1, "--seed", 2], "more than once"),
            (["repair", DEMO, "--add-cost", "nan"], "--add-cost"),
            (["repair", DEMO, "--remove-cost", -1], "--remove-cost"),
            (["repair", DEMO, "--memory-limit", "lots"], "such as 500M"),
            (["repair", "-", "--classes", "-"], "both be standard input"),
            (["equiv", DEMO, "--class-count", 0], "at least 1"),
            (["equiv", DEMO, "--class-count", 2**40], "--class-count"),
            (["equiv", DEMO, "--min-classes", 5, "--max-classes", 3], "--min-classes"),
            (["fibres", DEMO, "--depth", "2.5"], "a whole number"),
            (["fibres", DEMO, "--threads", 10**6], "--threads"),
            (["info", DEMO, "--where", "type"], "COL=V1,V2"),
            (["synth", "blocks", "x", "--smallest", 5, "--largest", 2], "from 5 to 2"),
        ]
        for words, cause in cases:
            with self.subTest(words):
                self.assert_fails(words, cause, status=2)

    def test_an_idle_option_is_pointed_out_even_when_quiet(self) -> None:
        done = self.run_qf("equiv", DEMO, "--linkage", "average", "--quiet")
        self.assertIn("--linkage has no effect without --method views", done.stderr)
