"""qf repair: its files, its summary, and its costs and constraints."""

import json
import random
from collections import Counter
from pathlib import Path

from harness import DEMO, DEMO_TRUTH, CommandTest, Word, groups, rows

FILES = {"classes.tsv", "edits.tsv", "repaired.tsv", "base.tsv", "summary.json", "report.html"}


def arcs(path: Path) -> Counter[str]:
    return Counter(f"{row['source']}>{row['target']}" for row in rows(path) if row["target"]
                   for _ in range(int(row.get("multiplicity", 1))))


class DemoTest(CommandTest):
    def test_the_files_agree_with_each_other(self) -> None:
        summary = self.json("repair", DEMO, "-o", "out", "--truth", DEMO_TRUTH)
        out = self.folder / "out"
        self.assertEqual({path.name for path in out.iterdir()}, FILES | {"margins.tsv"})
        self.assertEqual(json.loads((out / "summary.json").read_text()), summary)
        before, after = arcs(DEMO), arcs(out / "repaired.tsv")
        self.assertEqual(summary["excess"], (before - after).total())
        self.assertEqual(summary["deficiency"], (after - before).total())
        self.assertEqual(set(arcs(out / "edits.tsv")), set((before - after) + (after - before)))
        self.assertEqual(groups(out / "classes.tsv", "fibre"),
                         groups(self.qf("fibres", "out/repaired.tsv")))
        base = self.json("info", "out/base.tsv")
        self.assertEqual([base["nodes"], base["fibres"]], [summary["fibres"]] * 2)
        self.assertAlmostEqual(summary["truth"]["fibres"]["ami"], 1)

    def test_asking_for_files_does_not_change_the_result(self) -> None:
        for options in map(str.split, ["", "--method views", "--class-count 4", "--max-edits 2"]):
            with self.subTest(options):
                self.assertEqual(self.json("repair", DEMO, *options),
                                 self.json("repair", DEMO, *options, "-o", "out"))

    def test_a_second_run_leaves_nothing_stale_and_nothing_else_touched(self) -> None:
        self.qf("repair", DEMO, "-o", "out")
        self.file("out/notes.txt", "mine")
        self.qf("repair", DEMO, "-o", "out", "--classes", DEMO_TRUTH)
        self.assertEqual({path.name for path in (self.folder / "out").iterdir()},
                         FILES | {"notes.txt"})

    def test_classes_keep_their_names_and_can_be_given_again(self) -> None:
        self.qf("repair", DEMO, "--classes", DEMO_TRUTH, "-o", "out")
        written = self.folder / "out/classes.tsv"
        self.assertEqual({row["node"]: row["class_name"] for row in rows(written)},
                         {row["node"]: row["class"] for row in rows(DEMO_TRUTH)})
        self.assertEqual(self.json("repair", DEMO, "--classes", written)["classes"], 6)

    def test_summary_for_a_person(self) -> None:
        text = self.qf("repair", DEMO, "--classes", DEMO_TRUTH)
        self.assertIn("After 4 edits (8.0% of the arcs), the network has 6 fibres", text)
        self.assertRegex(text, r"add +Relay4 -> DriveL")
        self.assertRegex(text, r"remove +Touch5 -> Motor5")

    def test_a_repair_that_rewrites_the_graph_is_warned_of_once(self) -> None:
        done = self.run_qf("repair", DEMO, "--class-count", 1)
        self.assertIn("Warning:", done.stdout)
        self.assertEqual((done.stdout + done.stderr).count("the edits come to"), 1)

    def test_a_repair_past_max_edits_is_warned_of_once_with_its_cause(self) -> None:
        self.assertNotIn("Warning", self.qf("repair", DEMO, "--max-edits", 4))
        for output in "", "-o out":
            summary = self.json("repair", DEMO, "--max-edits", 4, "--surjective", *output.split())
            (notice,) = [notice for notice in summary["notices"] if "--max-edits" in notice]
            self.assertRegex(notice, "more than --max-edits, .* allow for --surjective$")

    def test_the_network_may_go_in_the_folder_but_not_over_its_files(self) -> None:
        words: list[Word] = ["repair", DEMO, "--classes", DEMO_TRUTH, "-o", "out", "--network"]
        self.assert_fails([*words, "out/../out/edits.tsv"], "will not overwrite out/edits.tsv")
        self.qf(*words, "out/marked.tsv")
        self.assertEqual({path.name for path in (self.folder / "out").iterdir()},
                         FILES | {"marked.tsv"})

    def test_a_stale_table_stays_if_it_is_an_input(self) -> None:
        self.qf("repair", DEMO, "-o", "out")
        self.qf("repair", DEMO, "--classes", "out/margins.tsv", "-o", "out")
        self.assertTrue((self.folder / "out/margins.tsv").exists())

    def test_a_notice_about_the_given_classes_is_not_repeated(self) -> None:
        done = self.run_qf("repair", DEMO, "--classes", self.partition("Touch1 Touch2 Absent"))
        self.assertEqual((done.stdout + done.stderr).count("Absent"), 1)

    def test_the_summary_names_the_close_calls(self) -> None:
        self.qf("synth", "scale-free", "g", "--noisy-arcs", 20)
        text = self.qf("repair", "g.tsv", "-o", "out")
        close = [row for row in rows(self.folder / "out/margins.tsv") if float(row["margin"]) < 2]
        self.assertRegex(text, f"{len(close)} nodes? may belong in another class")

    def test_the_marked_network_holds_the_arcs_of_both_graphs(self) -> None:
        summary = self.json("repair", DEMO, "--classes", DEMO_TRUTH, "--network", "marked.graphml")
        self.assertEqual(self.json("info", "marked.graphml")["arcs"],
                         summary["arcs"] + summary["deficiency"])


