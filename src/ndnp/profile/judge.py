"""From faults and properties to findings, under a profile and its exemptions."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from lxml import etree

from ndnp.catalogue import finding
from ndnp.findings import Fault, Finding, Severity
from ndnp.profile.conditions import Facts
from ndnp.profile.exemptions import Exemption, indexed
from ndnp.profile.load import Profile
from ndnp.profile.rule import holds


@dataclass(frozen=True, slots=True)
class Judge:
    profile: Profile
    exemptions: Sequence[Exemption] = ()

    def property_faults(
        self, facts: Facts, files: Mapping[str, str]
    ) -> Iterator[tuple[str, Fault]]:
        """Apply the rules on each subject in `files`, which also gives the file to blame."""
        for subject, path in files.items():
            for rule in self.profile.checks.get(subject, ()):
                if rule.check and (fault := rule.check.fault(rule.id, facts)):
                    advice = (fix for fix, when in rule.fixes if holds(when, facts))
                    yield path, replace(fault, fix=next(advice, None))

    def schematron_faults(self, root: etree._Element, kind: str) -> Iterator[Fault]:
        for rule_set, kinds in self.profile.rule_sets:
            if kind in kinds:
                yield from rule_set.check(root)

    def weigh(self, faults: Iterable[tuple[str, Fault]]) -> list[Finding]:
        """Weigh faults that may have one cause, such as those of a METS or of a page's files."""
        weighed = [found for path, fault in faults if (found := self.weigh_one(path, fault))]
        rules = self.profile.rules
        # A rule on a property has one cause, whatever its weight. Any other may fire for many,
        # so once waived or lowered it must not hide what else is wrong with the file.
        fired = {f.rule for f in weighed if not f.original_severity or rules[f.rule].check}
        return [
            found
            for found in weighed
            if found.rule not in rules or fired.isdisjoint(rules[found.rule].unless)
        ]

    def weigh_one(self, path: str, fault: Fault) -> Finding | None:
        rule = self.profile.rules.get(fault.rule)
        if rule is None:
            return finding(fault, path)
        if rule.severity is None:
            return None
        severity, original, reason = rule.severity, rule.original_severity, None
        for exemption in indexed(self.exemptions).reaching(path):
            if rule.id in exemption.rules and not rule.damage:
                severity, original, reason = Severity.INFO, rule.severity, exemption.reason
                break
        return finding(
            fault,
            path,
            severity=severity,
            fix=rule.fix,
            original_severity=original,
            exemption=reason,
        )
