"""Several graphs of the same named nodes."""

import json
import math
import random
import unittest
from collections import Counter
from statistics import geometric_mean

from harness import CommandTest, groups, rows

Arcs = dict[tuple[str, str], float]

FIBRES, SIZE = 4, 60  # more sources than a repair would weigh of its own accord


def planted() -> Arcs:
    """Each node has two sources in the next fibre, and up to three in the one after."""
    draw = random.Random(1)
    return {(f"{(fibre + step) % FIBRES}.{source}", f"{fibre}.{target}"): 1
            for fibre in range(FIBRES) for target in range(SIZE)
            for step, count in ((1, 2), (2, fibre)) for source in draw.sample(range(SIZE), count)}


def nodes_of(arcs: Arcs) -> set[str]:
    return {node for arc in arcs for node in arc}


def noisy(arcs: Arcs, share: float, seed: int) -> Arcs:
    """Loses this share of the arcs, and gains as many."""
    draw, nodes = random.Random(seed), sorted(nodes_of(arcs))
    kept = {arc: weight for arc, weight in arcs.items() if draw.random() > share}
    while len(kept) < len(arcs):
        source, target = draw.sample(nodes, 2)
        kept[source, target] = 1
    return kept


class SpecimensTest(CommandTest):
    def files(self, *animals: Arcs) -> list[str]:
        return [self.table(f"{name}.tsv", [("source", "target", "w"),
                                           *((*arc, weight) for arc, weight in arcs.items())])
                for name, arcs in zip("abcdef", animals)]

    def truth(self) -> str:
        return self.table("truth.tsv", [("node", "class"),
                                        *((node, node[0]) for node in nodes_of(planted()))])

    def test_the_table_of_arcs_follows_the_definitions(self) -> None:
        draw = random.Random(2)
        animals: list[Arcs] = []
        for scale in (1, 30, 0.2):
            nodes = draw.sample("klmnopqrst", 8)
            animals.append({(u, v): scale * draw.choice([-1, 1, 2, 5]) for u in nodes for v in nodes
                            if draw.random() < 0.5})
        self.qf("repair", *self.files(*animals), "--weight", "w", "-o", "out")

        def total(own: Arcs, other: Arcs) -> float:
            return sum(abs(weight) for arc, weight in own.items() if set(arc) <= nodes_of(other))

        strengths = [geometric_mean(total(own, other) / total(other, own) for other in animals)
                     for own in animals]
        table = rows(self.folder / "out/arcs.tsv")
        self.assertEqual(len(table), len({(arc, weight > 0) for own in animals
                                          for arc, weight in own.items()}))
        for row in table:
            arc, sign = (row["source"], row["target"]), math.copysign(1, float(row["weight"]))
            weights = {i: sign * max(0, sign * own.get(arc, 0)) for i, own in enumerate(animals)
                       if set(arc) <= nodes_of(own)}
            present = sum(weight != 0 for weight in weights.values())
            self.assertEqual({i: float(row[f"in_{name}"]) for i, name in enumerate("abc")
                              if row[f"in_{name}"]}, weights)
            self.assertEqual((int(row["present"]), int(row["possible"])), (present, len(weights)))
            self.assertEqual(row["found_in"], "untested" if len(weights) == 1 else "every"
                             if present == len(weights) else "one" if present == 1 else "some")
            mean = sum(weight / strengths[i] for i, weight in weights.items()) / len(weights)
            self.assertAlmostEqual(float(row["weight"]) / mean, 1, places=4)
        summary = json.loads((self.folder / "out/summary.json").read_text())
        self.assertEqual(summary["found_in"], Counter(row["found_in"] for row in table))
        self.assertEqual(sum(own["peculiar"] for own in summary["specimens"]),
                         summary["found_in"]["one"])
        for own, strength in zip(summary["specimens"], strengths, strict=True):
            self.assertAlmostEqual(own["strength"], strength)
            repaired = self.folder / "out" / own["folder"]
            self.assertEqual(groups(self.qf("fibres", repaired / "repaired.tsv")),
                             groups(repaired / "classes.tsv", "fibre"))

    def test_together_they_show_the_classes_in_any_order(self) -> None:
        files = self.files(*(noisy(planted(), 0.15, seed) for seed in range(3)))
        together = self.qf("equiv", *files)
        self.assertEqual(self.qf("equiv", *reversed(files)), together)
        ami = [self.json("compare", "-", self.truth(), stdin=classes)["ami"]
               for classes in (together, self.qf("equiv", files[0]))]
        self.assertGreater(ami[0], 0.95)
        self.assertGreaterEqual(ami[0], ami[1])

    def test_a_repair_restores_the_arcs_that_the_others_have(self) -> None:
        whole = planted()
        lost = set(random.Random(3).sample(sorted(whole), 20))
        files = self.files({arc: 1 for arc in whole if arc not in lost}, whole, whole)

        def added(*options: str) -> set[tuple[str, str]]:
            self.qf("repair", *files, *options, "--classes", self.truth(), "-o", "out")
            self.assertEqual(rows(self.folder / "out/specimen-2/edits.tsv"), [])
            edits = rows(self.folder / "out/specimen-1/edits.tsv")
            self.assertEqual(len(edits), len(lost))
            return {(edit["source"], edit["target"]) for edit in edits if edit["edit"] == "added"}

        self.assertEqual(added(), lost)
        weighted = added("--weight", "w")  # where strengthening an arc is as cheap
        self.assertTrue(weighted <= lost and len(weighted) > len(lost) / 2, weighted)
        forbid = self.table("forbid.tsv", [("source", "target"), *lost])
        self.assertFalse(added("--forbid", forbid) & lost)

    def test_edges_labels_and_parallel_arcs_are_kept(self) -> None:
        def animal(name: str, edges: str) -> str:
            return self.table(name, [("source", "target", "type"),
                                     *(edge.split(",") for edge in edges.split())])

        files = [animal("a.tsv", "s,x,gap s,x,gap y,s,gap s,y,gap x,y,odd"),
                 animal("b.tsv", "x,s,gap x,s,gap s,y,gap s,s,chem")]
        self.qf("repair", *files, "--undirected", "--label", "type", "-o", "out",
                "--classes", self.partition("s", "x y"))
        self.assertEqual([" ".join(row[key] for key in ("source", "target", "label", "in_a",
                                                        "in_b"))
                          for row in rows(self.folder / "out/arcs.tsv")],
                         ["s s chem 0 1", "s x gap 2 2", "s y gap 2 1", "x y odd 1 0"])
        self.assertEqual([len(rows(self.folder / f"out/specimen-{i}/edits.tsv")) for i in (1, 2)],
                         [0, 1])

    def test_predictions_name_their_specimen_and_use_the_others(self) -> None:
        whole = planted()
        animals = [noisy(whole, 0.05, seed) for seed in range(3)]
        table = rows(self.qf("predict", *self.files(*animals), "--classes", self.truth(),
                             "--top", 120))
        chances = [float(row["probability"]) for row in table]
        self.assertEqual((len(table), chances), (120, sorted(chances, reverse=True)))
        self.assertEqual({row["specimen"] for row in table}, set("abc"))
        right = 0
        for row in table:
            arc, add = (row["source"], row["target"]), row["edit"] == "add"
            self.assertNotEqual(arc in animals["abc".index(row["specimen"])], add)
            right += (arc in whole) == add
        self.assertGreater(right, 110)

    def test_each_gets_a_network_and_its_own_predictions(self) -> None:
        whole = planted()
        lost = min(whole)
        files = self.files(whole, {arc: 1 for arc in whole if arc != lost}, whole)
        self.qf("repair", *files, "--classes", self.truth(), "-o", "out", "--network", "net.tsv",
                "--predictions", 1)
        for number in (1, 2, 3):
            network = rows(self.folder / f"net-{number}.tsv")
            added = [(row["source"], row["target"]) for row in network if row["edit"] == "added"]
            self.assertEqual(added, [lost] * (number == 2))
            page = (self.folder / f"out/specimen-{number}/report.html").read_text()
            listed = page.partition('"predictions":{"brief":false')[2].partition("]")[0]
            self.assertEqual(listed.count('"add":true'), int(number == 2))

    def test_a_later_run_leaves_no_specimen_of_an_earlier_one(self) -> None:
        def saved() -> set[str]:
            return {str(path.parent.relative_to(self.folder))
                    for path in self.folder.glob("out/**/*.*")}

        one = self.graph("a>b a>c")
        self.qf("repair", one, one, one, "-o", "out")
        self.qf("repair", one, one, "-o", "out")
        self.assertEqual(saved(), {"out", "out/specimen-1", "out/specimen-2"})
        self.qf("repair", one, "-o", "out")
        self.assertEqual(saved(), {"out"})
        self.assertFalse((self.folder / "out/arcs.tsv").exists())

    def test_specimens_that_do_not_fit_are_refused(self) -> None:
        one, other = self.graph("a>b a>c", "one.tsv"), self.graph("A>B", "other.tsv")
        self.assert_fails(["equiv", one, other], "'one'", "matched by name")
        self.assert_fails(["repair", one, "absent.tsv", "-o", "out"], "absent.tsv")
        self.qf("convert", one, "edges.tsv", "--undirected")
        self.assert_fails(["predict", one, "edges.tsv"], "'one' and 'edges' is undirected")
        self.assert_fails(["repair", one, one, "--samples", "9"], "qf significance", status=2)
        self.assert_fails(["repair", one, "out"], "no such file", "-o out")
        self.assert_fails(["repair", one, "."], "a folder", "-o .")
        self.assertIn("only the specimen 'one' has the node 'c'",
                      self.run_qf("equiv", one, self.graph("a>b")).stderr)
        names = [own["name"] for own in self.json("repair", one, one)["specimens"]]
        self.assertEqual(names, ["one", "one-2"])


if __name__ == "__main__":
    unittest.main()
