"""The STM32F4's DMA, and the SPI and I2C masters that it feeds (RM0383, RM0090)."""

from collections.abc import Callable, Iterator, Sequence
from itertools import cycle

from system import Block
from timeline import SECOND, Timeline
from unicorn.unicorn import Uc


class Dma(Block):
    """Eight streams that move bytes, each when its peripheral asks for one."""

    CR, NDTR, PAR, M0AR = 0x10, 0x14, 0x18, 0x1C
    STRIDE = 0x18
    ENABLED, INTERRUPT_WHEN_DONE = 1, 1 << 4

    def __init__(self, core: Uc, interrupts: Sequence[int]) -> None:
        super().__init__()
        self._core = core
        self._interrupts = interrupts
        self._next_address = [0] * 8
        self.on_start: Callable[[], None] = lambda: None

    @staticmethod
    def _done_flag(stream: int) -> tuple[int, int]:
        return 4 * (stream // 4), 1 << (5, 11, 21, 27)[stream % 4]

    def write(self, offset: int, value: int) -> None:
        if offset in (0x08, 0x0C):
            self.registers[offset - 8] &= ~value
            return
        super().write(offset, value)
        stream, register = divmod(offset - self.CR, self.STRIDE)
        if register == 0 and value & self.ENABLED:
            self._next_address[stream] = self.registers[self.M0AR + stream * self.STRIDE]
            self.on_start()

    def _request(self, data_register: int) -> int | None:
        """The address of the next byte of the stream that serves this register, if one runs."""
        for stream in range(8):
            base = stream * self.STRIDE
            if self.registers[self.CR + base] & self.ENABLED and self.registers[self.PAR + base] == data_register:
                self._next_address[stream] += 1
                self.registers[self.NDTR + base] -= 1
                if self.registers[self.NDTR + base] == 0:
                    self.registers[self.CR + base] &= ~self.ENABLED
                    status, flag = self._done_flag(stream)
                    self.registers[status] |= flag
                return self._next_address[stream] - 1
        return None

    def fetch(self, data_register: int) -> int | None:
        address = self._request(data_register)
        return None if address is None else self._core.mem_read(address, 1)[0]

    def store(self, data_register: int, source: Iterator[int]) -> int | None:
        if (address := self._request(data_register)) is None:
            return None
        byte = next(source)
        self._core.mem_write(address, bytes([byte]))
        return byte

    def interrupts(self) -> list[int]:
        def is_asking(stream: int) -> bool:
            status, flag = self._done_flag(stream)
            control = self.registers[self.CR + stream * self.STRIDE]
            return bool(self.registers[status] & flag and control & self.INTERRUPT_WHEN_DONE)

        return [number for stream, number in enumerate(self._interrupts) if is_asking(stream)]


class Spi(Block):
    """SPI1, sending only, by DMA or a byte at a time. DMA is done while the last byte is still going out."""

    BASE = 0x4001_3000
    CR1, CR2, SR, DR = 0x00, 0x04, 0x08, 0x0C
    ENABLED, LSB_FIRST, SIXTEEN_BITS = 1 << 6, 1 << 7, 1 << 11
    TX_DMA = 1 << 1
    RX_FULL, TX_EMPTY, BUSY = 1, 1 << 1, 1 << 7

    def __init__(self, timeline: Timeline, dma: Dma) -> None:
        super().__init__()
        self._timeline = timeline
        self._dma = dma
        self._is_busy = False
        self._waiting: int | None = None
        dma.on_start = self._send_next

    def read(self, offset: int) -> int:
        if offset == self.DR:
            self.registers[self.SR] &= ~self.RX_FULL
        if offset == self.SR:
            return self.registers[self.SR] | self.TX_EMPTY * (self._waiting is None) | self.BUSY * self._is_busy
        return super().read(offset)

    def write(self, offset: int, value: int) -> None:
        if offset == self.DR:
            self._waiting = value & 0xFF
        else:
            super().write(offset, value)
        self._send_next()

    def _take_byte(self) -> int | None:
        if self.registers[self.CR2] & self.TX_DMA:
            return self._dma.fetch(self.BASE + self.DR)
        byte, self._waiting = self._waiting, None
        return byte

    def _send_next(self) -> None:
        control = self.registers[self.CR1]
        if self._is_busy or not control & self.ENABLED:
            return
        if control & (self.LSB_FIRST | self.SIXTEEN_BITS) or control & 3 in (1, 2):
            raise ValueError("SPI must use bytes, highest bit first, in mode 0 or 3")
        if (byte := self._take_byte()) is not None:
            hz = self._timeline.bus_hz() >> (control >> 3 & 7) + 1
            self._timeline.report("spi", hz, byte)
            self._is_busy = True
            self._timeline.after(8 * SECOND // hz, self._finish_byte)

    def _finish_byte(self) -> None:
        self._is_busy = False
        self.registers[self.SR] |= self.RX_FULL
        self._send_next()


class I2c(Block):
    """I2C1 in standard mode, with one device on it that gives the bytes of its reply in turn."""

    BASE = 0x4000_5400
    CR1, CR2, DR, SR1, SR2, CCR = 0x00, 0x04, 0x10, 0x14, 0x18, 0x1C
    START, STOP = 1 << 8, 1 << 9
    ERROR_INTERRUPT_ON, EVENT_INTERRUPT_ON = 1 << 8, 1 << 9
    STARTED, ADDRESSED, BYTE_FINISHED, NOT_ACKNOWLEDGED = 1, 1 << 1, 1 << 2, 1 << 10
    MASTER_AND_BUSY = 3
    EVENT_INTERRUPT, ERROR_INTERRUPT = 31, 32
    # The words of an event before its bytes.
    HEADING = 4

    def __init__(self, timeline: Timeline, dma: Dma, address: int | None, reply: Sequence[int]) -> None:
        super().__init__()
        self._timeline = timeline
        self._dma = dma
        self._address = address
        self._replying = cycle(reply)
        self._is_busy = False
        self._stops_after_byte = False
        self._transfer: list[str | int] = []
        dma.on_start = self._move_next

    def _hz(self) -> int:
        return self._timeline.bus_hz() // (2 * (self.registers[self.CCR] & 0xFFF))

    def _after_bits(self, bits: int, flag: int) -> None:
        def finish() -> None:
            self._is_busy = False
            self.registers[self.SR1] |= flag
            if flag == self.BYTE_FINISHED:
                self._move_next()

        self._is_busy = True
        self._timeline.after(bits * SECOND // self._hz(), finish)

    def read(self, offset: int) -> int:
        if offset == self.SR2:
            self.registers[self.SR1] &= ~self.ADDRESSED
        return super().read(offset)

    def write(self, offset: int, value: int) -> None:
        if offset == self.SR1:
            self.registers[offset] &= value | 0xFF
        elif offset == self.DR:
            self._send_address(value >> 1, is_read=bool(value & 1))
        elif offset == self.CR1:
            super().write(offset, value & ~(self.START | self.STOP))
            if value & self.STOP and self._transfer[:1] == ["i2c-read"] and len(self._transfer) == self.HEADING:
                # A read of one byte asks for its STOP before the byte comes.
                self._stops_after_byte = True
            elif value & (self.START | self.STOP):
                self._end_transfer()
                self.registers[self.SR2] = self.MASTER_AND_BUSY if value & self.START else 0
            if value & self.START:
                self._after_bits(1, self.STARTED)
        else:
            super().write(offset, value)

    def _send_address(self, address: int, is_read: bool) -> None:
        if not self.registers[self.SR1] & self.STARTED:
            raise NotImplementedError("I2C without DMA is not modelled")
        self.registers[self.SR1] &= ~self.STARTED
        if address == self._address:
            self._transfer = ["i2c-read" if is_read else "i2c", int(self._timeline.now), self._hz(), address]
        self._after_bits(9, self.ADDRESSED if address == self._address else self.NOT_ACKNOWLEDGED)

    def _move_next(self) -> None:
        if self._is_busy or not self._transfer:
            return
        if self._transfer[0] == "i2c":
            byte = self._dma.fetch(self.BASE + self.DR)
            if byte is not None:
                self._transfer.append(byte)
                self.registers[self.SR1] &= ~self.BYTE_FINISHED
                self._after_bits(9, self.BYTE_FINISHED)
        else:
            self._timeline.after(9 * SECOND // self._hz(), self._receive)

    def _receive(self) -> None:
        if (byte := self._dma.store(self.BASE + self.DR, self._replying)) is not None:
            self._transfer.append(byte)
            if self._stops_after_byte:
                self._stops_after_byte = False
                self.write(self.CR1, self.registers[self.CR1] | self.STOP)
            self._move_next()

    def _end_transfer(self) -> None:
        if self._transfer:
            print(*self._transfer)
        self._transfer = []
        self.registers[self.SR1] &= ~self.BYTE_FINISHED

    def interrupts(self) -> list[int]:
        flags, control = self.registers[self.SR1], self.registers[self.CR2]
        events = [self.EVENT_INTERRUPT] if flags & 7 and control & self.EVENT_INTERRUPT_ON else []
        errors = [self.ERROR_INTERRUPT] if flags & self.NOT_ACKNOWLEDGED and control & self.ERROR_INTERRUPT_ON else []
        return events + errors
