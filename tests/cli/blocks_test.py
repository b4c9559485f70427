"""qf blocks, qf synchrony and qf significance."""

import csv
import random
from collections import Counter, defaultdict
from typing import Iterable

from harness import DEMO, ROOT, SHARED, CommandTest, Word, needs_shared, rows

REGULON: list[Word] = [ROOT / "tests/data/regulon.csv", "--label", "mode", "--separate-sources"]
EXPRESSION = ROOT / "tests/data/regulon-expression.csv"


class BlocksTest(CommandTest):
    def test_names_every_kind(self) -> None:
        table = rows(self.qf("blocks", *REGULON))
        self.assertEqual(list(table[0])[:6], ["fibre", "n", "l", "kind", "nodes", "regulators"])
        self.assertEqual([" ".join(list(row.values())[1:6]) for row in table], [
            "1.618034 1 Fibonacci acidP,acidR acidS", "0 2 composite coatA,coatB sporE,sporF",
            "1 0 chain feoX,feoY,ironR ", "0 1 star hspA,hspB,hspC heatR",
            "0 1 star sporE,sporF sporM", "1 1 feed-forward sugA,sugB,sugC,sugR carb",
            "2 0 n=2 swA,swB "])
        fibres = {row["node"]: row["class"] for row in rows(self.qf("fibres", *REGULON))}
        for row in table:
            self.assertEqual({fibres[node] for node in row["nodes"].split(",")}, {row["fibre"]})

    def test_a_subgraph_reads_back_as_the_same_block(self) -> None:
        first = rows(self.qf("blocks", *REGULON))[0]
        block = self.file("block.tsv", self.qf("blocks", *REGULON, "--subgraph", first["fibre"]))
        self.assertEqual(rows(self.qf("blocks", block)), [{**first, "fibre": "0"}])

    def test_enrichment_is_the_same_in_both_tables_on_any_threads(self) -> None:
        kinds = {row.pop("kind"): row for row in
                 rows(self.qf("blocks", *REGULON, "--samples", 99, "--kinds", "--threads", 1))}
        self.assertEqual([row["count"] for row in kinds.values()], ["2", "1", "1", "1", "1", "1"])
        for row in rows(self.qf("blocks", *REGULON, "--samples", 99, "--threads", 3)):
            self.assertLessEqual(kinds[row["kind"]].items(), row.items())

    def test_says_which_arcs_broke_a_block(self) -> None:
        graph = self.graph("r>a r>b r>c a>a a>b")
        classes = self.partition("a b c")
        [row] = rows(self.qf("blocks", graph, "--classes", classes, "-q"))
        self.assertEqual((row["state"], row["broken_at"]), ("broken", row["fibre"]))
        self.assertRegex(row["broken_by"], r"^missing [abc]->c$")

    def test_awkward_names_come_back_whole(self) -> None:
        names = ['a,"b"', "c\td"]
        graph = self.table("g.tsv", [("source", "target"), *(("r", name) for name in names)])
        [row] = rows(self.qf("blocks", graph))
        self.assertEqual(next(csv.reader([row["nodes"]])), names)

    def test_refuses_what_would_mislead(self) -> None:
        self.assert_fails(["blocks", DEMO, "--repair", "--samples", 9], "exact fibres", status=2)
        self.assert_fails(["blocks", DEMO, "--subgraph", 999], "no block")
        for command in ("blocks", "significance"):
            self.assert_fails([command, DEMO, "--samples", 2_000_000], "at most", status=2)

    @needs_shared
    def test_regulators_of_a_real_network_are_those_of_its_file(self) -> None:
        path = SHARED / "data/formats/regulations.csv"
        inputs = defaultdict(set)
        for line in csv.DictReader(path.read_text(encoding="utf-8").splitlines()):
            inputs[line["gene"].strip()].add(line["regulator"].strip())
        table = rows(self.qf("blocks", path, "--source", "regulator", "--target", "gene",
                             "--label", "mode", "--separate-sources", "-q"))
        for row in table:
            nodes, regulators = (set(next(csv.reader([row[key]])))
                                 for key in ("nodes", "regulators"))
            self.assertEqual(regulators, set().union(*(inputs[node] for node in nodes)) - nodes)
            self.assertEqual(int(row["l"]), len(regulators))
        self.assertEqual(Counter(row["kind"] for row in table).most_common(1)[0][0], "star")


