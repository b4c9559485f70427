"""report.html in headless Chromium. Every test also checks that the console stays empty."""

import json
import random
import re
from collections import Counter
from pathlib import Path
from statistics import fmean
from xml.etree import ElementTree

from selenium.webdriver import Keys

from browser import Browser
from harness import (DEMO, DEMO_COORDINATES, DEMO_TRUTH, SHARED, CommandTest, Word, needs_shared,
                     rows)

HOSTILE = ["</script><script>alert(1)</script>", "<img src=x onerror=alert(1)>", "<!--<script>",
           "{{data}}", "&amp;", "a\u2028b", "\\u003c", "'\"`${x}", "__proto__", "n0", "𝛼1",
           "\u202eright to left", "x" * 300]


class PageTest(CommandTest):
    browser: Browser

    @classmethod
    def setUpClass(cls) -> None:
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self) -> None:
        self.assertEqual(self.browser.console(), [])

    def open(self, *words: Word) -> Path:
        self.qf("repair", *words, "-o", "out")
        page = self.folder / "out/report.html"
        self.browser.open(page)
        self.assertEqual(self.browser.requests(), [page.resolve().as_uri()])
        self.assertNotRegex(self.browser.texts("main")[0], r"NaN|undefined|\[object")
        self.assertTrue(self.browser.evaluate("document.body.scrollWidth <= innerWidth"))
        return page

    def sections(self) -> list[str]:
        return self.browser.attributes("section", "id")

    def find(self, name: str) -> None:
        """By keyboard, in the box at the top."""
        self.browser.evaluate("document.querySelector('#finder input').value = ''")
        self.browser.type("#finder input", name + Keys.ENTER)

    def column(self, section: str, title: str) -> list[str]:
        place = self.browser.texts(f"{section} th").index(title) + 1
        return self.browser.texts(f"{section} td:nth-child({place})")

    def read_cell(self, figure: str, row: str, column: str) -> str:
        """Walks with the arrow keys to a named cell of a heat map, and gives what it says."""
        names = [self.browser.texts(f"{figure} .{axis}-names text") for axis in ("row", "column")]
        self.browser.focus(f"{figure} .pad")
        self.browser.keys(Keys.UP * len(names[0]), Keys.LEFT * len(names[1]),
                          Keys.DOWN * names[0].index(row), Keys.RIGHT * names[1].index(column))
        return self.browser.texts(f"{figure} .readout")[0]

    def layers(self, count: int, size: int) -> list[Word]:
        """Layers that each feed the next, one to one. Their names are not in that order."""
        names = [f"L{7 * layer % count}" for layer in range(count)]
        arcs = [f"{source}n{i}>{target}n{i}" for source, target in zip(names, names[1:])
                for i in range(size)]
        classes = [(f"{name}n{i}", name) for name in names for i in range(size)]
        return [self.graph(" ".join(arcs)), "--classes",
                self.table("layers.tsv", [("node", "class"), *classes])]


