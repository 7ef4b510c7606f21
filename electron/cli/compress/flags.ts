import type { CElement } from '#shared/formats/c-source/array.ts';
import type { LongHeader } from '#shared/formats/compression/header.ts';
import type { CompressionLevel, CompressionMethod } from '#shared/formats/compression/methods.ts';
import type { CompressionTarget } from '#shared/formats/compression/targets.ts';
import type { ClassicFlags } from '../classic-flags.ts';

export const ALIGNMENTS = ['4', '8', '16', '32'] as const;

export const C_ELEMENTS = {
  u8: { bytes: 1, endian: 'little' },
  u16: { bytes: 2, endian: 'little' },
  u32: { bytes: 4, endian: 'little' },
  u16be: { bytes: 2, endian: 'big' },
  u32be: { bytes: 4, endian: 'big' },
} as const satisfies Record<string, CElement>;

export interface CompressFlags {
  readonly method?: CompressionMethod | 'auto';
  readonly output?: string;
  readonly unpack?: boolean;
  readonly silent?: boolean;
  readonly sizeHeader?: boolean;
  readonly level?: CompressionLevel;
  readonly target?: CompressionTarget;
  readonly vramSafe?: boolean;
  readonly longHeader?: LongHeader;
  readonly rawPrefix?: number;
  readonly align?: (typeof ALIGNMENTS)[number];
  readonly cArray?: keyof typeof C_ELEMENTS;
}

const method = (name: CompressionMethod) => ['--method', name];
const array = (element: keyof typeof C_ELEMENTS) => ['--c-array', element];

/** `-x`, `-s`, `-H` and `-o` are ordinary short options. */
export const CLASSIC_COMPRESS_FLAGS: ClassicFlags = {
  '-d8': method('diff8'),
  '-d16': method('diff16'),
  '-r': method('rle'),
  '-l': method('lz10'),
  '-lex': method('lz11'),
  '-lb': method('blz'),
  '-h4': method('huff4'),
  '-h8': method('huff8'),
  '-lh': method('lh'),
  '-lrc': method('lrc'),
  '-xlb': ['--unpack', ...method('blz')],
  ...Object.fromEntries(ALIGNMENTS.map((bytes) => [`-A${bytes}`, ['--align', bytes]])),
  '-t': array('u8'),
  '-t1': array('u8'),
  '-t2': array('u16'),
  '-t4': array('u32'),
  '-T': array('u8'),
  '-T1': array('u8'),
  '-T2': array('u16be'),
  '-T4': array('u32be'),
};

export const CLASSIC_HELP = `
Classic flags:
  -d8 -d16 -r -l -lex -lb   diff8, diff16, rle, lz10, lz11, blz
  -h4 -h8 -lh -lrc          huff4, huff8, lh, lrc
  -xlb                      unpack blz
  -A4 -A8 -A16 -A32         --align
  -t[1|2|4] -T[1|2|4]       a C array of u8, u16 or u32, little- or big-endian`;
