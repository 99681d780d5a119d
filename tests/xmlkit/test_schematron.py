"""The Schematron engines, on rules such as a user writes."""

import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from ndnp.errors import NdnpError
from ndnp.findings import Fault, Severity
from ndnp.xmlkit.parse import parse_xml
from ndnp.xmlkit.schematron import load_schematron

NEW_PYTHON = pytest.mark.skipif(sys.version_info < (3, 12), reason="needs Python 3.12")
BINDINGS = ["xslt", pytest.param("xslt2", marks=NEW_PYTHON)]
SCH = 'xmlns="http://purl.oclc.org/dsdl/schematron"'
XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"'
SHELF = b"""<shelf xmlns="urn:shelf">
<book id="a" pages="10"><title>One</title></book>
<book id="b" pages="0" after="a">
  <title>Two &amp; 'more'</title></book>
<book id="c" pages="many" after="z"/>
</shelf>"""


@pytest.fixture
def load(tmp_path):
    """Load rules, which start on line 2 of their file."""

    def load(body, binding="xslt", attributes=""):
        path = tmp_path / "own.sch"
        head = f'<schema {SCH} {XSL} queryBinding="{binding}" {attributes}>'
        path.write_text(f'{head}<ns prefix="s" uri="urn:shelf"/>\n{body}</schema>', "utf-8")
        return load_schematron(path)

    return load


def pattern(checks, context="s:book"):
    return f'<pattern><rule context="{context}">{checks}</rule></pattern>'


def lines(schematron):
    return [(fault.rule, fault.line) for fault in schematron.check(parse_xml(SHELF))]


@pytest.mark.parametrize("binding", BINDINGS)
class TestBothEngines:
    def test_a_fault_has_its_line_message_and_values(self, load, binding):
        check = """<report id="own.empty--2" role="warn" test="@pages = '0'" subject="s:title"
            diagnostics="why">The <name/> "<value-of select="s:title"/>" has
            <span class="found"><value-of select="count(*) - 1"/></span> pages, and it's
            <emph>not</emph> <span class="expected">1 or more</span>.</report>"""
        why = '<diagnostics><diagnostic id="why">See <value-of select="@id"/>.</diagnostic>'
        rules = load(f"{pattern(check)}{why}</diagnostics>", binding)
        message = """The book "Two & 'more'" has 0 pages, and it's not 1 or more. See b."""
        assert rules.check(parse_xml(SHELF)) == [
            Fault("own.empty", message, 4, None, "1 or more", "0", Severity.WARNING)
        ]
        wording = 'The … "…" has … pages, and it\'s not 1 or more. See ….'
        assert rules.rules == {"own.empty": (Severity.WARNING, wording)}

    def test_in_each_pattern_the_first_matching_rule_wins(self, load, binding):
        first = """<pattern>
            <rule context="s:book[@after]"><report id="own.sequel" test="1"/></rule>
            <rule context="s:book"><report id="own.first" test="1"/></rule></pattern>"""
        rules = load(first + pattern('<assert id="own.title" test="s:title"/>'), binding)
        assert lines(rules) == [
            ("own.first", 2),
            ("own.sequel", 3),
            ("own.sequel", 5),
            ("own.title", 5),
        ]

    @pytest.mark.parametrize(("context", "line"), [("/", None), ("@pages[. = 'many']", 5)])
    def test_a_context_need_not_be_an_element(self, load, binding, context, line):
        rules = load(pattern('<report id="own.here" test="true()"/>', context), binding)
        assert lines(rules) == [("own.here", line)]

    @pytest.mark.parametrize("test", ["key('book', @after)", "../*[@id = current()/@after]"])
    def test_the_functions_of_xslt(self, load, binding, test):
        key = '<xsl:key name="book" match="s:book" use="@id"/>'
        rules = pattern(f'<assert id="own.after" test="{test}"/>', "s:book[@after]")
        assert lines(load(key + rules, binding)) == [("own.after", 5)]

    def test_abstract_patterns_keep_their_variables_apart(self, load, binding):
        body = """<pattern abstract="true" id="has"><let name="wanted" value="$value"/>
            <rule context="$item"><extends rule="same"/></rule>
            <rule abstract="true" id="same"><report id="own.id" test="@id = $wanted"/></rule>
            </pattern>"""
        for value in "ac":
            body += f"""<pattern is-a="has"><param name="item" value="s:book"/>
                <param name="value" value="'{value}'"/></pattern>"""
        assert lines(load(body, binding)) == [("own.id", 2), ("own.id", 5)]

    def test_only_the_default_phase_runs(self, load, binding):
        body = '<phase id="quick"><active pattern="b"/></phase>' + "".join(
            f'<pattern id="{name}"><rule context="/*"><report id="own.{name}" test="1"/></rule>'
            "</pattern>"
            for name in "ab"
        )
        assert lines(load(body, binding, 'defaultPhase="quick"')) == [("own.b", 1)]

    def test_threads_share_one_set_of_rules(self, load, binding):
        key = '<xsl:key name="book" match="s:book" use="@id"/>'
        check = """<report id="own.n" test="1"><value-of select="key('book', 'a')/@n"/></report>"""
        rules = load(key + pattern(check), binding)

        def message(number):
            root = parse_xml(b'<book xmlns="urn:shelf" id="a" n="%d"/>' % number)
            return rules.check(root)[0].message

        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(message, range(40))) == [str(number) for number in range(40)]

    def test_a_rule_that_cannot_be_evaluated_is_not_a_pass(self, load, binding):
        rules = load(pattern("""<assert id="own.sum" test="sum(string(@id))"/>"""), binding)
        [fault] = rules.check(parse_xml(SHELF))
        assert fault.rule == "schematron.failed"
        assert "own.sch" in fault.message

    @pytest.mark.parametrize(
        ("check", "complaint"),
        [
            ('<assert test="@id"/>', "has no id"),
            ('<assert id="own.a"/>', "has no test"),
            ('<assert id="own.a" test="@id ="/>', "is not XPath"),
            ('<assert id="own.a" test="t:title"/>', "prefix"),
            ('<assert id="own.a" test="$limit"/>', r"\$limit is not declared"),
            ('<assert id="own.a" test="lenght(.)"/>', "lenght"),
            ('<assert id="own.a" test="1"><value-of select="a b"/></assert>', "is not XPath"),
            ("""<assert id="own.a" test="document('own.sch')"/>""", "may not read"),
            ('<asert id="own.a" test="1"/>', "cannot hold the element asert"),
            ('<extends rule="absent"/>', 'no rule with the id "absent"'),
            ('<include href="absent.sch"/>', "is not a file in or below"),
            ('<include href="../own.sch"/>', "is not a file in or below"),
            ('<let name="a" value="1"/><let name="a" value="2"/>', "already has"),
            ("<assert></report>", ""),
        ],
    )
    def test_a_mistake_is_named_with_its_place(self, load, binding, check, complaint):
        with pytest.raises(NdnpError, match=rf"own\.sch, line 3: .*{complaint}"):
            load(pattern(f"\n{check}\n"), binding)