class SmallCircuitTest(PageTest):
    def test_every_section_of_the_demo(self) -> None:
        self.open(DEMO, "--truth", DEMO_TRUTH)
        self.assertIn("4 edits", self.browser.texts("h1")[0])
        self.assertEqual(self.sections()[0], "network")
        self.assertLessEqual({"base", "matrix", "curve", "truth", "classes", "focus", "edits"},
                             set(self.sections()))
        self.assertEqual(self.browser.count("#network .box"), 26)
        self.assertEqual(self.browser.count("#base .box"), 6)
        self.assertEqual(self.browser.count("#curve .chosen"), 2)
        self.assertEqual(self.browser.texts("#truth .rows")[0].count("recovered"), 6)

    def test_before_and_after(self) -> None:
        self.open(DEMO, "--classes", DEMO_TRUTH)
        self.assertEqual([self.browser.count(f"#network .stage .{kind}")
                          for kind in ("added", "removed")], [3, 1])
        names = [row["node"] for row in rows(self.folder / "out/classes.tsv")]
        for moment, graph in ("Before", DEMO), ("After", self.folder / "out/repaired.tsv"):
            self.browser.press("#network", moment)
            drawn = [[names[int(end)] for end in ends.split()]
                     for ends in self.browser.attributes("#network .stage .arrow", "data-ends")]
            self.assertCountEqual(drawn, [[row["source"], row["target"]] for row in rows(graph)])

    def test_a_selected_node_shows_its_classmates_and_its_edits(self) -> None:
        self.open(DEMO, "--classes", DEMO_TRUTH)
        self.browser.click("#network [aria-label=Motor2]")
        self.assertEqual(self.browser.texts("#details h3"), ["Motor2"])
        details = self.browser.texts("#details")[0]
        self.assertIn("Motor1, Motor3, Motor4, Motor5", details)
        self.assertRegex(details, "DriveR → Motor2.*4 of 5")
        self.browser.focus("#network [aria-label=Brake1]")
        self.browser.keys(Keys.ENTER, Keys.TAB, Keys.ENTER)
        self.assertEqual(self.browser.texts("#details h3"), ["Brake2"])

    def test_the_matrix_counts_parallel_arcs(self) -> None:
        self.open(self.graph("s>a s>a s>a s>b s>b s>b s>c s>c t>s"),
                  "--classes", self.partition("s", "t", "a b c"))
        for moment, counts, marks in [("Before", "3321", 0), ("Edits", "3321", 1),
                                      ("After", "3331", 0)]:
            self.browser.press("#matrix", moment)
            self.assertCountEqual(self.browser.texts("#matrix .count"), counts)
            self.assertEqual(self.browser.count("#matrix .under"), marks)

    def test_arcs_have_heads_and_edges_none(self) -> None:
        for options, paths in ("", 2), ("--undirected", 1):
            self.open(self.graph("a>b"), *options.split())
            self.assertEqual(self.browser.count("#network .stage .arrow path"), paths)

    def test_filters(self) -> None:
        self.open(DEMO, "--classes", DEMO_TRUTH)
        self.browser.type("#edits input", "touch5")
        self.browser.type("#classes input", "brake2")
        self.assertEqual(self.browser.texts("#edits tbody .node"), ["Touch5", "Motor5"])
        self.assertEqual(self.browser.texts("#classes tbody .node"), ["Brake1", "Brake2", "Brake3"])

    def test_coordinates_place_the_nodes(self) -> None:
        self.open(DEMO, "--classes", DEMO_TRUTH, "--coordinates", DEMO_COORDINATES)
        places = [[float(number) for number in re.findall(r"-?[\d.]+", transform)]
                  for transform in self.browser.attributes("#network .box", "transform")]
        drawn = dict(zip(self.browser.attributes("#network .box", "aria-label"), places))
        scale = (drawn["Touch2"][0] - drawn["Touch1"][0]) / 20
        for row in rows(DEMO_COORDINATES):
            at, origin = drawn[row["node"]], drawn["Muscle1"]
            self.assertAlmostEqual(at[0] - origin[0], scale * (float(row["x"]) - 5))
            self.assertAlmostEqual(origin[1] - at[1], scale * float(row["y"]))

    def test_names_stay_text_in_the_page_and_in_what_it_saves(self) -> None:
        arcs = [("hub", name, "</style><b>") for name in HOSTILE[1:]] + [(HOSTILE[0], "", "")]
        graph = self.table("<i>.tsv", [("source", "target", "label"), *arcs])
        known = self.table("known.tsv", [("node", "class"), ("hub", "<hr>"),
                                         *((name, "<br>") for name in HOSTILE)])
        self.open(graph, "--classes", known, "--truth", known)
        self.assertCountEqual(self.browser.texts("#classes .node"), [*HOSTILE, "hub"])
        for name in HOSTILE:
            self.browser.press("#classes", name)
            self.assertEqual(self.browser.texts("#chosen-node h3"), [name])
        self.assertEqual(self.browser.texts("img, i, hr"), [])
        self.assertEqual(self.browser.count("script"), 2)
        for figure in "network", "base", "matrix", "members", "neighbourhood":
            saved = ElementTree.fromstring(self.browser.saved(f"{figure}.svg"))
            self.assertEqual(saved.tag, "{http://www.w3.org/2000/svg}svg")
            self.assertRegex("".join(saved.itertext()), "hub|<hr>")

    def test_graphs_with_little_or_odd_to_draw(self) -> None:
        for arcs in "", "a>", "a>a", "a>b a>b b>a b>b a>c":
            for options in map(str.split, ["", "--undirected --class-count 1", "--method views"]):
                if not arcs and "--class-count" in options:
                    continue
                with self.subTest(arcs=arcs, options=options):
                    self.open(self.graph(arcs), *options)

    def test_a_class_without_a_name_is_called_and_found_by_its_nodes(self) -> None:
        self.open(DEMO)
        self.assertCountEqual(self.column("#classes", "Class"), [
            "Touch*", "Relay1/2/3/4", "DriveL/R", "Motor*", "Brake1/2/3", "Muscle*"])
        for query in "drivel/r", "class 1":
            self.find("Motor1")
            self.find(query)
            self.assertEqual(self.browser.texts("#focus h2"), ["Inside DriveL/R"])

    def test_a_narrow_screen(self) -> None:
        self.browser.resize(400)
        self.addCleanup(self.browser.resize, 1400)
        self.open(DEMO, "--truth", DEMO_TRUTH)
        self.assertEqual(self.browser.count("#network .box"), 26)
        self.open(*self.layers(30, 3))


