// A terminal on UART0, which types the next of its replies at each prompt.

const TIMER = 0x40054;
const TIMERAWL = 0x28;
/** What a look at the timer costs. A dialogue is mostly waiting, and this gets it over with. */
const POLL_NS = 5_000;

/**
 * @param {import('rp2040js').RP2040} chip
 * @param {{ tick(ns: number): void }} clock
 * @param {(...words: (string | number)[]) => void} event
 * @param {string[]} replies
 */
export function attachTerminal(chip, clock, event, replies) {
  const uart = chip.uart[0];
  let line = '';
  uart.onByte = (byte) => {
    line += String.fromCharCode(byte);
    if (!line.endsWith('\r\n')) return;
    event('serial', line.slice(0, -2));
    const isPrompt = line.startsWith('Type ');
    line = '';
    if (!isPrompt) return;
    const reply = replies.shift();
    if (reply === undefined) throw new Error('the firmware asks more than there are replies');
    for (const key of Buffer.from(reply)) uart.feedByte(key);
  };

  const timer = chip.peripherals[TIMER];
  const read = timer.readUint32.bind(timer);
  timer.readUint32 = (offset) => {
    if (offset === TIMERAWL) clock.tick(POLL_NS);
    return read(offset);
  };
}
