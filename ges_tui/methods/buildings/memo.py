"""Keep what the last calculation made, so that a keystroke redoes only what it touched."""

from collections.abc import Callable, Mapping
from typing import Generic, TypeVar

K = TypeVar("K")
In = TypeVar("In")
Out = TypeVar("Out")


class Memo(Generic[K, In, Out]):
    """Inputs are compared with ==, which for answers, files and ledgers is their identity."""

    def __init__(self) -> None:
        self._last: tuple[object, Mapping[K, In], Mapping[K, Out]] = (None, {}, {})

    def map(
        self, make: Callable[[K, In], Out], inputs: Mapping[K, In], context: object = None
    ) -> dict[K, Out]:
        """`context` is whatever else `make` depends on."""
        old_context, old_inputs, old = self._last
        if context != old_context:
            old = {}
        made = {
            key: old[key] if key in old and old_inputs[key] == given else make(key, given)
            for key, given in inputs.items()
        }
        self._last = (context, inputs, made)
        return made
