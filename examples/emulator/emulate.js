// Runs an RP2040 ELF file in rp2040js until it sleeps, and prints one event a line:
//   pin NS NUMBER LEVEL | spi NS HZ WORD | i2c NS HZ ADDRESS BYTES...    (NS: when it began)
//   figure NAME VALUE   (flash, ram, stack, and whatever the firmware reports with bkpt)
import { readFileSync } from 'node:fs';
import { GPIOPinState, Simulator } from 'rp2040js';

const CYCLE_NS = 8;
const TIME_LIMIT_NS = 4e9;
const FLASH = 0x10000000;
const VECTORS = FLASH + 0x100;

const { rp2040: chip, clock } = new Simulator();
const { core } = chip;
const lines = [];
const event = (...words) => lines.push(words.join(' '));
const now = () => Math.floor(clock.nanos);
const after = (ns, action) => clock.createAlarm(action).schedule(ns);

function load(elf) {
  let [flash, ram] = [0, 0];
  for (let index = 0; index < elf.readUInt16LE(44); index++) {
    const header = elf.readUInt32LE(28) + index * elf.readUInt16LE(42);
    const [type, offset, address, stored, fileSize, memorySize] = [0, 4, 8, 12, 16, 20].map((at) => elf.readUInt32LE(header + at));
    if (type !== 1) continue;
    if (fileSize > 0) chip.flash.set(elf.subarray(offset, offset + fileSize), stored - FLASH);
    flash += fileSize;
    if (address >= 0x20000000) ram += memorySize;
  }
  event('figure flash', flash);
  event('figure ram', ram);
  // There is no boot ROM, so start as it would have.
  core.VTOR = VECTORS;
  core.SP = chip.readUint32(VECTORS);
  core.PC = chip.readUint32(VECTORS + 4) & ~1;
}

function watchPins() {
  chip.gpio.forEach((pin, number) =>
    pin.addListener((state) => {
      if (state === GPIOPinState.Low || state === GPIOPinState.High) event('pin', now(), number, state);
    }),
  );
}

function watchSpi(spi) {
  spi.onTransmit = (word) => {
    // The chips sample on the rising edge: modes 0 and 3, which rp2040js calls 0 and 2.
    if (spi.dataBits !== 8 || spi.spiMode % 2 === 1) throw new Error('SPI must use bytes, in mode 0 or 3');
    event('spi', now(), Math.round(spi.clockFrequency), word);
    after((8 * 1e9) / spi.clockFrequency, () => spi.completeTransmit(0));
  };
}

function watchI2c(i2c) {
  let transfer;
  const byteNs = () => 9 * (i2c.sclLowPeriod + i2c.sclHighPeriod) * CYCLE_NS;
  i2c.onConnect = (address) => {
    transfer = ['i2c', now(), Math.round(9e9 / byteNs()), address];
    after(byteNs(), () => i2c.completeConnect(true));
  };
  i2c.onWriteByte = (byte) => {
    transfer.push(byte);
    i2c.busy = true;
    after(byteNs(), () => {
      i2c.busy = false;
      i2c.completeWrite(true);
    });
  };
  i2c.onStop = () => {
    event(...transfer);
    i2c.completeStop();
  };
}

// bkpt 1 starts counting cycles and bkpt 2 reports them; bkpt 3 reports r2. r0 and r1 are the name.
function watchBreakpoints() {
  let start;
  chip.onBreak = (code) => {
    const [text, length, value] = core.registers;
    if (code === 1) return void (start = core.cycles);
    if (code !== 2 && code !== 3) throw new Error(`the firmware stopped at ${core.PC.toString(16)}`);
    const name = String.fromCharCode(...Array.from({ length }, (_, index) => chip.readUint8(text + index)));
    event('figure', name, code === 2 ? core.cycles - start : value);
  };
}

chip.logger = { debug() {}, info() {}, warn() {}, error: (part, message) => { throw new Error(`${part}: ${message}`); } };
load(readFileSync(process.argv[2]));
watchPins();
watchSpi(chip.spi[0]);
watchI2c(chip.i2c[0]);
watchBreakpoints();

const stackTop = core.SP;
let lowest = stackTop;
while (!core.waiting) {
  clock.tick(core.executeInstruction() * CYCLE_NS);
  lowest = Math.min(lowest, core.SP);
  if (clock.nanos > TIME_LIMIT_NS) throw new Error(`the firmware did not finish: it is at ${core.PC.toString(16)}`);
}
event('figure stack', stackTop - lowest);
console.log(lines.join('\n'));
