"""A kernel as its callers see it: every derived type is spread out into named arrays."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto

from fortran_source import Scope, Source, Variable


class Role(Enum):
    OPTION = auto()  # an integer for all points
    TABLE = auto()  # an array of any length for all points
    INPUT = auto()  # a value for each point
    CARD = auto()  # a derived type whose components are inputs; the port's routines take one
    SET_UP = auto()  # a derived type, filled by the procedures set_up_<type>[_<part>]
    RESULT = auto()  # a value for each point
    RECORD = auto()  # a derived type whose components are results
    STATUS = auto()
    WATCH = auto()  # the extremes of a quantity that is not stored


@dataclass
class Argument:
    name: str
    type: str
    role: Role
    members: list["Argument"] = field(default_factory=list)
    path: str = ""  # of a derived type's component, as found%first%pressure
    set_ups: dict[str, list["Argument"]] = field(default_factory=dict)  # the members, by procedure


@dataclass
class Kernel:
    name: str
    module: str
    is_equation: bool  # an elemental function
    arguments: list[Argument]

    def having(self, role: Role) -> list[Argument]:
        spread = (one for argument in self.arguments for one in [argument, *argument.members])
        return [argument for argument in spread if argument.role is role]

    def names(self, role: Role) -> list[str]:
        return [argument.name for argument in self.having(role)]

    @property
    def has_card(self) -> bool:
        return bool(self.having(Role.CARD))

    @property
    def quantities(self) -> int:
        """How many an array loop reports the extremes of."""
        return sum(len(self.having(role)) for role in (Role.INPUT, Role.WATCH, Role.RESULT))


def kernels(source: Source) -> list[Kernel]:
    return [
        Kernel(scope.name, scope.module, bool(scope.result), list(_arguments(scope, source)))
        for scope in source.procedures.values()
        if scope.is_kernel
    ]


def _arguments(scope: Scope, source: Source, skip: int = 0) -> Iterator[Argument]:
    for name in scope.arguments[skip:]:
        variable = scope.variables[name]
        argument = Argument(name, variable.type, _role(variable))
        if argument.role is Role.SET_UP:
            for set_up in source.procedures.values():
                if set_up.name.startswith(f"set_up_{variable.type}"):
                    argument.set_ups[set_up.name] = list(_arguments(set_up, source, skip=1))
                    argument.members += argument.set_ups[set_up.name]
        elif argument.role is Role.CARD:
            fields = source.types[variable.type].variables.values()
            argument.members = [
                Argument(item.name, item.type, Role.INPUT, path=f"{name}%{item.name}")
                for item in fields
            ]
        elif argument.role is Role.RECORD:
            argument.members = list(_components(source.types[variable.type], name, source))
        yield argument
    if scope.result:
        yield Argument("found", scope.variables[scope.result].type, Role.RESULT)


def _role(variable: Variable) -> Role:
    is_given = "intent(in)" in variable.attributes
    if variable.type == "extremes":
        return Role.WATCH
    if variable.type == "integer":
        return Role.OPTION if is_given else Role.STATUS
    if "(:)" in variable.attributes:
        return Role.TABLE
    if variable.type == "real":
        return Role.INPUT if is_given else Role.RESULT
    if variable.type.endswith("_card"):
        return Role.CARD
    return Role.SET_UP if is_given else Role.RECORD


def _components(record: Scope, path: str, source: Source) -> Iterator[Argument]:
    if record.parent:
        yield from _components(source.types[record.parent], path, source)
    for name, variable in record.variables.items():
        inner = f"{path}%{name}"
        if variable.type not in source.types:
            yield Argument(inner.replace("%", "_"), variable.type, Role.RESULT, path=inner)
        else:
            yield from _components(source.types[variable.type], inner, source)
