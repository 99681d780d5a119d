"""Build the Windows installer and the portable zip, or pin the wheels that go into them."""

import argparse
import sys
import tempfile
from pathlib import Path

from installer import REPO, BuildError
from installer.build import build
from installer.wheels import PINS, write_pins


def main() -> None:
    parser = argparse.ArgumentParser(prog="python dev.py installer", description=__doc__)
    job = parser.add_mutually_exclusive_group(required=True)
    job.add_argument("python", nargs="?", type=Path, help="python.org's embeddable zip (amd64)")
    job.add_argument("--pin", action="store_true", help="pin the newest wheels, and build nothing")
    parser.add_argument("--out", type=Path, default=REPO / "dist", help="by default, dist")
    options = parser.parse_args()
    if options.pin:
        with tempfile.TemporaryDirectory() as scratch:
            write_pins(Path(scratch))
        print(PINS)
    else:
        print(*build(options.python, options.out), sep="\n")


if __name__ == "__main__":
    try:
        main()
    except BuildError as error:
        sys.exit(str(error))
