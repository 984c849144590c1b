import doctest
import re
import shlex
from pathlib import Path

import pytest

from judge.cli.arguments import parse_arguments
from judge.running.templates import all_templates

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_hold_and_links_lead_somewhere(page):
    text = page.read_text()
    sessions = "\n".join(re.findall(r"```pycon\n(.*?)```", text, re.S))
    example = doctest.DocTestParser().get_doctest(sessions, {}, page.name, str(page), 0)
    assert doctest.DocTestRunner().run(example).failed == 0
    targets = re.findall(r"\]\((?!https:)([^)#]+)", re.sub("`.*?`", "", text))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_parse_and_print_what_is_shown(page, lpjudge, tmp_path):
    text = page.read_text().replace("tools/lpjudge", "lpjudge")
    for block in re.findall(r"```sh\n(.*?)```", text, re.S):
        for words in re.findall(r"(?:^|\| )lpjudge ([^#>|\n]*)", block, re.M):
            assert parse_arguments(shlex.split(words)).command
    (tmp_path / "examples").symlink_to(ROOT / "examples")
    for words, shown in re.findall(r"```console\n\$ lpjudge (.*?)\n(.*?)```", text, re.S):
        assert lpjudge(*words.split()).out == shown


def test_every_template_and_page_is_listed():
    listing = (ROOT / "docs/templates.md").read_text()
    assert [t.name for t in all_templates() if f"| `{t.name}` |" not in listing] == []
    assert [p.name for p in PAGES[1:] if f"(docs/{p.name})" not in PAGES[0].read_text()] == []
