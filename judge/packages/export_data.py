"""The folder data of an exported package: the cases, and the groups that its subtasks become."""

from pathlib import Path
from typing import Any

from judge.authoring.cases import SAMPLE_PREFIX
from judge.packages.problem import Case
from judge.packages.subtasks import Subtask
from judge.packages.yaml_text import yaml_bytes

_Settings = dict[str, dict[str, Any]]  # By the folder in data.


def data_files(
    cases: list[Case], subtasks: tuple[Subtask, ...], flags: list[str], *, is_draft: bool
) -> dict[str, bytes | Path]:
    """`flags` are for the default validator. Names are numbered, since the format sorts them."""
    folders = {
        subtask.name: f"secret/{_numbered(number, subtask.name, len(subtasks))}"
        for number, subtask in enumerate(subtasks, 1)
    }
    files: dict[str, bytes | Path] = {}
    for number, case in enumerate(cases, 1):
        assert case.answer
        # A group cannot share a case with another, so each gets a copy.
        places = [folders[name] for name in _holders(case.name, subtasks, is_draft)]
        if case.name.startswith(SAMPLE_PREFIX):
            places.append("sample")
        for place in places or ["secret"]:
            stem = f"data/{place}/{_numbered(number, case.name, len(cases))}"
            files |= {f"{stem}.in": case.input, f"{stem}.ans": case.answer}
    settings = (_draft_settings if is_draft else _settings)(subtasks, folders, flags)
    name = "testdata.yaml" if is_draft else "test_group.yaml"
    written = {str(Path("data", place, name)): keys for place, keys in settings.items() if keys}
    return files | {path: yaml_bytes(keys) for path, keys in written.items()}


def _numbered(number: int, name: str, count: int) -> str:
    plain = "".join(char for char in name if char.isascii())
    return f"{number:0{len(str(count))}}-{plain}".rstrip("-")


def _holders(case: str, subtasks: tuple[Subtask, ...], with_required: bool) -> list[str]:
    """Where a group cannot require another, it holds that one's cases too."""
    names: list[str] = []
    for subtask in subtasks:
        if subtask.holds(case) or (with_required and set(subtask.requires) & set(names)):
            names.append(subtask.name)
    return names


def _settings(
    subtasks: tuple[Subtask, ...], folders: dict[str, str], flags: list[str]
) -> _Settings:
    checking = {"output_validator_args": flags} if flags else {}
    settings: _Settings = {"sample": checking, "secret": checking}
    if subtasks:
        settings["secret"] = checking | {"max_score": sum(each.points for each in subtasks)}
    for subtask in subtasks:
        scoring: dict[str, Any] = {"max_score": subtask.points, "score_aggregation": "pass-fail"}
        if subtask.requires:
            scoring["require_pass"] = [folders[name] for name in subtask.requires]
        settings[folders[subtask.name]] = checking | scoring
    return settings


def _draft_settings(
    subtasks: tuple[Subtask, ...], folders: dict[str, str], flags: list[str]
) -> _Settings:
    """Tools of the draft's time score by the keys of the legacy version."""
    checking = {"output_validator_flags": " ".join(flags)} if flags else {}
    if not subtasks:
        return {"": checking}
    whole = {"on_reject": "continue", "range": f"0 {sum(each.points for each in subtasks)}"}
    settings: _Settings = {
        "": checking | whole | {"grader_flags": "ignore_sample"},
        "sample": {"accept_score": 0, "range": "0 0", "grader_flags": "first_error"},
        "secret": {"grader_flags": "first_error accept_if_any_accepted"},
    }
    for subtask in subtasks:
        points = {"accept_score": subtask.points, "range": f"0 {subtask.points}"}
        settings[folders[subtask.name]] = {"on_reject": "break", **points, "grader_flags": "min"}
    return settings
