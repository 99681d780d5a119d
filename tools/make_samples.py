"""Write the sample batches again: `python tools/make_samples.py [FOLDER]`."""

import argparse
from pathlib import Path

from samples.batches import write_samples, write_small

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Write the sample batches again.")
    parser.add_argument("folder", nargs="?", type=Path)
    if folder := parser.parse_args().folder:
        write_samples(folder)
    else:
        repo = Path(__file__).resolve().parents[1]
        write_samples(repo / "sample_batches")
        write_small(repo / "tests" / "data" / "small" / "batch_sample_valid")
