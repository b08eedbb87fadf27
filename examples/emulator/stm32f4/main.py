"""Runs STM32F4 firmware on unicorn's Cortex-M4, and prints the events that ../README.md describes.

Each instruction takes the least time that it can on a Cortex-M4, so a wait that is long enough here
is long enough on a board. Interrupts are taken when the firmware sleeps.
"""

import argparse
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from buses import Dma, I2c, Spi
from elftools.elf.elffile import ELFFile
from fsmc import Fsmc
from system import Block, Clocks, Port, SystemControl, Timer
from timeline import SECOND, Timeline
from unicorn import arm_const, unicorn_const
from unicorn.unicorn import Uc

FLASH, FLASH_SIZE = 0x0800_0000, 512 * 1024
RAM, RAM_SIZE = 0x2000_0000, 128 * 1024
PERIPHERALS, CORE_PERIPHERALS, REGION_SIZE = 0x4000_0000, 0xE000_0000, 0x10_0000
# A word for each bit of the peripherals' registers.
BIT_BAND = 0x4200_0000
BLOCK_SIZE = 0x400
RETURN_FROM_HANDLER = FLASH + FLASH_SIZE - 2
WAIT_FOR_EVENT, WAIT_FOR_INTERRUPT, SEND_EVENT = b"\x20\xbf", b"\x30\xbf", b"\x40\xbf"
MOST_INSTRUCTIONS_AWAKE = 20_000_000
# A sleep this long is the application's own, and not part of a transfer.
REST_NS = 10_000_000


