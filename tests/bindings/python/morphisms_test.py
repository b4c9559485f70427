"""Homomorphisms and planted graphs."""

import unittest

import qf
from support import DEMO, Case, cells

# y lacks the second input that x has.
GRAPH = [(1, "x"), (2, "x"), (1, "y")]
BASE = [("in", "out"), ("in", "out")]
IMAGES = {1: "in", 2: "in", "x": "out", "y": "out"}


class MorphismTest(Case):
    def test_one_of_the_callers_own(self) -> None:
        morphism = qf.Morphism(GRAPH, BASE, IMAGES)
        self.assertEqual(morphism.images, IMAGES)
        self.assertEqual((morphism.excess, morphism.deficiency), (0, 1))
        self.assertEqual((morphism.is_surjective, morphism.is_fibration), (True, False))
        self.assertEqual(cells(morphism.repair().edits, "source", "target", "change"),
                         [(2, "y", 1)])

    def test_arcs_may_be_sent_to_one_copy(self) -> None:
        morphism = qf.Morphism(GRAPH, BASE, IMAGES, arc_copies=[0, 0, 0])
        self.assertEqual((morphism.excess, morphism.deficiency), (1, 2))
        self.assertFalse(morphism.is_surjective)

    def test_errors_in_weight(self) -> None:
        graph = qf.Graph([("a", "x", 2.5), ("a", "y", 1.75)], weight=True)
        morphism = qf.Morphism(graph, qf.Graph([(0, 1, 2.0)], weight=True), [0, 1, 1])
        self.assertEqual((morphism.weight_excess, morphism.weight_deficiency), (0.5, 0.25))

    def test_what_is_no_homomorphism_is_refused(self) -> None:
        for images, cause in (({1: "in"}, "2 has none"),
                              (IMAGES | {2: "up"}, "'up' is not among"),
                              (IMAGES | {"y": "in"}, "'y'")):
            with self.assertRaisesRegex(ValueError, cause):
                qf.Morphism(GRAPH, BASE, images)

    def test_the_steps_one_at_a_time_make_the_same_repair(self) -> None:
        graph = qf.Graph(DEMO)
        whole = qf.repair(graph)
        morphism = qf.quasifibration(graph, whole.classes)
        self.assertEqual(morphism.images, dict(whole.classes))
        self.assertEqual((morphism.excess, morphism.deficiency), (1, 3))
        self.assertEqual(cells(morphism.repair().edits, "target", "change"),
                         cells(whole.edits, "target", "change"))
        exact = qf.minimum_fibration(whole.repaired)
        self.assertTrue(exact.is_fibration)
        self.assertEqual(len(exact.base), 6)


class PlantedTest(Case):
    def test_without_noise_the_truth_is_the_fibres(self) -> None:
        for graph, truth in qf.Planted.scale_free(8, 2, 5, 0), qf.Planted.blocks(6, 3, 9, 0):
            self.assertLess(truth.class_count, len(graph))
            self.assertEqual(qf.compare(qf.fibres(graph), truth).ari, 1)

    def test_the_seed_chooses_the_graph(self) -> None:
        arcs = [cells(qf.Planted.blocks(6, 3, 9, 0.1, seed=seed).graph.arcs) for seed in (1, 1, 2)]
        self.assertEqual(arcs[0], arcs[1])
        self.assertNotEqual(arcs[0], arcs[2])


if __name__ == "__main__":
    unittest.main()
