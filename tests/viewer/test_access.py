"""Who gets an answer, and which files can be reached."""

import os
import re
import signal
import socket
import sys
from urllib.parse import quote
from urllib.request import urlopen

import pytest

from support import ISSUE, PAGE, SAMPLE, replace_in, run_ndnp
from viewing import FIRST_PAGE, ORIGIN, TOKEN, Client, running

links = pytest.mark.skipif(sys.platform == "win32", reason="needs symbolic links")


@pytest.fixture
def stranger():
    return Client(SAMPLE).app.test_client()


def test_no_address_answers_without_the_token(stranger):
    for rule in stranger.application.url_map.iter_rules():
        url = re.sub(
            r"<.*?>", "1", rule.rule.replace("<any(validate, sign, verify):command>", "sign")
        )
        method = "POST" if "POST" in rule.methods else "GET"
        for query in ("", "?token=", "?token=wrong", "?token=%FF"):
            response = stranger.open(url + query, method=method, headers={"Origin": ORIGIN})
            assert response.status_code == 403, url
            assert SAMPLE.name not in response.text


def test_the_token_works_on_any_address_and_leaves_a_cookie_for_this_port(stranger):
    response = stranger.get(f"{FIRST_PAGE}?token={TOKEN}&panel=text")
    assert response.status_code == 200
    assert TOKEN not in response.text
    cookie = stranger.get_cookie("ndnp-80")
    assert (cookie.http_only, cookie.same_site) == (True, "Strict")
    assert stranger.get("/issues").status_code == 200


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "rebound.example"},
        {"Host": "localhost:81"},
        {"Host": "localhost.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:81"},
        {"Origin": "null"},
    ],
)
def test_another_host_or_origin_is_refused_even_with_the_token(stranger, headers):
    response = stranger.get(f"/?token={TOKEN}", headers=headers)
    assert response.status_code == 403
    assert "Set-Cookie" not in response.headers
    for rule in stranger.application.url_map.iter_rules():
        url = re.sub(r"<.*?>", "1", rule.rule) + f"?token={TOKEN}"
        method = "POST" if "POST" in rule.methods else "GET"
        assert stranger.open(url, method=method, headers=headers).status_code == 403, url


def test_the_cookie_alone_starts_nothing(stranger):
    stranger.get(f"/?token={TOKEN}")
    assert stranger.post("/run/cancel").status_code == 403
    assert stranger.post("/run/cancel", headers={"Origin": ORIGIN}).status_code == 303


def test_the_policy_allows_no_inline_script_and_no_other_site():
    policy = Client(SAMPLE).get("/").headers["Content-Security-Policy"]
    assert {source for part in policy.split(";") for source in part.split()[1:]} == {
        "'self'",
        "'none'",
    }


@links
def test_no_file_outside_the_batch_is_served(batch):
    outside = batch.parent / "outside"
    outside.mkdir()
    (outside / "private.txt").write_text("private words")
    (batch / f"{PAGE}.jp2").rename(outside / "private.jp2")
    (batch / f"{PAGE}.jp2").symlink_to(outside / "private.jp2")
    (batch / "way").symlink_to(outside)
    client = Client(batch)
    for folder in (
        "../outside",
        "%252e%252e/outside",
        "way",
        "WAY",
        quote(quote(str(outside), "")),
    ):
        assert "private." not in client.text(f"/files/{folder}", status=404)
        assert "private words" not in client.text(f"/files/{folder}/private.txt", status=404)
        assert client.get(f"/tile/{folder}/private.jp2?level=0&column=0&row=0").status_code == 404
    assert "outside the batch" in client.text(FIRST_PAGE, ".notice")
    assert ".tif" in client.images(FIRST_PAGE)[0]["url"]


def test_a_lone_file_does_not_open_its_folder():
    client = Client(SAMPLE / f"{PAGE}.tif")
    assert client.images("/files/")[0]["width"] == 1100
    assert client.get("/files/0003.xml").status_code == 404


def test_text_from_files_stays_text(batch):
    escaped, markup = "&lt;blink&gt;&quot;{{7*7}}", '<blink>"{{7*7}}'
    replace_in(batch / "batch.xml", 'name="', f'name="{escaped}')
    replace_in(batch / ISSUE, 'LABEL="The', f'LABEL="{escaped}')
    replace_in(batch / f"{PAGE}.xml", 'CONTENT="', f'CONTENT="{escaped}')
    client = Client(batch)
    client.post(f"/note/{ISSUE}/1", text=f"</textarea>{markup}")
    views = [f"{FIRST_PAGE}?panel=note", f"{FIRST_PAGE}?q={quote(markup)}", f"/files/{ISSUE}"]
    for url in ("/", "/issues", "/calendar", "/notes", f"/mets/{ISSUE}?q=blink", *views):
        tree = client.tree(url)
        assert not tree.cssselect("blink")
        assert markup in tree.text_content()


@pytest.mark.skipif(sys.platform != "linux", reason="needs any bytes in a file name")
@pytest.mark.parametrize("name", [b"caf\xe9.txt", b"100%25 #1?.txt", b"two\nlines.txt", b"a:b.txt"])
def test_a_file_with_an_awkward_name_can_be_opened(batch, name):
    (batch / os.fsdecode(name)).write_text("found it")
    client = Client(batch)
    [link] = [url for url in client.tree("/files/").xpath("//tbody//@href") if ".txt" in url]
    assert "found it" in client.text(link)


@pytest.mark.skipif(sys.platform == "win32", reason="needs SIGINT")
def test_the_command_serves_on_loopback_until_interrupted():
    with running(SAMPLE) as (process, url):
        assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{32}", url)
        with urlopen(url, timeout=60) as response:
            assert b"Marrow Creek" in response.read()
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 0


def test_a_port_in_use_is_a_clear_error():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = run_ndnp("view", SAMPLE, "--port", port, "--no-browser")
    assert (result.returncode, result.stdout) == (2, "")
    assert f"Port {port} is in use" in result.stderr
