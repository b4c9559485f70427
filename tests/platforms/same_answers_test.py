"""One input and one seed give the same bytes here as on linux-x64, from every kind of work."""

import random
import shutil

from release import DEMO, PLATFORM, ROOT, ReleaseTest, qf_on

RETINA = "retina.csv --weight synapses"


def weighted_edges() -> tuple[str, str]:
    """An undirected graph whose weights are no round numbers, and three classes for it."""
    draw = random.Random(1)
    pairs = draw.sample([(a, b) for a in range(24) for b in range(a)], 90)
    rows = "".join(f"{a},{b},{draw.expovariate(1)}\n" for a, b in pairs)
    return ("source,target,weight\n" + rows,
            "node,class\n" + "".join(f"{node},{node % 5 % 3}\n" for node in range(24)))


class SameAnswersTest(ReleaseTest):
    def assert_same(self, *lines: str) -> None:
        results = []
        for platform, threads in ("linux-x64", 1), (PLATFORM, 2):
            folder = self.folder / platform
            shutil.copytree(ROOT / "docs/examples", folder)
            shutil.copy(DEMO, folder)
            for name, text in zip(("edges.csv", "thirds.csv"), weighted_edges()):
                (folder / name).write_text(text, encoding="utf-8")
            for number, line in enumerate(lines):
                # A report names the options, so the count of threads may not be one of them.
                options = [] if " -o " in line else ["--threads", threads]
                output = self.execute(qf_on(platform), *line.split(), *options, cwd=folder)
                self.assertTrue(output or line.startswith("synth"), line)
                (folder / f"output of {number}, {line}").write_text(output, encoding="utf-8")
            results.append(self.contents(platform))
        self.assertEqual(sorted(results[0]), sorted(results[1]))
        for name, content in results[0].items():
            self.assertEqual(content.splitlines(True), results[1][name].splitlines(True), name)

    def test_edits_model(self) -> None:
        self.assert_same("synth blocks g --base-nodes 12 --largest 8 --noisy-arcs 10 --seed 3",
                         "repair g.tsv --model edits --seed 7 --truth g-truth.tsv --json -o out",
                         "equiv demo.tsv --margins", "equiv demo.tsv --confidence",
                         "frontier demo.tsv")

    def test_tissue_model(self) -> None:
        self.assert_same(f"repair {RETINA} --model tissue --seed 7 --json -o out",
                         f"equiv {RETINA} --model tissue --known retina-known.csv --confidence")

    def test_twins_model(self) -> None:
        self.assert_same(f"equiv {RETINA} --model twins --seed 7 --margins")

    def test_choice_of_model(self) -> None:
        self.assert_same(f"equiv {RETINA} --margins")

    def test_predictions(self) -> None:
        self.assert_same(f"predict {RETINA} --classes retina-truth.csv --top 300 --seed 7")

    def test_views(self) -> None:
        self.assert_same("distances demo.tsv --depth 4", "frontier demo.tsv --method views",
                         "repair demo.tsv --method views --linkage average --json")

    def test_undirected_repairs(self) -> None:
        repair = "repair edges.csv --undirected --classes thirds.csv --json"
        self.assert_same(f"{repair} --remove-cost 0.7 -o plain",
                         f"{repair} --weight weight --add-cost 1.3 -o weighted")

    def test_specimens(self) -> None:
        self.assert_same("synth blocks a --base-nodes 5 --noisy-arcs 2 --seed 3",
                         "synth blocks b --base-nodes 5 --noisy-arcs 4 --seed 3",
                         "repair a.tsv b.tsv --json -o out")

    def test_analyses(self) -> None:
        self.assert_same("significance demo.tsv --samples 3 --json",
                         "blocks regulations.csv --samples 9",
                         "synchrony regulations.csv --exact --activity expression.csv",
                         "synchrony demo.tsv --samples 2",
                         "compare retina-truth.csv retina-known.csv --json")
