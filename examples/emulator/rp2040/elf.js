// The parts of a 32-bit ELF file that the emulators need.

/** @typedef {{ address: number, stored: number, bytes: Buffer, memorySize: number }} Segment */
/** @typedef {{ name: string, address: number, size: number }} Routine */

const LOADED = 1;
const SYMBOL_TABLE = 2;
const FUNCTION = 2;

/**
 * @param {Buffer} elf
 * @returns {Segment[]}
 */
export function segments(elf) {
  const headers = Array.from(
    { length: elf.readUInt16LE(44) },
    (_, index) => elf.readUInt32LE(28) + index * elf.readUInt16LE(42),
  );
  return headers
    .filter((header) => elf.readUInt32LE(header) === LOADED)
    .map((header) => {
      const [offset, address, stored, fileSize, memorySize] = [4, 8, 12, 16, 20].map((at) =>
        elf.readUInt32LE(header + at),
      );
      return { address, stored, bytes: elf.subarray(offset, offset + fileSize), memorySize };
    });
}

/**
 * @param {Buffer} elf
 * @returns {Routine[]}
 */
export function routines(elf) {
  const sections = Array.from(
    { length: elf.readUInt16LE(48) },
    (_, index) => elf.readUInt32LE(32) + index * elf.readUInt16LE(46),
  );
  const table = sections.find((section) => elf.readUInt32LE(section + 4) === SYMBOL_TABLE);
  if (table === undefined) return [];
  const [start, length, namesSection] = [16, 20, 24].map((at) => elf.readUInt32LE(table + at));
  const names = elf.readUInt32LE(sections[namesSection] + 16);
  return Array.from({ length: length / 16 }, (_, index) => start + 16 * index)
    .filter((symbol) => (elf[symbol + 12] & 15) === FUNCTION)
    .map((symbol) => {
      const name = names + elf.readUInt32LE(symbol);
      return {
        name: elf.toString('latin1', name, elf.indexOf(0, name)),
        address: elf.readUInt32LE(symbol + 4) & ~1,
        size: elf.readUInt32LE(symbol + 8),
      };
    });
}
