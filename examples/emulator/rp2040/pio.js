// Runs the PIO blocks on the emulated clock. Left alone, rp2040js runs them on a timer of the host's,
// and ignores the clock divider and each instruction's delay.

/** @import { RP2040 } from 'rp2040js' */

/**
 * A state machine that stalls goes on after a write to its block, so it may wait for its FIFO but not for a pin.
 * @param {RP2040} chip
 * @param {number} cycleNs
 */
export function clockPio(chip, cycleNs) {
  for (const pio of chip.pio) {
    pio.run = () => {};
    const wakers = pio.machines.map((machine) => {
      let isRunning = false;
      // Of `machine.cycles`, those that the clock has been through.
      let spent = 0;
      const schedule = () => {
        isRunning = machine.enabled && !machine.waiting;
        const divider = (machine.clockDivInt || 0x10000) + machine.clockDivFrac / 256;
        if (isRunning) alarm.schedule(Math.max(1, machine.cycles - spent) * divider * cycleNs);
      };
      const alarm = chip.clock.createAlarm(() => {
        spent = machine.cycles;
        if (machine.enabled) machine.step();
        pio.checkChangedPins();
        schedule();
      });
      return () => isRunning || schedule();
    });
    const write = pio.writeUint32.bind(pio);
    pio.writeUint32 = (offset, value) => {
      write(offset, value);
      pio.checkChangedPins();
      for (const wake of wakers) wake();
    };
  }
}
