"""Write the sample batches again: `python tools/make_samples.py [FOLDER]`."""

import argparse
from pathlib import Path

from samples.batches import write_samples

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Write the sample batches again.")
    default = Path(__file__).resolve().parents[1] / "sample_batches"
    parser.add_argument("folder", nargs="?", type=Path, default=default)
    write_samples(parser.parse_args().folder)
