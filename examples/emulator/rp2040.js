// Usage: node rp2040.js FIRMWARE.elf [--hot] [SCENE]...
// Runs firmware in rp2040js until it sleeps for good, and prints one event a line:
//   pin NS NUMBER LEVEL | spi NS HZ WORD | i2c NS HZ ADDRESS BYTES...    (NS: when it began)
//   figure NAME VALUE   (flash, ram, stack), and those of rig.js
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { GPIOPinState, Simulator } from 'rp2040js';

import { routines, segments } from './elf.js';
import { Rig } from './rig.js';

const CYCLE_NS = 8;
const TIME_LIMIT_NS = 4e9;
const FLASH = 0x10000000;
const RAM = 0x20000000;
const VECTORS = FLASH + 0x100;

const { values: options, positionals } = parseArgs({ options: { hot: { type: 'boolean' } }, allowPositionals: true });
const [image, ...scenes] = positionals;
const { rp2040: chip, clock } = new Simulator();
const { core } = chip;

/** @type {string[]} */
const lines = [];
/** @type {(...words: (string | number)[]) => void} */
const event = (...words) => void lines.push(words.join(' '));
const now = () => Math.floor(clock.nanos);
/** @type {(ns: number, action: () => void) => void} */
const after = (ns, action) => clock.createAlarm(action).schedule(ns);

/** @param {Buffer} elf */
function load(elf) {
  let [flash, ram] = [0, 0];
  for (const { address, stored, bytes, memorySize } of segments(elf)) {
    if (bytes.length > 0) chip.flash.set(bytes, stored - FLASH);
    flash += bytes.length;
    if (address >= RAM) ram += memorySize;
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

function watchSpi() {
  const spi = chip.spi[0];
  spi.onTransmit = (word) => {
    // The chips sample on the rising edge: modes 0 and 3, which rp2040js calls 0 and 2.
    if (spi.dataBits !== 8 || spi.spiMode % 2 === 1) throw new Error('SPI must use bytes, in mode 0 or 3');
    event('spi', now(), Math.round(spi.clockFrequency), word);
    after((8 * 1e9) / spi.clockFrequency, () => spi.completeTransmit(0));
  };
}

function watchI2c() {
  const i2c = chip.i2c[0];
  /** @type {(string | number)[]} */
  let transfer = [];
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

chip.logger = {
  debug() {},
  info() {},
  warn() {},
  error(part, message) {
    throw new Error(`${part}: ${message}`);
  },
};
const elf = readFileSync(image);
load(elf);
watchPins();
watchSpi();
watchI2c();
const rig = new Rig(chip, event, scenes, options.hot ? routines(elf) : []);

const stackTop = core.SP;
let lowest = stackTop;
while (!core.waiting) {
  const address = core.PC;
  const cycles = core.executeInstruction();
  if (options.hot) rig.spend(address, cycles);
  clock.tick(cycles * CYCLE_NS);
  lowest = Math.min(lowest, core.SP);
  if (clock.nanos > TIME_LIMIT_NS) throw new Error(`the firmware did not finish: it is at ${core.PC.toString(16)}`);
}
event('figure stack', stackTop - lowest);
console.log(lines.join('\n'));
