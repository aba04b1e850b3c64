"""Requests to the screwcad workers. The core brings its own CAD kernel, so it never runs inside FreeCAD."""

import json
import queue
import subprocess
import tempfile
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from functools import partial
from typing import IO, Any, cast

import FreeCAD

from . import protocol
from .core import Cancelled, CoreMissing, ScrewcadError, translate, worker_command, worker_environment


class _Requests:
    def __init__(self, send: Callable[..., Any]) -> None:
        self._send = send

    def __getattr__(self, operation: str) -> Callable[..., Any]:
        return partial(self._send, operation)


class Job(Future):
    def __init__(self, operation: str, arguments: dict[str, Any]) -> None:
        super().__init__()
        self.line = json.dumps(
            {"protocol": protocol.PROTOCOL, "operation": operation, "arguments": arguments}
        ).encode()
        self.command = worker_command()
        self.stopped = False


class Worker:
    """One process, started on demand and again if it dies. It ends when FreeCAD's end of its pipe closes."""

    def __init__(self) -> None:
        self.process: subprocess.Popen[bytes] | None = None
        self._log: IO[bytes] | None = None
        self._jobs: queue.SimpleQueue[Job] | None = None
        #: Ask and wait. With the GUI, the window stays alive and the user can cancel.
        self.ask = cast(protocol.Operations, _Requests(self._call))

    def submit(self, request: Callable[[protocol.Operations], object]) -> Job:
        """Ask in the background."""
        return cast(Job, request(cast(protocol.Operations, _Requests(self._submit))))

    def _submit(self, operation: str, **arguments: Any) -> Job:
        job = Job(operation, arguments)
        if self._jobs is None:
            self._jobs = queue.SimpleQueue()
            # A daemon, unlike an executor's thread, does not keep FreeCAD from closing.
            threading.Thread(target=self._serve, args=(self._jobs,), daemon=True).start()
        self._jobs.put(job)
        return job

    def _call(self, operation: str, **arguments: Any) -> Any:
        job = self._submit(operation, **arguments)
        try:
            if FreeCAD.GuiUp and not wait([job], timeout=0.1).done:
                from .progress import progress

                with progress(translate("screwcad", "screwcad is working…")) as tick:
                    while not wait([job], timeout=0.02).done:
                        tick(None)
            return job.result()
        finally:
            self.stop(job)

    def stop(self, job: Job) -> None:
        """Give up a job. The kernel cannot be interrupted, so one in hand costs the process."""
        if not job.cancel() and not job.done():
            job.stopped = True
            if process := self.process:
                process.kill()

    def _serve(self, jobs: queue.SimpleQueue[Job]) -> None:
        while True:
            job = jobs.get()
            if job.set_running_or_notify_cancel():
                try:
                    job.set_result(self._run(job))
                except Exception as error:
                    job.set_exception(error)

    def _run(self, job: Job) -> Any:
        reply = self._exchange(job) or self._exchange(job)
        if reply is None:
            said = self._last_words()
            # The second is how a Python before 3.11 ends its refusal of -P.
            if "No module named" in said or "-h' for more information" in said:
                raise CoreMissing(said)
            raise ScrewcadError(translate("screwcad", "The screwcad worker stopped. {}").format(said).strip())
        if "error" in reply:
            raise ScrewcadError(**reply["error"])
        if "fault" in reply:
            raise ScrewcadError(translate("screwcad", "screwcad failed: {}").format(reply["fault"]))
        return reply["result"]

    def _exchange(self, job: Job) -> dict[str, Any] | None:
        """The reply, or `None` if the process ended first."""
        if self.process is None or self.process.args != job.command or self.process.poll() is not None:
            self._end()
            self._start(job.command)
        assert self.process and self.process.stdin and self.process.stdout
        with suppress(OSError, ValueError):
            if not job.stopped:
                self.process.stdin.write(job.line + b"\n")
                self.process.stdin.flush()
                return dict(json.loads(self.process.stdout.readline()))
        self._end()
        if job.stopped:
            raise Cancelled
        return None

    def _start(self, command: list[str]) -> None:
        self._log = tempfile.TemporaryFile()  # noqa: SIM115
        try:
            self.process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                env=worker_environment(),
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        except OSError as error:
            raise CoreMissing(f"{command[0]}: {error.strerror}") from None

    def _end(self) -> None:
        if process := self.process:
            self.process = None
            process.kill()
            with suppress(OSError, ValueError):
                process.communicate()

    def _last_words(self) -> str:
        assert self._log
        self._log.seek(0)
        return "".join(self._log.read().decode(errors="replace").strip().splitlines()[-1:])


#: Never loads the kernel, so that the panels' checks do not wait behind a build.
checker = Worker()
builder = Worker()
