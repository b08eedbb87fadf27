"""Virtual time, and the events that are printed against it."""

import heapq
import itertools
from collections.abc import Callable

# The clock that embassy-stm32 starts with, for the core and every bus.
CLOCK_HZ = 16_000_000
SECOND = 1_000_000_000


class Timeline:
    """Nanoseconds since power-on, and what is to happen later."""

    def __init__(self) -> None:
        self.now = 0
        self._order = itertools.count()
        self._due: list[tuple[int, int, Callable[[], None]]] = []

    def after(self, ns: int, action: Callable[[], None]) -> None:
        heapq.heappush(self._due, (self.now + ns, next(self._order), action))

    def next_due(self) -> int | None:
        return self._due[0][0] if self._due else None

    def advance_to(self, time: int) -> None:
        while self._due and self._due[0][0] <= time:
            self.now, _, action = heapq.heappop(self._due)
            action()
        self.now = time

    def report(self, kind: str, *numbers: int) -> None:
        print(kind, self.now, *numbers)