class LikeliestTest(CommandTest):
    def test_a_class_of_two_is_settled_by_the_evidence(self) -> None:
        """In a mirrored network, an arc on one side alone either lost its twin or is a stray."""
        draw = random.Random(1)
        ring = [(i, (i + step) % 100) for i in range(100) for step in range(1, 8)]
        near = [pair for pair in ring if draw.random() < 0.7]
        whole = {f"L{u}>L{v}" for u, v in near} | {f"R{u}>R{v}" for u, v in near}
        lost = {f"L{u}>L{v}" for u, v in draw.sample(near, 20)}
        strays = {f"R{u}>R{(u + draw.randrange(20, 80)) % 100}" for u in range(0, 100, 5)}
        self.qf("repair", self.graph(" ".join(whole - lost | strays)), "-o", "out", "--classes",
                self.partition(*(f"L{i} R{i}" for i in range(100))))
        edited = set(arcs(self.folder / "out/edits.tsv"))
        self.assertEqual(len(edited), 40)
        self.assertGreaterEqual(len(edited & (lost | strays)), 36)  # any fixed rule gets 20


class ConstraintTest(CommandTest):
    """Of the classmates x, y and z, only z lacks an arc from s."""

    def setUp(self) -> None:
        super().setUp()
        self.table("g.tsv", [("source", "target", "confidence"), ("s", "x", 0.25), ("s", "y", 0.25),
                             ("z", "end", 1)])
        self.words = ["repair", "g.tsv", "--classes", self.partition("s", "x y z", "end"),
                      "-o", "o"]

    def edits(self, *options: Word, stdin: str = "") -> list[str]:
        self.qf(*self.words, *options, stdin=stdin)
        return sorted(arcs(self.folder / "o/edits.tsv"))

    def test_one_addition_is_cheapest(self) -> None:
        self.assertEqual(self.edits(), ["s>z"])

    def test_each_option_can_tip_it_to_two_removals(self) -> None:
        cases: list[list[Word]] = [
            ["--add-cost", 3], ["--remove-cost", "0.25"], ["--cost", "confidence"],
            ["--noise", "spurious"], ["--forbid", self.graph("s>z")]]
        for options in cases:
            with self.subTest(options):
                self.assertEqual(self.edits(*options), ["s>x", "s>y"])

    def test_others_tip_it_back(self) -> None:
        for options in ["--keep", self.graph("s>x")], ["--noise", "missing"], ["--surjective"]:
            with self.subTest(options):
                self.assertEqual(self.edits("--add-cost", 3, *options), ["s>z"])

    def test_costs_are_read_from_a_graph_on_standard_input(self) -> None:
        self.words[1] = "-"
        self.assertEqual(self.edits("--cost", "confidence",
                                    stdin=(self.folder / "g.tsv").read_text()), ["s>x", "s>y"])

    def test_an_impossible_repair_names_the_nodes(self) -> None:
        self.assert_fails([*self.words, "--forbid", self.graph("s>z", "forbid.tsv"),
                           "--keep", self.graph("s>x", "keep.tsv")], "'x'", "'z'")

    def test_an_undirected_graph_counts_edges(self) -> None:
        text = self.qf("repair", self.graph("a>b b>c c>d d>e e>f"), "--undirected",
                       "--classes", self.partition("a b c d e f"))
        self.assertIn("The repair adds 1 edge.", text)
        self.assertRegex(text, "a -- f|f -- a")
