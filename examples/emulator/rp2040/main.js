// Usage: node main.js FIRMWARE.elf [--ms N] [--i2c-address N] [--i2c-reply N]... [--reply KEYS]... [--hot] [SCENE]...
// Runs firmware in rp2040js until it first sleeps, or with --ms until it sleeps past that time.
// Prints the events that ../README.md describes, those of rig.js, and: figure flash|ram|stack BYTES
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { GPIOPinState, I2CMode, Simulator } from 'rp2040js';

import { routines, segments } from './elf.js';
import { clockPio } from './pio.js';
import { Rig } from './rig.js';
import { attachTerminal } from './serial.js';

const CYCLE_NS = 8;
const TIME_LIMIT_NS = 8e9;
const FLASH = 0x10000000;
const RAM = 0x20000000;
const VECTORS = FLASH + 0x100;

const { values: options, positionals } = parseArgs({
  options: {
    ms: { type: 'string', default: '0' },
    'i2c-address': { type: 'string' },
    'i2c-reply': { type: 'string', multiple: true, default: [] },
    reply: { type: 'string', multiple: true, default: [] },
    hot: { type: 'boolean' },
  },
  allowPositionals: true,
});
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
  let bytesRead = 0;
  const byteNs = () => 9 * (i2c.sclLowPeriod + i2c.sclHighPeriod) * CYCLE_NS;
  const report = () => {
    if (transfer.length > 0) event(...transfer);
    transfer = [];
  };
  i2c.onConnect = (address, mode) => {
    report();
    const isAnswered = address === Number(options['i2c-address']);
    if (isAnswered) transfer = [mode === I2CMode.Read ? 'i2c-read' : 'i2c', now(), Math.round(9e9 / byteNs()), address];
    after(byteNs(), () => i2c.completeConnect(isAnswered));
  };
  i2c.onReadByte = () => {
    if (transfer[0] === 'i2c') {
      // The hardware starts again when the direction changes, which rp2040js leaves out.
      const [, , hz, address] = transfer;
      report();
      transfer = ['i2c-read', now(), hz, address];
    }
    const reply = options['i2c-reply'];
    const byte = Number(reply[bytesRead++ % reply.length]);
    transfer.push(byte);
    after(byteNs(), () => i2c.completeRead(byte));
  };
  i2c.onWriteByte = (byte) => {
    transfer.push(byte);
    // rp2040js forgets that it is busy with the first byte, and would send the next at once.
    i2c['busy'] = true;
    after(byteNs(), () => {
      i2c['busy'] = false;
      i2c.completeWrite(true);
    });
  };
  i2c.onStop = () => {
    report();
    i2c.completeStop();
  };
}

/**
 * @param {{ writeUint32(offset: number, value: number): void }} peripheral
 * @param {number} register
 * @param {(value: number) => void} action
 */
function beforeWrite(peripheral, register, action) {
  const write = peripheral.writeUint32.bind(peripheral);
  peripheral.writeUint32 = (offset, value) => {
    if (offset === register) action(value);
    write(offset, value);
  };
}

function watchI2cControl() {
  const [RESETS, RESET_I2C0] = [0x4000c, 1 << 3];
  const [IC_CLR_INTR, IC_ENABLE, IC_TXFLR] = [0x40, 0x6c, 0x74];
  const i2c = chip.i2c[0];
  // rp2040js resets no peripheral.
  beforeWrite(chip.peripherals[RESETS], 0, (held) => {
    if (held & RESET_I2C0) i2c.readUint32(IC_CLR_INTR);
  });
  beforeWrite(i2c, IC_ENABLE, (enable) => {
    if (!(enable & 1) && i2c.readUint32(IC_TXFLR) > 0) event('i2c-lost', now());
  });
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
clockPio(chip, CYCLE_NS);
watchPins();
watchSpi();
watchI2c();
watchI2cControl();
if (options.reply.length > 0) attachTerminal(chip, clock, event, options.reply);
const rig = new Rig(chip, event, scenes, options.hot ? routines(elf) : []);

const stackTop = core.SP;
let lowest = stackTop;
const endNs = 1e6 * Number(options.ms);
while (!core.waiting || clock.nanos < endNs) {
  if (core.waiting) {
    // Zero says that no alarm is set, or that one is due now.
    clock.tick(Math.min(clock.nanosToNextAlarm || 1_000, Math.ceil(endNs - clock.nanos)));
    continue;
  }
  const address = core.PC;
  const cycles = core.executeInstruction();
  if (options.hot) rig.spend(address, cycles);
  clock.tick(cycles * CYCLE_NS);
  lowest = Math.min(lowest, core.SP);
  if (clock.nanos > TIME_LIMIT_NS) throw new Error(`the firmware did not finish: it is at ${core.PC.toString(16)}`);
}
event('figure stack', stackTop - lowest);
console.log(lines.join('\n'));
