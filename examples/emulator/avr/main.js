// Usage: node main.js FIRMWARE.bin
// Runs a flash image on an ATmega328P in avr8js, until it writes to GPIOR2. Prints `command N` for
// each write to GPIOR0, `data N` for each to GPIOR1, and: figure stack BYTES
import { readFileSync } from 'node:fs';
import { CPU, avrInstruction } from 'avr8js';

const FLASH_BYTES = 32 * 1024;
const RAM_BYTES = 2048;
const RAM_END = 0x100 + RAM_BYTES - 1;
const [GPIOR0, GPIOR1, GPIOR2] = [0x3e, 0x4a, 0x4b];
const MOST_CYCLES = 2e8;

const flash = new Uint8Array(FLASH_BYTES);
flash.set(readFileSync(process.argv[2]));
const cpu = new CPU(new Uint16Array(flash.buffer), RAM_BYTES);

let isDone = false;
cpu.writeHooks[GPIOR0] = (value) => console.log(`command ${value}`);
cpu.writeHooks[GPIOR1] = (value) => console.log(`data ${value}`);
cpu.writeHooks[GPIOR2] = () => {
  isDone = true;
};

let [lowest, earlier] = [RAM_END, [RAM_END, RAM_END]];
while (!isDone) {
  avrInstruction(cpu);
  // The pointer's two halves change two instructions apart, and between them it means nothing.
  lowest = Math.min(lowest, Math.max(cpu.SP, ...earlier));
  earlier = [earlier[1], cpu.SP];
  if (cpu.cycles > MOST_CYCLES) throw new Error('the firmware did not finish');
}
console.log(`figure stack ${RAM_END - lowest}`);
