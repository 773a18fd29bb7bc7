"""Time whole processes. This needs a POSIX terminal and wait4; ges itself does not."""

import fcntl
import os
import pty
import select
import statistics
import struct
import subprocess
import termios
import time


def to_exit(command):
    """Seconds and peak megabytes."""
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"failed: {command[:4]}")
    return time.perf_counter() - started, usage.ru_maxrss / 1024


def to_text(command, text):
    """Seconds until the text is drawn on an 80×24 terminal."""
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 80, 0, 0))
    environment = os.environ | {"TERM": "xterm-256color"}
    started, seen = time.perf_counter(), b""
    process = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs, env=environment)
    try:
        while text.encode() not in seen:
            if not select.select([ours], [], [], 20)[0]:
                raise SystemExit(f"never drew {text!r}: {command[:4]}")
            seen += os.read(ours, 65536)
        return time.perf_counter() - started, 0
    finally:
        process.kill()
        process.wait()
        os.close(ours)
        os.close(theirs)


def side_by_side(ours, theirs, runs):
    """The median seconds of each, taking turns after one warm-up, and our peak megabytes."""
    pairs = [(ours(), theirs()) for _ in range(runs + 1)][1:]
    medians = [statistics.median(pair[side][0] for pair in pairs) for side in (0, 1)]
    return (*medians, max(pair[0][1] for pair in pairs))
