/** Makes packages that are wrong inside but whose checksums are right. */
import { viewOf } from '../../bytes.ts';
import { crc32 } from '../crc32.ts';
import type { SceneData } from '../scene-data.ts';
import { assemblePackage, encodeSections, storeSection } from '../write.ts';

export function withSectionEdit(scene: SceneData, tag: string, edit: (view: DataView) => void) {
  const sections = encodeSections(scene);
  edit(viewOf(sections.find((section) => section.tag === tag)!.bytes));
  return assemblePackage(sections.map((section) => storeSection(section)));
}

/** A copy of `file` after `edit`, with every checksum redone where it lay before the edit. */
export function withFileEdit(file: Uint8Array, edit: (view: DataView) => void): Uint8Array {
  const copy = file.slice();
  const view = viewOf(copy);
  edit(view);
  const tableEnd = 32 + viewOf(file).getUint32(16, true) * 24;
  for (let entry = 32; entry < tableEnd; entry += 24) {
    const offset = view.getUint32(entry + 4, true);
    const stored = copy.subarray(offset, offset + view.getUint32(entry + 8, true));
    view.setUint32(entry + 20, crc32(stored), true);
  }
  view.setUint32(24, crc32(copy.subarray(32, tableEnd)), true);
  view.setUint32(28, crc32(copy.subarray(0, 28)), true);
  return copy;
}
