"""Starting a worker's process. This imports little, so that the worker can load while its parent does."""

import subprocess
import sys
import tempfile

PIPE_BYTES = 2**18


class Spawned:
    """A worker that waits for its first message. `log` gets all that it prints."""

    def __init__(self) -> None:
        self.log = tempfile.TemporaryFile()  # noqa: SIM115
        # In a session of its own: Ctrl-C reaches only us, and one signal ends all that the engine started.
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", f"{__package__}.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self.log,
            start_new_session=True,
            # Our reading thread must wait for its turn after each read; small pipes would stall the engine.
            pipesize=PIPE_BYTES,
        )

    def discard(self) -> None:
        with self.log, self.process:
            self.process.kill()
