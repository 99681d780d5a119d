"""`inspect`: identify, validate, describe and assess any file, with no NDNP profile involved."""

import os
from pathlib import Path
from typing import Unpack

from ndnp.assess.examine import Options, inspect_file, unread
from ndnp.assess.gather import gather
from ndnp.assess.integrity import Promises
from ndnp.assess.policy import read_policy
from ndnp.assess.reporting import fill_report
from ndnp.collection.paths import PathLike
from ndnp.errors import NdnpError
from ndnp.files.windows import as_written
from ndnp.findings import Report
from ndnp.formats.registry import module_named
from ndnp.work.runner import Crash, Runner, RunOptions, Task


def inspect(
    *paths: PathLike,
    policy: PathLike | None = None,
    manifest: PathLike | None = None,
    depositor: str | None = None,
    deep: bool = False,
    module: str | None = None,
    schemas: PathLike | None = None,
    checksums: bool = False,
    **run: Unpack[RunOptions],
) -> Report:
    """Inspect files, folders and archives. Bags among them are checked against their manifests.

    The report is `ok` if no file is invalid, changed, missing or unlisted; or, given a policy, if
    that accepts every file.
    """
    if not paths:
        raise NdnpError("There is nothing to inspect: give a path.")
    if depositor is not None and policy is None:
        raise NdnpError("A depositor is a section of a policy: give the policy too.")
    if schemas is not None and not os.path.isdir(schemas):  # noqa: PTH112 (it never raises)
        raise NdnpError(f"{schemas} is not a folder. Give the folder of the DTDs and schemas.")
    if module is not None:
        module_named(module)
    options = Options(deep, module, None if schemas is None else Path(schemas).resolve(), checksums)
    rules = None if policy is None else read_policy(Path(policy), depositor)
    report = Report("inspect", list(map(as_written, paths)))
    gathered = gather(report.paths)
    promises = Promises(gathered, None if manifest is None else Path(manifest))
    if not gathered.items and not promises.faults:
        raise NdnpError(f"There is no file in {', '.join(report.paths)}.")
    inspections, tasks = {}, {}
    for path, item in gathered.items.items():
        shown = gathered.shown(path) or path.name
        if item.fault:
            inspections[path] = unread(shown, item.fault)
        else:
            arguments = (path, shown, promises.algorithms(path), options)
            tasks[path] = Task(inspect_file, arguments, shown, item.size)
    with Runner(**run) as runner:
        runner.total = sum(task.weight for task in tasks.values())
        for (path, task), result in zip(tasks.items(), runner.run(tasks.values()), strict=True):
            crashed = isinstance(result, Crash)
            inspections[path] = unread(task.path, result.fault) if crashed else result
    fill_report(report, inspections, gathered, promises, rules)
    return report