@pytest.mark.parametrize(
    ("body", "binding", "complaint"),
    [
        (pattern('<report id="own.a" test="1"/>', "s:book/.."), "xslt", "2: .* XSLT pattern"),
        (pattern("""<report id="own.a" test="key('k', 1)"/>"""), "xslt", "2: The key k"),
        (pattern("""<report id="own.a" test="matches(., 'a')"/>"""), "xslt", "2: .*xslt2"),
        (pattern('<report id="own.a" test="1"/>'), "xquery", "1: The queryBinding"),
        (pattern(""), "xslt", "1: There is no assert"),
        ('<extends href="own.sch"/>', "xslt", "2: This extends leads back to itself"),
    ],
)
def test_a_mistake_of_the_whole(load, body, binding, complaint):
    with pytest.raises(NdnpError, match=f"line {complaint}"):
        load(body, binding)


def test_a_file_that_is_not_schematron(tmp_path):
    (tmp_path / "own.sch").write_bytes(SHELF)
    with pytest.raises(NdnpError, match=r"own\.sch, line 1: This is not ISO Schematron"):
        load_schematron(tmp_path / "own.sch")
    with pytest.raises(NdnpError, match=r"absent\.sch: The file is missing"):
        load_schematron(tmp_path / "absent.sch")


@NEW_PYTHON
@pytest.mark.parametrize(
    ("binding", "test"),
    [
        ("xslt2", r"every $n in @pages satisfies matches($n, '^\d+$')"),
        ("xpath31", "let $n := @pages return ($n castable as xs:integer)"),
    ],
)
def test_later_xpath(load, binding, test):
    assert lines(load(pattern(f'<assert id="own.n" test="{test}"/>'), binding)) == [("own.n", 5)]


@NEW_PYTHON
@pytest.mark.parametrize("call", ["doc('own.sch')", "unparsed-text('own.sch')"])
def test_later_xpath_reads_no_file(load, call):
    with pytest.raises(NdnpError, match="may not read other files"):
        load(pattern(f'<assert id="own.a" test="{call}"/>'), "xslt3")


@NEW_PYTHON
def test_later_xpath_refuses_a_context_that_it_would_pass_over(load):
    with pytest.raises(NdnpError, match="line 2: Make the element the context"):
        load(pattern('<assert id="own.a" test="1"/>', "s:title/text()"), "xslt2")


def test_later_xpath_on_an_older_python(load, monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 11, 9))
    with pytest.raises(NdnpError, match=r"XPath 2\.0, which needs Python 3\.12"):
        load(pattern('<assert id="own.a" test="1"/>'), "xslt2")


def test_the_canonical_form_follows_the_meaning_not_the_bytes(load, tmp_path):
    part = f'<rule {SCH} context="s:book">\n<assert id="own.a" test="@id">Café\n.</assert></rule>'

    def canonical(data):
        (tmp_path / "part.sch").write_bytes(data)
        return load('<pattern><include href="part.sch"/></pattern>').canonical

    plain = canonical(part.encode())
    assert (
        canonical(f"<!-- Saved again -->\n{part}".replace("\n", "\r\n").encode("utf-16")) == plain
    )
    assert canonical(part.replace("@id", "@pages").encode()) != plain
