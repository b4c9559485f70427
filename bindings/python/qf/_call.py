"""Long calls. Python hears Ctrl-C only between its own instructions, so the library works on a
thread of its own while the caller's waits, passes on its progress, and cancels it if need be."""

import ctypes
import queue
import threading
from concurrent.futures import Future
from typing import Any, Callable, Optional, TypeVar

from . import _marshal, _native

Answer = TypeVar("Answer")
Progress = Callable[[str, int, int], object]

_PROGRESS_FN = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_int64,
                                ctypes.c_int64)
# A signal that lands on another thread, or any on Windows, does not end a wait.
_WAKE_SECONDS = 0.05


class Call:
    """The native options of one call, and the way to make it."""

    def __init__(self, progress: Optional[Progress] = None) -> None:
        if progress is not None and not callable(progress):
            raise TypeError("progress must be a function of (phase, done, total), such as print")
        self.options = _native.qf_options_new()
        self._progress = progress

    def run(self, function: Callable[..., Answer], *arguments: Any) -> Answer:
        """Calls a function whose last parameter is the options."""
        reports: queue.SimpleQueue[Optional[tuple[str, int, int]]] = queue.SimpleQueue()
        answer: Future[Answer] = Future()
        cancel = _native.qf_cancel_new()
        _native.qf_options_set_cancel(self.options, cancel)

        def report(_: object, phase: bytes, done: int, total: int) -> int:
            reports.put((_marshal.decode(phase), done, total))
            return 0

        def work() -> None:
            try:
                callback = _PROGRESS_FN(report) if self._progress is not None else None
                _native.qf_options_set_progress(self.options, callback, None)
                answer.set_result(function(*arguments, self.options))
            except BaseException as error:
                answer.set_exception(error)
            reports.put(None)

        worker = threading.Thread(target=work, name="qf")
        try:
            worker.start()
            self._relay(reports)
        finally:
            _native.qf_cancel_request(cancel)
            if worker.is_alive():
                worker.join()
        return answer.result()

    def read(self, function: Callable[..., Answer], path: _marshal.Path,
             graph: Optional[_native.qf_graph],
             how: Optional[_native.qf_read_options] = None) -> Answer:
        """Calls a function that reads a file for a graph, and takes only read options."""
        reading = how or _native.qf_read_options_new()

        def read(options: _native.qf_options) -> Answer:
            _native.qf_read_options_set_execution(reading, options)
            return function(path, graph, reading)

        return self.run(read)

    def _relay(self, reports: "queue.SimpleQueue[Optional[tuple[str, int, int]]]") -> None:
        while True:
            try:
                report = reports.get(timeout=_WAKE_SECONDS)
            except queue.Empty:
                continue
            if report is None or self._progress is None:
                return
            self._progress(*report)
