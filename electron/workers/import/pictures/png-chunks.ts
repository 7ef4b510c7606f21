import { crc32 } from 'node:zlib';
import { ByteCursor } from './byte-cursor.ts';
import { damaged } from './notes.ts';

/** No other chunk is checked, so that a damaged profile or comment does no harm. */
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT'];

/** By the header's colour type. */
const COLOR_TYPES = {
  0: { kind: 'grey', samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { kind: 'color', samples: 3, depths: [8, 16] },
  3: { kind: 'palette', samples: 1, depths: [1, 2, 4, 8] },
  4: { kind: 'grey', samples: 2, depths: [8, 16] },
  6: { kind: 'color', samples: 4, depths: [8, 16] },
} as const;

export interface Png {
  readonly kind: 'grey' | 'color' | 'palette';
  /** In each pixel. An even number includes alpha. */
  readonly samples: number;
  readonly depth: number;
  readonly isInterlaced: boolean;
  readonly isAnimated: boolean;
  readonly palette?: Uint8Array;
  /** The palette's alphas, or else the one colour that is clear. */
  readonly transparency?: Uint8Array;
  readonly deflated: Uint8Array;
}

export function readPng(bytes: Uint8Array): Png {
  const chunks = chunksOf(bytes);
  const [header, another] = chunks.get('IHDR') ?? [];
  if (header?.length !== 13 || another) throw damaged('PNG');
  const [depth = 0, colorType = 0, , , interlace] = header.subarray(8);
  if (!(colorType in COLOR_TYPES)) throw damaged('PNG');
  const { kind, samples, depths } = COLOR_TYPES[colorType as keyof typeof COLOR_TYPES];
  const palette = chunks.get('PLTE')?.[0];
  if (!depths.some((each) => each === depth) || (kind === 'palette' && !palette))
    throw damaged('PNG');
  return {
    kind,
    samples,
    depth,
    isInterlaced: interlace !== 0,
    isAnimated: chunks.has('fdAT'),
    palette,
    transparency: chunks.get('tRNS')?.[0],
    deflated: Buffer.concat(chunks.get('IDAT') ?? []),
  };
}

/** The bodies of the chunks of each type. */
function chunksOf(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const file = new ByteCursor(bytes, 'PNG', 'big');
  file.skip(8);
  const chunks = new Map<string, Uint8Array[]>();
  while (file.left >= 12) {
    const length = file.u32();
    const type = file.tag();
    if (type === 'IEND') break;
    const [body, checksum] = [file.take(length), file.u32()];
    if (PIXEL_CHUNKS.includes(type) && crc32(body, crc32(type)) !== checksum) throw damaged('PNG');
    if (!chunks.get(type)?.push(body)) chunks.set(type, [body]);
  }
  return chunks;
}