class OneClassTest(PageTest):
    def test_a_missing_and_a_stray_input_are_marked(self) -> None:
        self.open(self.graph("s>a s>b s>c t>a t>b t>c t>d u>b"),
                  "--classes", self.partition("a b c d", "s", "t", "u"))
        self.find("d")
        self.assertEqual([self.browser.count(f"#members .{mark}") for mark in ("missing", "stray")],
                         [1, 1])
        self.assertEqual(self.read_cell("#members", "▶ d", "c1"),
                         "d receives 0 arcs from c1. The repair makes it 1.")
        self.assertEqual(self.read_cell("#members", "b", "c3"),
                         "b receives 1 arc from c3: u. The repair makes it 0.")
        self.browser.keys(Keys.ENTER)
        self.assertEqual(self.browser.texts("#neighbourhood .box"), ["b", "s", "t", "u"])
        self.assertEqual(self.browser.count("#neighbourhood .removed"), 1)

    def test_a_large_class_opens_whole_and_its_odd_member_can_come_first(self) -> None:
        members = [f"m{i}" for i in range(70)]
        self.open(self.graph(" ".join(f"s>{name}" for name in members) + " t>m41"),
                  "--classes", self.partition(" ".join(members), "s", "t"))
        self.assertIn("70 members", self.browser.texts("#members svg")[0])
        self.browser.press("#focus", "With names")
        self.assertNotIn("m41", self.browser.texts("#members .row-names text"))
        self.browser.press("#focus", "Odd first")
        self.browser.press("#focus", "All 70")
        self.browser.focus("#members .pad")
        self.browser.keys(Keys.RIGHT)
        self.assertIn("m41 receives 1 arc from c2", self.browser.texts("#members .readout")[0])
        self.browser.keys(Keys.ENTER)
        self.assertEqual(self.browser.texts("#members .row-names text")[1], "▶ m41")
        self.assertTrue(self.browser.evaluate("document.activeElement.matches('#members .pad')"))

    def test_the_neighbourhood_gives_each_partner_its_share(self) -> None:
        self.open(self.graph("s>a s>b t>a t>b u>a u>b v>a v>b a>x b>x"),
                  "--classes", self.partition("a b", "s t u", "v", "x"))
        self.find("c0")
        self.assertEqual(self.browser.texts("#neighbourhood text"),
                         ["c0", "2 nodes", "75%", "c1", "6 in all", "25%", "c2", "2 in all", "From",
                          "100%", "c3", "2 in all", "To"])


