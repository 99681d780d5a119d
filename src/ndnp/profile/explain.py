"""The rule catalogue in words."""

from collections.abc import Iterator

from ndnp.errors import NdnpError
from ndnp.profile.grammar import suggestion
from ndnp.profile.load import BUNDLED, Profile, load_profile
from ndnp.profile.rule import PLACEHOLDER, PropertyCheck, Rule


def explain(profile: Profile, name: str | None) -> list[str]:
    """One rule in full, or a line for each rule of an area, or for every rule."""
    for each in (profile, *map(load_profile, BUNDLED)):
        if name in each.rules:
            return list(_in_full(each.rules[name], each))
    chosen = [
        rule
        for rule in profile.rules.values()
        if name is None or rule.id.startswith(f"{name.rstrip('.*')}.") or name in rule.dvv
    ]
    if not chosen:
        hint = suggestion(name or "", profile.rules) or " `ndnp rules` lists them."
        raise NdnpError(f"There is no rule “{name}”.{hint}")
    width = max(len(rule.id) for rule in chosen)
    return [f"{r.id:<{width}}  {r.severity or 'off':<7}  {r.summary}".rstrip() for r in chosen]


def requirement(check: PropertyCheck) -> str:
    """What a rule that is data tests, such as "tiff.x_resolution: 300 to 400 dpi"."""
    condition = check.condition
    expected = check.wording.expected(condition, {condition.same_as or "": condition.same_as})
    stated = check.expected and not PLACEHOLDER.search(check.expected)
    return f"{', '.join(check.properties)}: {check.expected if stated else expected}"


def _in_full(rule: Rule, profile: Profile) -> Iterator[str]:
    severity = f"{rule.severity or 'off'} in the profile {profile.name}"
    if rule.original_severity:
        severity += f" (changed from {rule.original_severity})"
    rows = {
        "Requires": rule.summary,
        "Severity": severity,
        "Tests": requirement(rule.check) if rule.check else None,
        "To mend": rule.fix,
        "Source": rule.source,
        "In the DVV": ", ".join(rule.dvv),
        "Exemption": "not possible" if rule.damage else "possible",
    }
    yield rule.id
    yield from (f"  {label:<12}{text}" for label, text in rows.items() if text)
