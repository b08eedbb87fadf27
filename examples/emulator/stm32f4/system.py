"""The STM32F411's clocks, pins and timer, as far as embassy-stm32 uses them (RM0383)."""

from collections import defaultdict

from timeline import CLOCK_HZ, SECOND, Timeline


class Block:
    """A peripheral whose registers only keep what is written to them."""

    def __init__(self) -> None:
        self.registers: defaultdict[int, int] = defaultdict(int)

    def read(self, offset: int) -> int:
        return self.registers[offset]

    def write(self, offset: int, value: int) -> None:
        self.registers[offset] = value

    def interrupts(self) -> list[int]:
        """The numbers of the interrupts that it is asking for."""
        return []


class Clocks(Block):
    """Every oscillator is ready as soon as it is on."""

    CR, CFGR, BDCR, CSR = 0x00, 0x08, 0x70, 0x74
    OSCILLATORS_ON = 1 | 1 << 16 | 1 << 24 | 1 << 26

    def write(self, offset: int, value: int) -> None:
        if offset == self.CFGR:
            if value & ~0xC:
                raise NotImplementedError("only the undivided 16 MHz clock is modelled")
        elif offset in (self.CR, self.BDCR, self.CSR):
            switches = self.OSCILLATORS_ON if offset == self.CR else 1
            value = value & ~(switches << 1) | (value & switches) << 1
        super().write(offset, value)


class Port(Block):
    """Sixteen pins. Those of port A are numbered from 0, those of B from 16, and so on."""

    MODER, ODR, BSRR = 0x00, 0x14, 0x18

    def __init__(self, timeline: Timeline, first_pin: int) -> None:
        super().__init__()
        self._timeline = timeline
        self._first_pin = first_pin

    def _driven(self) -> dict[int, int]:
        modes, levels = self.registers[self.MODER], self.registers[self.ODR]
        return {pin: levels >> pin & 1 for pin in range(16) if modes >> 2 * pin & 3 == 1}

    def write(self, offset: int, value: int) -> None:
        before = self._driven()
        if offset == self.BSRR:
            offset, value = self.ODR, self.registers[self.ODR] & ~(value >> 16) | value & 0xFFFF
        super().write(offset, value)
        for pin, level in self._driven().items():
            if before.get(pin) != level:
                self._timeline.report("pin", self._first_pin + pin, level)


class Timer(Block):
    """TIM9, counting up through all 16 bits, with both compare channels."""

    CR1, DIER, SR, CNT, PSC, CCR1, CCR2 = 0x00, 0x0C, 0x10, 0x24, 0x28, 0x34, 0x38
    INTERRUPT = 24

    def __init__(self, timeline: Timeline) -> None:
        super().__init__()
        self._timeline = timeline
        self._started: int | None = None
        self._plan = 0

    def _tick_ns(self) -> int:
        return (self.registers[self.PSC] + 1) * SECOND // CLOCK_HZ

    def _ticks(self) -> int:
        return 0 if self._started is None else (self._timeline.now - self._started) // self._tick_ns()

    def _plan_next_match(self) -> None:
        if self._started is None:
            return
        self._plan += 1
        plan, ticks = self._plan, self._ticks()
        counts = [0, self.registers[self.CCR1], self.registers[self.CCR2]]
        due = ticks + min((count - ticks - 1) % 0x10000 + 1 for count in counts)

        def match() -> None:
            if plan == self._plan:
                self.registers[self.SR] |= sum(1 << flag for flag, count in enumerate(counts) if count == due & 0xFFFF)
                self._plan_next_match()

        self._timeline.after(self._started + due * self._tick_ns() - self._timeline.now, match)

    def read(self, offset: int) -> int:
        return self._ticks() & 0xFFFF if offset == self.CNT else super().read(offset)

    def write(self, offset: int, value: int) -> None:
        # Writing zero clears a flag, and writing one leaves it.
        super().write(offset, value & self.registers[offset] if offset == self.SR else value)
        if offset == self.CR1 and value & 1 and self._started is None:
            self._started = self._timeline.now
        if offset in (self.CR1, self.CCR1, self.CCR2):
            self._plan_next_match()

    def interrupts(self) -> list[int]:
        return [self.INTERRUPT] if self.registers[self.SR] & self.registers[self.DIER] & 7 else []
