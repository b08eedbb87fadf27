"""Follows docs/tutorial.md in an empty folder, beside a link to this checkout.

An `sh` block is run, and a `rust` block is saved under the path that ends the sentence before it.
A `console` block installs tools or needs a board, and is left out.
"""

import os
import pty
import re
import select
import subprocess
import sys
import tempfile
import termios
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"(?:`(?P<path>[\w/.]+)`:\n\n)?```(?P<language>\w+)\n(?P<body>.*?)```", re.DOTALL)
ANSWER_SECONDS = 120

# For each command that needs a person: what to wait for on the terminal with the keys to press then, and the exit code.
DIALOGUES = {
    "cargo run --example live": ([("Escape", "abc"), ("bytes", "\x1b")], 0),
    "cargo run --example board-check ssd1803a": ([("q (quit)", "q\n"), ("Please send this report", "")], 1),
}


def converse(command: str, folder: Path) -> None:
    """Runs a command in a pseudo-terminal, and fails unless it asks what is expected and ends as expected."""
    keyboard, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (50, 160))
    process = subprocess.Popen(
        command.split(), cwd=folder, stdin=terminal, stdout=terminal, stderr=terminal, start_new_session=True
    )
    script, exit_code = DIALOGUES[command]
    shown = ""
    deadline = time.monotonic() + ANSWER_SECONDS
    while (script or process.poll() is None) and time.monotonic() < deadline:
        if select.select([keyboard], [], [], 0.1)[0]:
            shown += os.read(keyboard, 65536).decode(errors="replace")
        if script and script[0][0] in shown:
            os.write(keyboard, script.pop(0)[1].encode())
            shown = ""
    process.kill()
    if process.wait() != exit_code or script:
        sys.exit(f"{command}: exit {process.returncode}, still waiting for {script}, after\n{shown[-2000:]}")


def follow(command: str, folder: Path) -> Path:
    """Runs one line of the tutorial, and gives the folder that the next one runs in."""
    print(f"$ {command}", flush=True)
    if command.startswith("cd "):
        return Path(os.path.normpath(folder / command.removeprefix("cd ")))
    if command in DIALOGUES:
        subprocess.run(["cargo", "build", *command.split()[2:4]], cwd=folder, check=True)
        converse(command, folder)
    elif command.startswith("cargo build") and (folder / "memory.x").exists():
        # This also installs the target.
        cargo = [str(ROOT / ".ci/cargo-cross"), "thumbv6m-none-eabi"]
        subprocess.run([*cargo, *command.split()[1:]], cwd=folder, check=True)
    else:
        subprocess.run(["bash", "-ec", command], cwd=folder, check=True)
    return folder


def main() -> None:
    os.environ.update(CARGO_TARGET_DIR=str(ROOT / "target/outside"), CARGO_TERM_QUIET="true", TERM="xterm-256color")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "ssd").symlink_to(ROOT)
        for block in BLOCK.finditer((ROOT / "docs/tutorial.md").read_text()):
            if block["language"] == "sh":
                for command in block["body"].splitlines():
                    folder = follow(command, folder)
            elif block["language"] == "rust":
                file = folder / block["path"]
                file.parent.mkdir(exist_ok=True)
                file.write_text(block["body"])
    print("the tutorial works")


if __name__ == "__main__":
    main()
