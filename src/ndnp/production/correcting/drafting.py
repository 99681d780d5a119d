"""From what the issues of one batch are to say, to every change that follows from it."""

import posixpath
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ndnp.batch import names
from ndnp.batch.agreement import issue_key
from ndnp.batch.model import Record
from ndnp.batch.read import kind_of, load_record
from ndnp.findings import FaultError
from ndnp.production.correcting import layout, listing, safe
from ndnp.production.correcting.draft import Draft
from ndnp.production.correcting.images import plan_files
from ndnp.production.correcting.issues import revise_issue
from ndnp.production.correcting.pages import agency_in, revise_pages
from ndnp.production.correcting.revision import Revision
from ndnp.production.correcting.rewriting import Content
from ndnp.production.correcting.scope import Scope
from ndnp.production.papers import Papers
from ndnp.production.writers import records
from ndnp.xmlkit.peek import peek_file


def draft_correction(scope: Scope, revisions: Sequence[Revision], is_safe: bool) -> Draft:
    draft = Draft(scope)
    if is_safe:
        safe.mend_case(draft)
        draft.notes += (
            f"{path} was left alone: {cause}" for path, cause in scope.unreadable.items()
        )
    layout.rename_issues(draft, revisions)
    _revise_records(draft, revisions, is_safe)
    listing.revise_reels(draft, revisions)
    added = [_add_record(draft, each.new) for each in revisions if each.old is None]
    for path in listing.batch_files(draft):
        with draft.editing(path) as document:
            if is_safe and scope.is_whole:
                safe.mend_values(document)
            listing.revise_entries(draft, document, revisions)
            unlisted = safe.unlisted(draft, document) if is_safe else []
            layout.follow_moves(draft, document, path, tidy=is_safe)
            document.settle()
            revised = {draft.new_path(each.new.path): each.new for each in revisions}
            unlisted = [replace(revised.get(r.path, r), path=r.path) for r in unlisted]
            listing.add_entries(document, [*added, *unlisted])
    return draft


def _revise_records(draft: Draft, revisions: Sequence[Revision], is_safe: bool) -> None:
    scope, papers = draft.scope, Papers(draft.scope.tree, draft.scope.issues)
    revised = {each.old.path: each for each in revisions if each.old}
    mending = {record.path for record in scope.chosen} if is_safe else set()
    settled = [path for path, each in revised.items() if each.fields & {"lccn", "date", "edition"}]
    doubtful = set(safe.doubtful_issues(draft, settled)) if is_safe else set()
    for path, record in scope.records.items():
        revision, mends = revised.get(path), path in mending
        if mends and revision is None and names.original_name(path) != path:
            draft.notes.append(f"{path} was left alone: it is a signed copy, with no source.")
            continue
        if not (revision or mends or layout.needs_new_references(draft, record)):
            continue
        with draft.editing(path) as document:
            if mends:
                safe.mend_values(document)
            if revision:
                revise_issue(document, record, revision)
                document.settle()
            if revision and revision.origins is not None:
                revise_pages(document, record, revision.new, revision.origins)
                document.settle()
            layout.follow_moves(draft, document, path, tidy=mends)
            institution = agency_in(document).name
        if revision:
            _revise_companions(draft, record, revision)
        if revision or mends:
            whole = revision or Revision(record, record)
            whole = replace(whole, new=safe.as_mended(whole.new)) if mends else whole
            paper = whole.paper or papers.of(record)
            plan_files(draft, whole, paper, institution, mends, sure=path not in doubtful)


def _revise_companions(draft: Draft, issue: Record, revision: Revision) -> None:
    """Some vendors put a second METS of the issue beside it, such as one for its articles."""
    scope, folder = draft.scope, posixpath.dirname(issue.path)
    own = {link.path for link in issue.links} | set(scope.records)
    for name in filter(names.is_xml, scope.tree.entries(folder)):
        path = posixpath.join(folder, name)
        if path in own or names.original_name(name) != name:
            continue
        root = peek_file(scope.target.root / path)
        if root is None or kind_of(root) != "issue":
            continue
        with suppress(FaultError):
            other = load_record(scope.target.root, path)
            if issue_key(other) == issue_key(issue):
                with draft.editing(path) as document:
                    doubts = revision.new.questionable_dates
                    is_set = "questionable_dates" in revision.fields
                    new = replace(
                        revision.new,
                        questionable_dates=doubts if is_set else other.questionable_dates,
                    )
                    revise_issue(document, other, replace(revision, new=new))
                    document.settle()
                    layout.follow_moves(draft, document, path, tidy=False)


def _add_record(draft: Draft, issue: Record) -> Record:
    """The METS of a missing issue, made by the agency that made the others."""
    scope = draft.scope
    with draft.editing(max(scope.issues, key=lambda each: bool(each.pages)).path) as document:
        data = records.mets(issue, agency_in(document), records.now())
    change = ("new record", None, f"{issue.date}, {issue.presence}")
    draft.created[issue.path] = Content(data, (change,))
    return issue
