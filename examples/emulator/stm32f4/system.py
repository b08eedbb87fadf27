"""The STM32F4's clocks, pins and timers, as far as the examples' HALs use them (RM0383, RM0090)."""

from collections import defaultdict

from timeline import HSI_HZ, SECOND, Timeline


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
    """Every oscillator is ready as soon as it is on. The core runs from the internal one, or a PLL on that."""

    CR, PLLCFGR, CFGR, BDCR, CSR = 0x00, 0x04, 0x08, 0x70, 0x74
    OSCILLATORS_ON = 1 | 1 << 16 | 1 << 24 | 1 << 26
    FROM_CRYSTAL, FROM_PLL, CORE_DIVIDED, PLL_FROM_CRYSTAL = 1, 2, 1 << 7, 1 << 22

    def __init__(self, timeline: Timeline) -> None:
        super().__init__()
        self._timeline = timeline

    def write(self, offset: int, value: int) -> None:
        if offset == self.CFGR:
            pll = self.registers[self.PLLCFGR]
            if value & (self.FROM_CRYSTAL | self.CORE_DIVIDED) or pll & self.PLL_FROM_CRYSTAL:
                raise NotImplementedError("no crystal is modelled, and no divider before the core")
            m, n, p = pll & 0x3F, pll >> 6 & 0x1FF, 2 * (pll >> 16 & 3) + 2
            self._timeline.core_hz = HSI_HZ * n // (m * p) if value & self.FROM_PLL else HSI_HZ
            value = value & ~0xC | (value & 3) << 2
        elif offset in (self.CR, self.BDCR, self.CSR):
            switches = self.OSCILLATORS_ON if offset == self.CR else 1
            value = value & ~(switches << 1) | (value & switches) << 1
        super().write(offset, value)


class Port(Block):
    """Sixteen pins. Those of port A are numbered from 0, those of B from 16, and so on."""

    MODER, ODR, BSRR, AFRL = 0x00, 0x14, 0x18, 0x20
    OUTPUT, ALTERNATE, FSMC_FUNCTION = 1, 2, 12

    def __init__(self, timeline: Timeline, first_pin: int) -> None:
        super().__init__()
        self._timeline = timeline
        self._first_pin = first_pin
        # A bit for each pin.
        self._outputs = self._fsmc_pins = self._fsmc_levels = self._driven = self._levels = 0

    def _in_mode(self, mode: int) -> list[int]:
        return [pin for pin in range(16) if self.registers[self.MODER] >> 2 * pin & 3 == mode]

    def _function(self, pin: int) -> int:
        return self.registers[self.AFRL + pin // 8 * 4] >> pin % 8 * 4 & 15

    def write(self, offset: int, value: int) -> None:
        if offset == self.BSRR:
            offset, value = self.ODR, self.registers[self.ODR] & ~(value >> 16) | value & 0xFFFF
        super().write(offset, value)
        if offset != self.ODR:
            self._outputs = sum(1 << pin for pin in self._in_mode(self.OUTPUT))
            alternate = self._in_mode(self.ALTERNATE)
            self._fsmc_pins = sum(1 << pin for pin in alternate if self._function(pin) == self.FSMC_FUNCTION)
        self._report_changes()

    def set_from_fsmc(self, pin: int, level: int) -> None:
        """It shows only if the pin was given to the FSMC."""
        self._fsmc_levels = self._fsmc_levels & ~(1 << pin) | level << pin
        self._report_changes()

    def _report_changes(self) -> None:
        driven = self._outputs | self._fsmc_pins
        levels = self.registers[self.ODR] & self._outputs | self._fsmc_levels & self._fsmc_pins
        changed = driven & (~self._driven | levels ^ self._levels)
        self._driven, self._levels = driven, levels
        while changed:
            pin = changed.bit_length() - 1
            self._timeline.report("pin", self._first_pin + pin, levels >> pin & 1)
            changed ^= 1 << pin


class SystemControl(Block):
    """The core's interrupt enables, and SysTick as a delay: asking whether it has wrapped waits until it has."""

    CSR, RVR, INTERRUPT_ENABLES = 0x10, 0x14, 0x100
    RUNNING, FROM_CORE_CLOCK, HAS_WRAPPED = 1, 1 << 2, 1 << 16

    def __init__(self, timeline: Timeline) -> None:
        super().__init__()
        self._timeline = timeline
        self._wraps_at = 0.0
        self.enabled_interrupts = 0

    def read(self, offset: int) -> int:
        if offset == self.CSR and self.registers[self.CSR] & self.RUNNING:
            self._timeline.advance_to(max(self._timeline.now, self._wraps_at))
            return self.registers[self.CSR] | self.HAS_WRAPPED
        return super().read(offset)

    def write(self, offset: int, value: int) -> None:
        super().write(offset, value)
        if offset == self.CSR:
            cycles = self.registers[self.RVR] * (1 if value & self.FROM_CORE_CLOCK else 8)
            self._wraps_at = self._timeline.now + self._timeline.cycles_ns(cycles)
        elif 0 <= (word := offset - self.INTERRUPT_ENABLES) < 32:
            self.enabled_interrupts |= value << 8 * word


class Timer(Block):
    """TIM9, counting up, with both compare channels."""

    CR1, DIER, SR, CNT, PSC, ARR, CCR1, CCR2 = 0x00, 0x0C, 0x10, 0x24, 0x28, 0x2C, 0x34, 0x38
    INTERRUPT = 24

    def __init__(self, timeline: Timeline) -> None:
        super().__init__()
        self._timeline = timeline
        self._started: int | None = None
        self.registers[self.ARR] = 0xFFFF
        self._plan = 0

    def _tick_ns(self) -> int:
        return (self.registers[self.PSC] + 1) * SECOND // self._timeline.bus_hz()

    def _ticks(self) -> int:
        return 0 if self._started is None else int(self._timeline.now - self._started) // self._tick_ns()

    def _period(self) -> int:
        return self.registers[self.ARR] + 1

    def _plan_next_match(self) -> None:
        if self._started is None:
            return
        self._plan += 1
        plan, ticks = self._plan, self._ticks()
        counts = [0, self.registers[self.CCR1], self.registers[self.CCR2]]
        due = ticks + min((count - ticks - 1) % self._period() + 1 for count in counts)
        count_due = due % self._period()

        def match() -> None:
            if plan == self._plan:
                self.registers[self.SR] |= sum(1 << flag for flag, count in enumerate(counts) if count == count_due)
                self._plan_next_match()

        self._timeline.after(self._started + due * self._tick_ns() - self._timeline.now, match)

    def read(self, offset: int) -> int:
        return self._ticks() % self._period() if offset == self.CNT else super().read(offset)

    def write(self, offset: int, value: int) -> None:
        # Writing zero clears a flag, and writing one leaves it.
        super().write(offset, value & self.registers[offset] if offset == self.SR else value)
        if offset == self.CR1 and value & 1 and self._started is None:
            self._started = int(self._timeline.now)
        if offset in (self.CR1, self.CCR1, self.CCR2):
            self._plan_next_match()

    def interrupts(self) -> list[int]:
        return [self.INTERRUPT] if self.registers[self.SR] & self.registers[self.DIER] & 7 else []
