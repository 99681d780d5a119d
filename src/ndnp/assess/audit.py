"""Many inspected files in sum."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from ndnp.assess.levels import lowest
from ndnp.findings import InspectedFile


def summarise(files: Sequence[InspectedFile]) -> dict[str, Any]:
    by_format = defaultdict(list)
    for file in files:
        by_format[file.puid or file.format].append(file)
    formats = [
        {"format": first.format, "version": first.version, "puid": first.puid, **_totals(group)}
        for group in by_format.values()
        for first in group[:1]
    ]
    formats.sort(key=lambda row: (-row["files"], str(row["format"]), str(row["puid"])))
    integrity = Counter(file.integrity for file in files)
    return {
        **_totals(files, members=False),
        "integrity": dict(sorted(integrity.items())),
        "formats": formats,
    }


def _totals(files: Sequence[InspectedFile], members: bool = True) -> dict[str, Any]:
    """Without `members`, the bytes in an archive are not counted a second time."""
    return {
        "files": len(files),
        "bytes": sum(file.size or 0 for file in files if members or not file.archive),
        "status": dict(sorted(Counter(file.status for file in files).items())),
        "ingest_level": lowest(file.ingest_level for file in files),
    }