class FindingsTest(PageTest):
    def percents(self, section: str, title: str = "Probability") -> list[int]:
        return [int(text.strip("<>%")) for text in self.column(section, title)]

    def test_predictions_come_likeliest_first(self) -> None:
        arcs = [f"s{i}>t{j}" for i in range(6) for j in range(6) if (i, j) != (2, 3)]
        words: list[Word] = [self.graph(" ".join(arcs)), "--classes",
                             self.partition("s0 s1 s2 s3 s4 s5", "t0 t1 t2 t3 t4 t5")]
        self.open(*words)
        self.assertEqual(self.column("#predictions", "Arc")[0], "s2 → t3")
        self.assertEqual(self.column("#predictions", "In the repair")[0], "yes")
        self.assertEqual(self.percents("#predictions"), sorted(self.percents("#predictions"))[::-1])

    def test_predictions_that_are_asked_for_are_those_of_qf_predict(self) -> None:
        self.open(DEMO, "--classes", DEMO_TRUTH, "--predictions", 8)
        expected = rows(self.qf("predict", DEMO, "--classes", DEMO_TRUTH, "--top", 8))
        self.assertEqual(self.column("#predictions", "Arc"),
                         [f"{row['source']} → {row['target']}" for row in expected])
        removals = [row for row in expected if row["edit"] == "remove"]
        self.browser.press("#predictions", f"spurious ({len(removals)})")
        self.assertEqual(self.column("#predictions", "It may be"), ["− spurious"] * len(removals))

    def test_edits_come_likeliest_first_here_and_in_the_summary(self) -> None:
        self.open(DEMO, "--classes", DEMO_TRUTH)
        edits = rows(self.folder / "out/edits.tsv")
        edits.sort(key=lambda row: -float(row["probability"]))
        expected = [f"{row['source']} → {row['target']}" for row in edits]
        self.assertEqual(self.column("#edits", "Arc"), expected)
        printed = re.findall(r"\w+ -> \w+", self.qf("repair", DEMO, "--classes", DEMO_TRUTH))
        self.assertEqual([arc.replace("->", "→") for arc in printed], expected)

    def test_weights_and_their_signs(self) -> None:
        graph = self.table("g.tsv", [
            ("source", "target", "strength"), ("s", "a", 2.5), ("s", "b", 2.5), ("s", "c", 9),
            ("t", "a", -4), ("t", "b", -4)])
        self.open(graph, "--weight", "strength", "--classes", self.partition("a b c", "s", "t"))
        self.assertCountEqual(self.column("#edits", "Edit"), ["− weaken 6.5", "+ add 4"])
        self.assertEqual(self.read_cell("#members", "c", "c1"),
                         "c receives weight 9 from c1: s. The repair makes it 2.5.")
        self.browser.press("#edits", "weaken (1)")
        self.assertEqual(self.column("#edits", "Why"), [
            "c gets 9 in all from c1; the repair gives 2.5 to each of c0. The choice was forced."])
        self.assertIn("makes it 4", self.read_cell("#members", "c", "c2 (negative)"))
        self.assertEqual([self.browser.count(f"#members .{mark}") for mark in ("over", "missing")],
                         [1, 1])

    def test_a_broken_building_block_is_drawn_with_its_edit(self) -> None:
        self.open(self.graph("r>a r>b r>c a>a a>b r>r q>q q>r s>x s>y s>s s>q q>s r>s"),
                  "--classes", self.partition("a b c", "x y", "r", "q", "s"))
        self.assertEqual(self.browser.texts("#blocks h3"),
                         ["feed-forward n = 1, ℓ = 1", "star n = 0, ℓ = 1"])
        self.browser.press("#blocks", "broken (1)")
        self.assertCountEqual(self.browser.texts("#blocks .box"), "rabc")
        self.assertEqual(self.browser.count("#blocks .arrow.added"), 1)

    def test_a_tangled_building_block_is_drawn_by_its_fibres(self) -> None:
        senders = [f"s{i}" for i in range(9)]
        arcs = [f"{sender}>{target} a>{sender}" for sender in senders for target in "ab"]
        self.open(self.graph(" ".join(arcs)), "--classes", self.partition("a b", " ".join(senders)))
        card = "#blocks .card:has([aria-label='Save block-0.svg'])"
        self.assertEqual(self.browser.texts(f"{card} .box"), ["c02 nodes", "c19 nodes"])
        self.assertEqual(self.browser.texts(f"{card} .arrow"), ["9", "2"])

    def tissue(self) -> list[Word]:
        """Three types in a row with scattered strengths, a few nodes of each known, and one node
        between the last two."""
        draw = random.Random(1)
        arcs = [(f"{source}{i}", f"{target}{j}", draw.randint(3, 12))
                for source, target in zip("ab", "bc") for i in range(25) for j in range(25)
                if draw.random() < 0.5]
        arcs += [("a0", "odd", 1), ("b0", "odd", 1)]
        given = [("a1", "eye"), ("a2", "eye"), ("b1", "relay"), ("c1", "motor")]
        return [self.table("g.tsv", [("source", "target", "w"), *arcs]), "--weight", "w",
                "--model", "tissue", "--known", self.table("k.tsv", [("node", "class"), *given])]

    def test_the_model_and_the_confidence_are_those_of_the_tables(self) -> None:
        self.open(*self.tissue())
        self.assertRegex(self.browser.texts("h1")[0], r"fall into \d+ classes")
        self.assertIn("the tissue model", self.browser.texts("#cautions")[0])
        written = rows(self.folder / "out/classes.tsv")
        eye = fmean(float(row["confidence"]) for row in written if row["class_name"] == "eye")
        shown = dict(zip(self.column("#classes", "Class"), self.percents("#classes", "Confidence")))
        self.assertAlmostEqual(shown["eye"], 100 * eye, delta=1)
        doubtful = [row["node"] for row in written if float(row["confidence"]) < 0.9]
        self.assertIn("odd", doubtful)
        self.assertCountEqual(self.column("#doubts", "Node"), doubtful)

    def test_known_types_are_told_from_inferred_ones(self) -> None:
        self.open(*self.tissue())
        written = rows(self.folder / "out/classes.tsv")
        for title, flag in ("Known", "1"), ("Inferred", "0"):
            shown = zip(self.column("#known", "Type"), map(int, self.column("#known", title)))
            self.assertEqual(dict(shown),
                             Counter(row["class_name"] for row in written if row["known"] == flag))
        self.find("b1")
        self.assertIn("Its type was known.", self.browser.texts("#chosen-node")[0])
        self.assertIn("▶ ● b1", self.browser.texts("#members .row-names text"))
        self.find("b2")
        self.assertRegex(self.browser.texts("#chosen-node")[0], "in relay.*inferred with")

    def test_significance_is_shown_only_when_asked_for(self) -> None:
        self.open(DEMO)
        self.assertNotIn("significance", self.sections())
        self.open(DEMO, "--samples", 3)
        test = self.json("significance", DEMO, "--samples", 3)
        saved = json.loads((self.folder / "out/summary.json").read_text())["significance"]
        self.assertEqual(saved, {key: test[key] for key in saved})
        self.assertIn(f"here: {test['gain']['observed']:.3g}", self.browser.texts(".contrast")[0])


