export interface CElement {
  readonly bytes: 1 | 2 | 4;
  /** The byte order of the machine in whose memory the array is the data. */
  readonly endian: 'little' | 'big';
}

export interface CArrayOptions {
  /** From `cIdentifier`. */
  readonly name: string;
  readonly element: CElement;
  /** Of the array's address. The default is 4, which the BIOS needs. */
  readonly alignment?: number;
}

const BYTES_A_LINE = 16;
const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/**
 * A C or C++ file that defines the array `NAME`, and `NAME_size`, the data's length in bytes. Zeros
 * fill the last element, and the only one of empty data, since C has no empty arrays.
 */
export function cArraySource(data: Uint8Array, options: CArrayOptions): string {
  const { name, element, alignment = 4 } = options;
  const count = Math.max(1, Math.ceil(data.length / element.bytes));
  const array = `const uint${element.bytes * 8}_t ${name}[${count}]`;
  const size = `const uint32_t ${name}_size`;
  return [
    '#include <stdint.h>',
    '',
    // Without these, C++ would keep its constants to the one file.
    `extern ${array};`,
    `extern ${size};`,
    '',
    `${array} __attribute__((aligned(${alignment}))) = {`,
    ...elementLines(data, element, count * element.bytes),
    '};',
    `${size} = ${data.length};`,
    '',
  ].join('\n');
}

function elementLines(data: Uint8Array, { bytes, endian }: CElement, length: number): string[] {
  const lines: string[] = [];
  for (let start = 0; start < length; start += BYTES_A_LINE) {
    const literals: string[] = [];
    for (let at = start; at < Math.min(start + BYTES_A_LINE, length); at += bytes) {
      let literal = '0x';
      for (let place = 0; place < bytes; place++) {
        literal += HEX[data[at + (endian === 'big' ? place : bytes - 1 - place)] ?? 0]!;
      }
      literals.push(literal);
    }
    lines.push(`  ${literals.join(', ')},`);
  }
  return lines;
}
