// Serves the breakpoints of tests/firmware, and prints one event for each:
//   begin | cycles SCENE COUNT | hot SCENE CYCLES FUNCTION | figure NAME VALUE
//   write BYTES... | end I2C_ADDRESS | wait NS | line NUMBER LEVEL

/** @import { RP2040 } from 'rp2040js' */
/** @import { Routine } from './elf.js' */

const HOT_ROUTINES = 8;

export class Rig {
  #start = 0;
  /** @type {Map<number, number>} Cycles by address since the scene began. */
  #spent = new Map();

  /**
   * @param {RP2040} chip
   * @param {(...words: (string | number)[]) => void} event
   * @param {string[]} scenes Those to run, or none for all.
   * @param {Routine[]} routines Those to profile.
   */
  constructor(chip, event, scenes, routines) {
    const { core } = chip;
    const { registers } = core;
    const bytes = () => Array.from({ length: registers[1] }, (_, index) => chip.readUint8(registers[0] + index));
    const name = () => String.fromCharCode(...bytes());

    /** @type {Record<number, () => void>} */
    const handlers = {
      1: () => {
        this.#start = core.cycles;
        this.#spent.clear();
        event('begin');
      },
      2: () => {
        event('cycles', name(), core.cycles - this.#start);
        for (const [routine, cycles] of this.#hottest(routines)) event('hot', name(), cycles, routine);
      },
      3: () => event('figure', name(), registers[2]),
      4: () => void (registers[0] = Number(scenes.length === 0 || scenes.includes(name()))),
      5: () => event('write', bytes().join(' ')),
      6: () => {
        event('end', registers[0]);
        registers[0] = 0;
      },
      7: () => event('wait', registers[0] * registers[1]),
    };
    chip.onBreak = (code) => {
      if (code >= 16 && code < 20) return event('line', (code - 16) >> 1, code & 1);
      if (!(code in handlers)) throw new Error(`the firmware stopped at ${core.PC.toString(16)}`);
      handlers[code]();
    };
  }

  /**
   * @param {number} address
   * @param {number} cycles
   */
  spend(address, cycles) {
    this.#spent.set(address, (this.#spent.get(address) ?? 0) + cycles);
  }

  /**
   * @param {Routine[]} routines
   * @returns {[string, number][]}
   */
  #hottest(routines) {
    /** @type {Map<string, number>} */
    const totals = new Map();
    for (const [at, cycles] of this.#spent) {
      const name = routines.find(({ address, size }) => at >= address && at < address + size)?.name ?? '?';
      totals.set(name, (totals.get(name) ?? 0) + cycles);
    }
    return [...totals].sort((a, b) => b[1] - a[1]).slice(0, HOT_ROUTINES);
  }
}
