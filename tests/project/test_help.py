"""Every command's help has an example that parses, and none of the parser's own notation."""

import re
import shlex

import pytest
import typer
from typer.main import get_command

from ndnp.cli.main import app


def commands(command, words=()):
    yield words, command
    for name, below in getattr(command, "commands", {}).items():
        yield from commands(below, (*words, name))


COMMANDS = dict(commands(get_command(app)))


@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_help(words, capsys):
    COMMANDS[()].main([*words, "--help"], prog_name="ndnp", standalone_mode=False)
    text = capsys.readouterr().out
    assert re.findall(r"\S*[<>{}`]\S*", text) == []
    examples = re.findall(r"(?m)^    ndnp (.*)", text.partition("Example")[2].replace("\\\n", ""))
    assert examples
    for example in map(shlex.split, examples):
        assert tuple(example[: len(words)]) == words
        if not hasattr(COMMANDS[words], "commands"):
            COMMANDS[words].make_context("ndnp", example[len(words) :])


@pytest.mark.parametrize(
    ("words", "expected"),
    [("validate . --jobs 0", "1 or more"), ("view --port 65536", "from 0 to 65535")],
)
def test_a_number_out_of_range_is_refused_in_words(words, expected):
    with pytest.raises(typer.BadParameter, match=expected):
        COMMANDS[()].main(words.split(), standalone_mode=False)
