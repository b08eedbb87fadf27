"""The first bank of the STM32F407's FSMC, writing bytes (RM0090, "NOR Flash/PSRAM controller")."""

from collections.abc import Sequence

from system import Block, Port
from timeline import Timeline

D, E = 3, 4
DATA = [(D, 14), (D, 15), (D, 0), (D, 1), (E, 7), (E, 8), (E, 9), (E, 10)]
ADDRESS = {16: (D, 11), 17: (D, 12), 18: (D, 13)}
NOE, NWE, NE1 = (D, 4), (D, 5), (D, 7)


class Fsmc(Block):
    """Each phase is as short as the manual allows, and the data lines float as early as they may."""

    BASE, BANK, BANK_SIZE = 0xA000_0000, 0x6000_0000, 0x400_0000
    BCR1, BWTR1 = 0x000, 0x104
    ENABLED, MULTIPLEXED, WIDTH, WRITABLE, OWN_WRITE_TIMING, SYNCHRONOUS = 1, 1 << 1, 3 << 4, 1 << 12, 1 << 14, 1 << 19
    MODE_D = 3

    def __init__(self, timeline: Timeline, ports: Sequence[Port]) -> None:
        super().__init__()
        self._timeline = timeline
        self._ports = ports
        self._free_at = 0.0
        for line in (NOE, NWE, NE1):
            self._set(line, 1)

    def _set(self, line: tuple[int, int], level: int) -> None:
        self._ports[line[0]].set_from_fsmc(line[1], level)

    def _phases(self) -> tuple[int, int, int]:
        """The cycles before the strobe, of the strobe, and with NE1 high afterwards."""
        wanted = self.ENABLED | self.WRITABLE | self.OWN_WRITE_TIMING
        if self.registers[self.BCR1] & (wanted | self.MULTIPLEXED | self.WIDTH | self.SYNCHRONOUS) != wanted:
            raise ValueError("the bank must be on, writable, eight bits wide, and have a write timing of its own")
        timing = self.registers[self.BWTR1]
        addset, addhld, datast, busturn = timing & 15, timing >> 4 & 15, timing >> 8 & 255, timing >> 16 & 15
        return (addset + addhld, datast, busturn) if timing >> 28 & 3 == self.MODE_D else (addset, datast, 0)

    def write_byte(self, address: int, byte: int) -> None:
        """The core waits for the write before this one, and then runs on."""
        timeline = self._timeline
        timeline.advance_to(max(timeline.now, self._free_at))
        setup, pulse, turn = self._phases()
        for bit, line in ADDRESS.items():
            self._set(line, address >> bit & 1)
        self._set(NE1, 0)

        def begin_strobe() -> None:
            timeline.report("floating", 0)
            for bit, line in enumerate(DATA):
                self._set(line, byte >> bit & 1)
            self._set(NWE, 0)

        def let_go() -> None:
            timeline.report("floating", 1)
            self._set(NE1, 1)

        timeline.after(timeline.cycles_ns(setup), begin_strobe)
        timeline.after(timeline.cycles_ns(setup + pulse), lambda: self._set(NWE, 1))
        timeline.after(timeline.cycles_ns(setup + pulse + 1), let_go)
        self._free_at = timeline.now + timeline.cycles_ns(setup + pulse + 1 + turn)