class Microcontroller:
    def __init__(self, image: Path, i2c_address: int | None, i2c_reply: Sequence[int]) -> None:
        self.timeline = timeline = Timeline()
        self.core = core = Uc(unicorn_const.UC_ARCH_ARM, unicorn_const.UC_MODE_THUMB | unicorn_const.UC_MODE_MCLASS)
        core.ctl_set_cpu_model(arm_const.UC_CPU_ARM_CORTEX_M4)
        dma1 = Dma(core, [11, 12, 13, 14, 15, 16, 17, 47])
        dma2 = Dma(core, [56, 57, 58, 59, 60, 68, 69, 70])
        ports = [Port(timeline, 16 * port) for port in range(5)]
        fsmc = Fsmc(timeline, ports)
        self.system = SystemControl(timeline)
        self.blocks: defaultdict[int, Block] = defaultdict(Block)
        self.blocks |= {
            I2c.BASE: I2c(timeline, dma1, i2c_address, i2c_reply),
            Spi.BASE: Spi(timeline, dma2),
            0x4001_4000: Timer(timeline),
            0x4002_3800: Clocks(timeline),
            0x4002_6000: dma1,
            0x4002_6400: dma2,
            Fsmc.BASE: fsmc,
            0xE000_E000: self.system,
            **{0x4002_0000 + number * BLOCK_SIZE: port for number, port in enumerate(ports)},
        }
        self.cycles_owed = 0
        self.next_address = 0
        self.if_thens: set[int] = set()
        self.has_event = False
        self.is_asleep = False

        core.mem_map(FLASH, FLASH_SIZE)
        core.mem_map(RAM, RAM_SIZE)
        for base in (PERIPHERALS, Fsmc.BASE, CORE_PERIPHERALS):
            core.mmio_map(base, REGION_SIZE, self._read, base, self._write, base)
        core.mmio_map(BIT_BAND, 32 * REGION_SIZE, self._read_bit, None, self._write_bit, None)
        core.mmio_map(Fsmc.BANK, Fsmc.BANK_SIZE, None, None, self._write_to_bank, fsmc)
        core.hook_add(unicorn_const.UC_HOOK_CODE, self._count)
        self._load(image)

    def _load(self, image: Path) -> None:
        with image.open("rb") as file:
            for segment in ELFFile(file).iter_segments("PT_LOAD"):
                self.core.mem_write(segment["p_paddr"], segment.data())
        flash = self.core.mem_read(FLASH, FLASH_SIZE)
        for at in range(0, FLASH_SIZE, 2):
            if (instruction := flash[at : at + 2]) in (WAIT_FOR_EVENT, WAIT_FOR_INTERRUPT, SEND_EVENT):
                hook = self._signal if instruction == SEND_EVENT else self._sleep
                self.core.hook_add(unicorn_const.UC_HOOK_CODE, hook, begin=FLASH + at, end=FLASH + at)
            elif instruction[1] == 0xBF and instruction[0] & 0x0F:
                self.if_thens.add(FLASH + at)

    def _count(self, _core: Uc, address: int, size: int, _data: None) -> None:
        """One cycle, but none for an IT, which the core can fold away, and one more after a jump."""
        self.cycles_owed += (address not in self.if_thens) + (address != self.next_address)
        self.next_address = address + size

    def _catch_up(self) -> None:
        self.timeline.advance_to(self.timeline.now + self.timeline.cycles_ns(self.cycles_owed))
        self.cycles_owed = 0

    def _access(self, address: int) -> tuple[Block, int]:
        self._catch_up()
        return self.blocks[address - address % BLOCK_SIZE], address % BLOCK_SIZE

    def _read(self, _core: Uc, offset: int, _size: int, base: int) -> int:
        block, register = self._access(base + offset)
        return block.read(register)

    def _write(self, _core: Uc, offset: int, _size: int, value: int, base: int) -> None:
        block, register = self._access(base + offset)
        block.write(register, value)

    def _read_bit(self, core: Uc, offset: int, _size: int, _data: None) -> int:
        word, bit = divmod(offset // 4, 32)
        return self._read(core, 4 * word, 4, PERIPHERALS) >> bit & 1

    def _write_bit(self, core: Uc, offset: int, _size: int, level: int, _data: None) -> None:
        word, bit = divmod(offset // 4, 32)
        others = self._read(core, 4 * word, 4, PERIPHERALS) & ~(1 << bit)
        self._write(core, 4 * word, 4, others | (level & 1) << bit, PERIPHERALS)

    def _write_to_bank(self, _core: Uc, offset: int, size: int, value: int, fsmc: Fsmc) -> None:
        self._catch_up()
        for index, byte in enumerate(value.to_bytes(size, "little")):
            fsmc.write_byte(offset + index, byte)

    def _sleep(self, core: Uc, _address: int, _size: int, _data: None) -> None:
        self.is_asleep = True
        core.emu_stop()

    def _signal(self, _core: Uc, _address: int, _size: int, _data: None) -> None:
        self.has_event = True

    def _vector(self, number: int) -> int:
        return int.from_bytes(self.core.mem_read(FLASH + 4 * number, 4), "little")

    def _execute(self, start: int) -> int:
        """Runs until the firmware sleeps or a handler returns, and gives the address of that."""
        self.is_asleep = False
        self.core.emu_start(start | 1, RETURN_FROM_HANDLER, count=MOST_INSTRUCTIONS_AWAKE)
        self._catch_up()
        end: int = self.core.reg_read(arm_const.UC_ARM_REG_PC)
        if not self.is_asleep and end != RETURN_FROM_HANDLER:
            raise RuntimeError(f"the firmware hangs at {end:x}")
        return end

    def _take_interrupts(self) -> None:
        asked = [number for block in self.blocks.values() for number in block.interrupts()]
        for number in asked:
            if self.system.enabled_interrupts >> number & 1:
                interrupted = self.core.context_save()
                self.core.reg_write(arm_const.UC_ARM_REG_LR, RETURN_FROM_HANDLER | 1)
                self._execute(self._vector(16 + number))
                self.core.context_restore(interrupted)
                self.has_event = True

    def run(self, end_ns: int) -> None:
        """Stops at the first rest that lasts beyond `end_ns`."""
        self.core.reg_write(arm_const.UC_ARM_REG_SP, self._vector(0))
        address = self._vector(1)
        while True:
            address = self._execute(address) + len(WAIT_FOR_EVENT)
            self._take_interrupts()
            while not self.has_event:
                due = self.timeline.next_due()
                if due is None or due > max(end_ns, self.timeline.now + REST_NS):
                    return
                self.timeline.advance_to(due)
                self._take_interrupts()
            self.has_event = False
            if self.timeline.now > end_ns + SECOND:
                raise RuntimeError("the firmware never rests")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("image", type=Path)
    parser.add_argument("--ms", type=int, required=True)
    parser.add_argument("--i2c-address", type=int)
    parser.add_argument("--i2c-reply", type=int, action="append", default=[])
    options = parser.parse_args()
    Microcontroller(options.image, options.i2c_address, options.i2c_reply).run(1_000_000 * options.ms)


if __name__ == "__main__":
    main()