class SynchronyTest(CommandTest):
    def correlate(self, activity: Word) -> str:
        return self.qf("synchrony", *REGULON, "--exact", "--activity", activity, "-q")

    def test_a_repair_brings_classes_into_step(self) -> None:
        table = [row for row in rows(self.qf("synchrony", DEMO)) if row["size"] != "1"]
        self.assertLess(max(float(row["spread_repaired"]) for row in table), 1e-14)
        self.assertGreater(max(float(row["spread_measured"]) for row in table), 1e-3)
        self.assertGreater(min(float(row["spread_shuffled"]) for row in table), 1e-3)

    def test_finds_the_one_fibre_that_is_out_of_step(self) -> None:
        table = rows(self.correlate(EXPRESSION))
        self.assertEqual([row["nodes"] for row in table if row["synchronous"] == "no"], ["swA,swB"])
        self.assertEqual({row["size"] for row in table if row["synchronous"] == "NA"}, {"1"})

    def test_reads_the_layouts_that_people_have(self) -> None:
        head, *body = csv.reader(EXPRESSION.read_text().splitlines())
        across = list(zip(*body))
        layouts: dict[str, Iterable[Iterable[object]]] = {
            "no header": body,
            "as R writes it": [head[1:], *body],
            "as pandas writes it": [["", *head], *([i, *row] for i, row in enumerate(body))],
            "annotated": [["locus", "gene", "Length", "product", *head[1:]],
                          *([f"L{i}", row[0], 900 + i, "enzyme", *row[1:]]
                            for i, row in enumerate(body))],
            "names last": [row[::-1] for row in (head, *body)],
            "other genes": [head, ["elsewhere", *range(10)], *reversed(body)],
            "across": across,
            "across, with times": [["time", *across[0]],
                                   *([i / 2, *row] for i, row in enumerate(across[1:]))]}
        expected = self.correlate(EXPRESSION)
        for name, cells in layouts.items():
            with self.subTest(name):
                self.assertEqual(self.correlate(self.table("activity.tsv", cells)), expected)

    def test_names_the_fault_in_a_table(self) -> None:
        for text, words in [("gene,a,b,c\nswA,1,2,3\nswB,1,2,3\nhspA,1,x,3\n",
                             "line 4: column 'b'"),
                            ("gene,a,b,c\nswA,1,2,3\nswA,1,2,4\n", "line 3: 'swA' occurs"),
                            ("gene,a,b\nswA,1,2\nswB,2,1\n", "2 conditions"),
                            ("gene,a,b,c\nSWA,1,2,3\n", "--fold-case")]:
            with self.subTest(words):
                self.assert_fails(
                    ["synchrony", *REGULON, "--activity", self.file("bad.csv", text)], words)


class SignificanceTest(CommandTest):
    def test_hidden_fibres_are_significant(self) -> None:
        found = self.json("significance", DEMO, "--samples", 19)
        self.assertEqual((found["verdict"], found["p"]), ("symmetry", 0.05))
        self.assertEqual(found["z"], min(found["gain"]["z"], -found["scatter"]["z"]))
        self.assertLess(found["edits"]["observed"], found["edits"]["mean"])

    def test_communities_are_told_that_they_have_no_symmetry(self) -> None:
        chance = random.Random(1)
        graph = self.table("g.tsv", [("source", "target"), *(
            (f"n{a}", f"n{b}") for a in range(45) for b in range(45)
            if a != b and chance.random() < (0.35 if a % 3 == b % 3 else 0.01))])
        self.assertIn("No hidden symmetry was shown: the graph has groups",
                      self.qf("significance", graph, "--samples", 19))
        self.assertIn("no hidden symmetry", self.qf("repair", graph))
        self.assertNotIn("no hidden symmetry", self.qf("repair", DEMO))
