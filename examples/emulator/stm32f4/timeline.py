"""Virtual time, and the events that are printed against it."""

import heapq
import itertools
from collections.abc import Callable

# The internal oscillator, which runs the core and every bus until the firmware starts the PLL.
HSI_HZ = 16_000_000
SECOND = 1_000_000_000


class Timeline:
    """Nanoseconds since power-on, and what is to happen later."""

    def __init__(self) -> None:
        self.now = 0.0
        self.core_hz = HSI_HZ
        self._order = itertools.count()
        self._due: list[tuple[float, int, Callable[[], None]]] = []

    def cycles_ns(self, cycles: int) -> float:
        return cycles * SECOND / self.core_hz

    def bus_hz(self) -> int:
        if self.core_hz != HSI_HZ:
            raise NotImplementedError("timers, SPI and I2C are modelled only at 16 MHz")
        return HSI_HZ

    def after(self, ns: float, action: Callable[[], None]) -> None:
        heapq.heappush(self._due, (self.now + ns, next(self._order), action))

    def next_due(self) -> float | None:
        return self._due[0][0] if self._due else None

    def advance_to(self, time: float) -> None:
        while self._due and self._due[0][0] <= time:
            self.now, _, action = heapq.heappop(self._due)
            action()
        self.now = time

    def report(self, kind: str, *numbers: int) -> None:
        print(kind, int(self.now), *numbers)
