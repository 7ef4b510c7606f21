import { assemblePackage } from '../container.ts';
import { crc32 } from '../crc32.ts';
import type { SceneData } from '../scene-data.ts';
import { wordOfCoding } from '../section-coding.ts';
import { packWith, type Candidate } from '../section-pack.ts';
import { encodeSections } from '../write.ts';

/** A package whose sections take these codings in turn, whether or not they shrink. */
export function withCodings(scene: SceneData, ...codings: Candidate[]): Uint8Array {
  const sections = encodeSections(scene).map(({ tag, bytes: plain }, index) => {
    const { bytes, ...coding } = packWith(plain, codings[index % codings.length]!);
    const compression = wordOfCoding(coding);
    return { tag, compression, size: plain.length, checksum: crc32(bytes), bytes };
  });
  return assemblePackage(sections);
}