class LargeNetworkTest(PageTest):
    def test_it_leads_with_the_classes_in_the_order_of_the_flow(self) -> None:
        self.open(*self.layers(12, 5))
        self.assertEqual(self.sections()[:3], ["class-map", "classes", "focus"])
        self.assertNotIn("network", self.sections())
        self.assertEqual(self.browser.texts("#class-map .row-names text"),
                         [f"L{7 * layer % 12}" for layer in range(12)])
        self.assertIn("1 arc after the repair", self.read_cell("#class-map", "L2", "L7"))
        self.browser.keys(Keys.ENTER)
        self.assertEqual(self.browser.texts("#focus h2"), ["Inside L2"])

    def test_classes_that_keep_to_themselves_stand_together(self) -> None:
        arcs = [f"n{a}>n{b}" for a in range(60) for b in range(60) if a != b and a % 3 == b % 3]
        self.open(self.graph(" ".join(arcs) + " n0>n1 n1>n2"),
                  "--classes", self.partition(*(f"n{i}" for i in range(60))))
        blocks = [int(name[1:]) % 3 for name in self.browser.texts("#class-map .row-names text")]
        self.assertEqual(blocks, [0] * 20 + [1] * 20 + [2] * 20)

    def test_the_table_sorts_and_pages_through_every_class(self) -> None:
        self.open(*self.layers(30, 2))
        self.browser.press("#classes thead", "Class")
        first = self.column("#classes", "Class")
        self.browser.press("#classes", "Next")
        self.assertEqual(first + self.column("#classes", "Class"), [f"L{i}" for i in range(30)])
        self.browser.press("#classes thead", "Class")
        self.assertEqual(self.column("#classes", "Class")[0], "L29")

    def test_any_node_of_a_packed_page_can_be_found(self) -> None:
        self.qf("synth", "blocks", "g", "--base-nodes", 500, "--smallest", 90, "--largest", 90)
        page = self.open("g.tsv", "--classes", "g-truth.tsv", "--truth", "g-truth.tsv")
        self.assertLess(page.stat().st_size, 3_000_000)
        self.assertIn("45,000", self.browser.texts("#figures")[0])
        node = rows(self.folder / "out/edits.tsv")[-1]["target"]
        self.find(node)
        self.assertIn(f"▶ {node}", self.browser.texts("#members .row-names text"))
        senders = {row["source"] for row in rows(self.folder / "g.tsv") if row["target"] == node}
        drawn = self.browser.attributes("#neighbourhood .box", "aria-label")
        self.assertLessEqual(senders, set(drawn))
        self.browser.press("#class-map", "All 500")
        self.browser.click("#class-map .pad")
        self.assertEqual(self.browser.count("#class-map .row-names text"), 50)

    @needs_shared
    def test_the_larva_agrees_with_its_file(self) -> None:
        graph, truth = SHARED / "data/typed/larva.tsv", SHARED / "data/typed/larva-truth.tsv"
        page = self.open(graph, "--classes", truth)
        self.assertLess(page.stat().st_size, 5_000_000)
        types = {row["node"]: row["class"] for row in rows(truth)}
        sizes = Counter(types.values())
        arcs = sum(types.get(row["source"]) == "PN" and types.get(row["target"]) == "KC"
                   for row in rows(graph))
        self.assertIn(f"{arcs / sizes['KC']:.3g} as measured",
                      self.read_cell("#class-map", "KC", "PN"))
        self.assertEqual(self.column("#classes", "Size"),
                         [str(size) for _, size in sizes.most_common(15)])
