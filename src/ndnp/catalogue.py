"""The bundled rules: for each id its severity, meaning, source and remedy."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from ndnp.findings import Fault, Finding, Severity
from ndnp.resources import PROFILES

#: The folder of the rules that hold under every profile, and that none can change.
COMMON = "common"
#: The rules whose faults `ndnp correct --safe` mends, beside those on embedded RDF.
_MENDED_SAFELY = {
    *("alto.language-two-letter", "batch.unlisted-object", "file.wrong-case"),
    *("issue.presence-wording", "path.backslash", "path.roundabout", "oni.path-space"),
}
#: And those that it mends when only the spelling is at fault.
_RESPELLED_SAFELY = {"alto.language", "batch.lccn", "mods.lccn", "oni.date"}


@cache
def read_folder(name: str) -> dict[str, Any]:
    """Merge the TOML files of one folder of `profiles/` into one document."""
    import tomllib

    merged: dict[str, Any] = {"rules": {}, "schematron": []}
    for path in sorted((PROFILES / name).glob("*.toml")):
        part = tomllib.loads(path.read_text(encoding="utf-8"))
        merged["rules"].update(part.pop("rules", {}))
        merged["schematron"] += part.pop("schematron", [])
        merged.update(part)
    for rule, entry in merged["rules"].items():
        if "fix" in entry and (rule in _MENDED_SAFELY or rule[3:8] == ".rdf-"):
            entry["fix"] += " `ndnp correct --safe` can mend this."
        elif "fix" in entry and rule in _RESPELLED_SAFELY:
            entry["fix"] += " If it is only spelled another way, `ndnp correct --safe` can mend it."
    return merged


def describe(rule: str) -> Mapping[str, Any]:
    """The bundled entry of a rule; empty for a rule of another package."""
    entry: Mapping[str, Any] = read_folder(COMMON)["rules"].get(rule) or read_folder("ndnp")[
        "rules"
    ].get(rule, {})
    return entry


def finding(fault: Fault, path: str, **overrides: Any) -> Finding:
    """Pin a fault to a file. With no profile at hand it keeps its own severity."""
    values: dict[str, Any] = {"severity": Severity(fault.severity), **overrides}
    if fault.fix or "fix" not in values:
        values["fix"] = fault.fix or describe(fault.rule).get("fix")
    return Finding(
        rule=fault.rule,
        path=path,
        message=fault.message,
        line=fault.line,
        offset=fault.offset,
        expected=fault.expected,
        found=fault.found,
        **values,
    )


def weighed(fault: Fault, path: str) -> Finding:
    """Pin a fault to a file, with the severity that the bundled rule gives it."""
    return finding(fault, path, severity=Severity(describe(fault.rule)["severity"]))
