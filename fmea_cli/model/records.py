"""A dataclass that is quick to define, since every run defines dozens before it does anything."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

Own = TypeVar("Own")


@dataclass_transform(eq_default=False, frozen_default=True, field_specifiers=(field,))
def record(cls: type[Own]) -> type[Own]:
    """For our own use: it is equal only to itself, and it is mypy that keeps it frozen."""
    # With no docstring, `dataclass` would write one from the signature.
    cls.__doc__ = cls.__doc__ or cls.__name__
    return dataclass(eq=False, repr=False)(cls)
