"""The options of `strutwork run` that spread its analyses over processes or a cluster."""

import argparse
import multiprocessing
import signal
import sys
import time
from collections.abc import Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from contextlib import contextmanager

from strutwork.errors import InputError

# Seconds to wait for a scheduler, and then for its first worker.
_PATIENCE = 10
# Windows cannot wait on more processes at once.
_MAX_JOBS_ON_WINDOWS = 61


def add_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("many runs").add_mutually_exclusive_group()
    group.add_argument("--jobs", metavar="N", type=int, default=1, help="run in N processes")
    group.add_argument("--scheduler", metavar="ADDRESS", help="run on the Dask cluster at this address")


@contextmanager
def executor_for(arguments: argparse.Namespace) -> Iterator[Executor | None]:
    if not 1 <= arguments.jobs <= 1024:
        raise InputError(f"--jobs must be from 1 to 1024, not {arguments.jobs}")
    if arguments.scheduler:
        with _cluster(arguments.scheduler) as executor:
            yield executor
    elif arguments.jobs > 1:
        # Ctrl-C is for this process, which then ends the workers.
        pool = ProcessPoolExecutor(
            min(arguments.jobs, _MAX_JOBS_ON_WINDOWS) if sys.platform == "win32" else arguments.jobs,
            multiprocessing.get_context("spawn"),
            signal.signal,
            (signal.SIGINT, signal.SIG_IGN),
        )
        try:
            yield pool
        finally:
            for worker in multiprocessing.active_children():
                worker.terminate()
            pool.shutdown()
    else:
        yield None


@contextmanager
def _cluster(address: str) -> Iterator[Executor]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask: install Strutwork with its 'dask' extra") from None
    try:
        client = Client(address, timeout=_PATIENCE, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"--scheduler: no Dask scheduler answers at '{address}' ({error})") from None
    with client:
        deadline = time.monotonic() + _PATIENCE
        while not client.nthreads():
            if time.monotonic() > deadline:
                raise InputError(
                    f"--scheduler: the Dask scheduler at '{address}' has no workers; "
                    f"start one with: dask worker {address}"
                )
            time.sleep(0.1)
        yield client.get_executor(pure=False)
