"""Chooses the branch of an untagged union: by the kind of JSON, and then by the lowest cost."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterable
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from .checks import _unique
from .common import _kind

# part: _Rule, imports: collections.abc.Callable typing.Any
# Gives the cost of reading data as one type: nothing if it fits, and more for all that is lost.
_Rule = Callable[[Any], float]


# part: _MISTAKE
_MISTAKE = 1e12

# part: _RULES
_RULES: dict[int, _Rule] = {}


# part: _sharing_costs, imports: collections.abc.Generator contextlib.contextmanager contextvars.ContextVar
# Each entry keeps its data alive, so that no other data can take its id.
_costs: ContextVar[dict[tuple[int, int], tuple[float, object]] | None]
_costs = ContextVar("costs", default=None)


@contextmanager
def _sharing_costs() -> Generator[None, None, None]:
    """Nested unions share the costs that are known, which keeps time linear in depth."""
    known = _costs.get()
    token = _costs.set({} if known is None else known)
    try:
        yield
    finally:
        _costs.reset(token)


# part: _cost
def _cost(rule: int, data: object) -> float:
    """Remembered for objects and arrays, while under _sharing_costs."""
    known, key = _costs.get(), (rule, id(data))
    if known is None or _kind(data) not in ("array", "object"):
        return _RULES[rule](data)
    if key not in known:
        known[key] = _RULES[rule](data), data
    return known[key][0]


# part: _nearest, imports: collections.abc.Iterable
def _nearest(data: object, rules: Iterable[int]) -> int:
    return min(rules, key=lambda rule: _cost(rule, data))


# part: _any_rule
def _any_rule() -> _Rule:
    return lambda data: 0


# part: _nullable_rule
def _nullable_rule(inner: int) -> _Rule:
    return lambda data: 0 if data is None else _cost(inner, data)


# part: _scalar_rule, imports: collections.abc.Callable builtins.ValueError
def _scalar_rule(decode: Callable[[object], object]) -> _Rule:
    def cost(data: object) -> float:
        try:
            decode(data)
        except ValueError:
            return _MISTAKE
        return 0

    return cost


# part: _enum_rule
def _enum_rule(values: set[str], unknown: float) -> _Rule:
    return lambda data: _MISTAKE if _kind(data) != "string" else 0 if data in values else unknown


# part: _items_rule, imports: typing.Any
def _items_rule(kind: str, item: int) -> _Rule:
    def cost(data: Any) -> float:
        if _kind(data) != kind:
            return _MISTAKE
        return sum([_cost(item, each) for each in (data.values() if kind == "object" else data)])

    return cost


# part: _object_rule, imports: typing.Any
def _object_rule(undeclared: float, fields: dict[str, tuple[int, float]]) -> _Rule:
    """Each declared key has a rule, and a cost for its absence."""

    def cost(data: Any) -> float:
        if _kind(data) != "object":
            return _MISTAKE
        total = undeclared * len(data.keys() - fields.keys())
        for key, (rule, missing) in fields.items():
            total += _cost(rule, data[key]) if key in data else missing
        return total

    return cost


# part: _sized_rule, imports: typing.Any
def _sized_rule(least: int, most: int, rule: _Rule) -> _Rule:
    def cost(data: Any) -> float:
        is_outside = _kind(data) in ("array", "object") and not least <= len(data) <= most
        return rule(data) + is_outside * _MISTAKE

    return cost


# part: _unique_rule
def _unique_rule(rule: _Rule) -> _Rule:
    return lambda data: rule(data) + (_kind(data) == "array" and not _unique(data)) * _MISTAKE


# part: _tagged_rule, imports: typing.Any
def _tagged_rule(key: str, unknown: float, variants: dict[str, int]) -> _Rule:
    def cost(data: Any) -> float:
        if _kind(data) != "object" or _kind(data.get(key)) != "string":
            return _MISTAKE
        return _cost(variants[data[key]], data) if data[key] in variants else unknown

    return cost


# part: _untagged_rule
def _untagged_rule(*branches: int) -> _Rule:
    return lambda data: min([_cost(branch, data) for branch in branches], default=_MISTAKE)
