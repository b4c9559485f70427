"""Options, progress, Ctrl-C, threads, lifetimes and loading."""

import copy
import gc
import os
import signal
import subprocess
import sys
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any, Callable

import qf
from qf import _native
from support import DATA, DEMO, Case, cells

ENDLESS = 1_000_000  # samples, which would take hours


def import_error(preparation: str = "", **environment: str) -> str:
    return subprocess.run([sys.executable, "-B", "-c", f"{preparation}\nimport qf"], text=True,
                          env={**os.environ, **environment}, stderr=subprocess.PIPE).stderr


class ControlTest(Case):
    def test_every_setter_has_a_keyword(self) -> None:
        for prefix in "qf_options_set_", "qf_read_options_set_":
            setters = {key.removeprefix(prefix) for key in dir(_native) if key.startswith(prefix)}
            self.assertGreater(len(setters), 10)
            # The package sets these itself.
            self.assertLessEqual(setters - {"cancel", "cost", "execution", "partial"},
                                 qf.Options.__annotations__.keys())

    def test_bad_options_are_named(self) -> None:
        cases: list[tuple[Any, type[Exception], str]] = [
            ({"seeed": 1}, TypeError, "did you mean 'seed'"),
            ({"seed": 1.5}, TypeError, "seed"),
            ({"add_cost": "1"}, TypeError, "add_cost"),
            ({"add_cost": -1}, ValueError, "add_cost= must be"),
            ({"method": "views", "confidence": True}, ValueError,
             'confidence=True needs method="likelihood"'),
            ({"class_count": 2**32 + 3}, ValueError, "class_count: .* 32 bits"),
            ({"model": "x"}, ValueError, "auto, edits, tissue, twins"),
            ({"progress": True}, TypeError, "progress must be"),
            ({"weight": "w"}, TypeError, "already made"),
            ({"method": "views", "memory_limit": 1}, qf.LimitExceededError, "memory limit")]
        graph = qf.Graph(DEMO)
        for options, error, message in cases:
            with self.subTest(message), self.assertRaisesRegex(error, message):
                qf.repair(graph, **options)
        with self.assertRaises(IndexError):
            qf.frontier(graph).partition(-1)
        with self.assertRaises(OSError):
            graph.write(self.folder / "absent" / "g.tsv")

    def test_progress_is_heard_on_the_calling_thread_and_may_stop_the_call(self) -> None:
        heard = []

        def progress(phase: str, done: int, total: int) -> None:
            heard.append((threading.current_thread(), bool(phase), 0 <= done <= (total or done)))
            raise KeyError("enough")

        with self.assertRaisesRegex(KeyError, "enough"):
            qf.significance(qf.Graph(DEMO), ENDLESS, progress=progress)
        self.assertEqual(heard, [(threading.current_thread(), True, True)])
        self.assertEqual(threading.active_count(), 1)

    def test_every_read_can_be_stopped_and_has_the_memory_limit(self) -> None:
        def progress(phase: str, done: int, total: int) -> None:
            if phase == "reading rows":
                raise KeyError("enough")

        graph = qf.Graph(DEMO)
        classes = qf.fibres(graph)
        reads: list[Callable[..., object]] = [
            partial(qf.Graph, DEMO), partial(qf.fibres, DEMO),
            partial(qf.repair, graph, DATA / "demo-truth.tsv"),
            partial(qf.equiv, graph, known=DATA / "demo-truth.tsv"),
            partial(qf.repair, graph, keep=DEMO),
            partial(qf.synchrony, classes, self.folder / "activity.csv")]
        (self.folder / "activity.csv").write_text(
            "node,a,b,c\n" + "".join(f"{node},1,2,4\n" for node in graph.nodes), encoding="utf-8")
        for read in reads:
            with self.subTest(read):
                self.assertRaisesRegex(KeyError, "enough", read, progress=progress)
                self.assertRaisesRegex(qf.LimitExceededError, "^reading ", read, memory_limit=9)

    def test_ctrl_c_stops_a_call_during_which_other_threads_run(self) -> None:
        graph = qf.Graph(DEMO)
        self.addCleanup(signal.signal, signal.SIGINT,
                        signal.signal(signal.SIGINT, signal.default_int_handler))
        timer = threading.Timer(0.2, signal.raise_signal, [signal.SIGINT])
        with self.assertRaises(KeyboardInterrupt):
            timer.start()
            qf.significance(graph, ENDLESS, threads=1)
        timer.join()
        self.assertEqual(threading.active_count(), 1)
        self.assertEqual(qf.repair(graph).cost, 4)

    def test_threads_share_a_graph(self) -> None:
        graph = qf.Graph(DEMO)
        with ThreadPoolExecutor(4) as pool:
            edits = list(pool.map(lambda threads: cells(qf.repair(graph, threads=threads).edits),
                                  [1, 2, 3, 4]))
        self.assertEqual(edits, [cells(qf.repair(graph).edits)] * 4)

    def test_native_memory_is_freed_once_and_no_sooner(self) -> None:
        def results() -> int:
            gc.collect()
            return sum(isinstance(each, _native.qf_result) for each in gc.get_objects())

        before = results()
        fibres = qf.repair(DEMO).fibres
        self.assertEqual((results(), len(fibres.groups)), (before, 6))
        with self.assertRaisesRegex(TypeError, "cannot be pickled"):
            copy.deepcopy(fibres)

    def test_an_unsupported_platform_is_named_and_may_supply_a_library(self) -> None:
        elsewhere = "import platform; platform.machine = lambda: 'riscv64'"
        self.assertRegex(import_error(elsewhere), "ImportError: .* linux-riscv64.* QF_LIBRARY")
        (library,) = Path(qf.__file__).parent.glob("native/*/*")
        self.assertEqual(import_error(elsewhere, QF_LIBRARY=str(library)), "")
        self.assertRegex(import_error(QF_LIBRARY=str(DEMO)), "ImportError: qf cannot load .*demo")


if __name__ == "__main__":
    unittest.main()
