"""The keys of a case that have no effect."""

from surfcond.errors import InputError, held_warnings

from ..case.case import Case
from .calculation_table import COMMANDS, Command

_MAX_NAMED_KEYS = 12


def unread_remarks(case: Case, command: str) -> list[str]:
    """A warning about the keys that `command` did not read, or none. Call it after the command.

    One case may serve several commands. So a key gets no warning if `design` reads it, or any
    other command whose own tables are in the case.
    """
    others = [
        other
        for name, other in COMMANDS.items()
        if name != command and (name == "design" or any(map(case.has, other.tables)))
    ]
    theirs = tuple(f"{table}." for other in others for table in other.tables)
    unread = [key for key in case.values if key not in case.read and not key.startswith(theirs)]
    unread = [key for key in unread if key != "title"]
    for other in others:
        if unread:
            read = _read_by(other, case)
            unread = [key for key in unread if key not in read]
    return [_remark(case, command, unread)] if unread else []


def _read_by(command: Command, case: Case) -> set[str]:
    trial = case.copy()
    with held_warnings():
        try:
            command.calculate(trial)
        except InputError:
            return set()
    return trial.read


def _remark(case: Case, command: str, keys: list[str]) -> str:
    named = ", ".join(keys[:_MAX_NAMED_KEYS])
    if len(keys) > _MAX_NAMED_KEYS:
        named += f" and {len(keys) - _MAX_NAMED_KEYS} more"
    verb, them = ("has", "it") if len(keys) == 1 else ("have", "them")
    cause = f"this kind of calculation does not use {them}, or another key overrides {them}"
    methods = {one.values["method"] for one in case.methods()}
    if "hei" not in methods and any(key.startswith("hei.") for key in keys):
        cause = 'the keys under [hei] need method = "hei"'
    elif command == "design" and _read_by(COMMANDS["curves"], case).issuperset(keys):
        cause = f"only `curves` and `monitor` use {them}"
    return f"{named} {verb} no effect on `{command}` in this case: {cause}"
