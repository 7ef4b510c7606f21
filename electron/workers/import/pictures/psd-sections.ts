import { alignUp, viewOf } from '#shared/formats/bytes.ts';
import { ByteCursor } from './byte-cursor.ts';
import { damaged } from './notes.ts';

const RESOURCE = { channelNames: 1006, clearIndex: 1047, channelIds: 1053, versionInfo: 1057 };
/** Deeper documents keep their layers in one of these blocks, instead of the usual place. */
const LAYER_BLOCKS = ['Layr', 'Lr16', 'Lr32'];
const TRANSPARENCY_BLOCKS = ['Mtrn', 'Mt16', 'Mt32'];
/** The blocks whose length takes eight bytes in a PSB. */
const LONG_BLOCKS = [
  ...LAYER_BLOCKS,
  ...TRANSPARENCY_BLOCKS,
  ...['LMsk', 'Alph', 'FMsk', 'lnk2', 'FEid', 'FXid', 'PxSD'],
];

export interface Psd {
  /** A PSB, whose lengths are wider. */
  readonly isLarge: boolean;
  readonly channels: number;
  readonly depth: number;
  readonly mode: number;
  /** For indexed colour: 256 reds, then the greens, then the blues. */
  readonly colorTable: Uint8Array;
  readonly clearIndex?: number;
  /** Without one, the composite's place holds a blank or a notice. */
  readonly hasComposite: boolean;
  /** Whether a channel after the colours is the composite's transparency, not a saved selection. */
  readonly hasTransparency: boolean;
  readonly composite: ByteCursor;
}

/** Reads what describes the composite, which comes last. The layers themselves are passed over. */
export function readPsd(bytes: Uint8Array): Psd {
  const file = new ByteCursor(bytes, 'PSD', 'big');
  file.skip(4);
  const version = file.u16();
  if (version !== 1 && version !== 2) throw damaged('PSD');
  const isLarge = version === 2;
  file.skip(6);
  const channels = file.u16();
  file.skip(8);
  const [depth, mode] = [file.u16(), file.u16()];
  const colorTable = file.take(file.u32());
  const resources = readResources(file.part(file.u32()));
  const layers = readLayers(file.part(lengthOf(file, isLarge)), isLarge);

  const clearIndex = resources.get(RESOURCE.clearIndex);
  const ids = resources.get(RESOURCE.channelIds);
  // A saved selection has a name, and an id other than zero.
  const isSelection = ids?.subarray(0, 4).some(Boolean) ?? resources.has(RESOURCE.channelNames);
  return {
    isLarge,
    channels,
    depth,
    mode,
    colorTable,
    clearIndex: clearIndex?.length === 2 ? viewOf(clearIndex).getUint16(0) : undefined,
    hasComposite: layers.count === 0 || resources.get(RESOURCE.versionInfo)?.[4] !== 0,
    hasTransparency: layers.hasTransparency || (layers.count === 0 && !isSelection),
    composite: file,
  };
}

const lengthOf = (data: ByteCursor, isLong: boolean) =>
  (isLong ? data.u32() * 2 ** 32 : 0) + data.u32();

function readResources(section: ByteCursor): Map<number, Uint8Array> {
  const resources = new Map<number, Uint8Array>();
  while (section.left >= 12) {
    section.skip(4);
    const id = section.u16();
    // The name and its length byte are padded to an even length, and so is the data.
    section.skip(section.u8() | 1);
    const length = section.u32();
    resources.set(id, section.take(length));
    section.skip(Math.min(length & 1, section.left));
  }
  return resources;
}

function readLayers(section: ByteCursor, isLarge: boolean) {
  const layers = { count: 0, hasTransparency: false };
  const readCount = (info: ByteCursor) => {
    if (info.left < 2) return;
    // The count's sign says whether the composite has transparency.
    const count = (info.u16() << 16) >> 16;
    layers.count += Math.abs(count);
    layers.hasTransparency ||= count < 0;
  };
  const partOf = (length: number) => section.part(Math.min(length, section.left));

  if (section.left >= (isLarge ? 8 : 4)) readCount(partOf(lengthOf(section, isLarge)));
  // The global layer mask.
  if (section.left >= 4) partOf(section.u32());
  while (section.left >= 12 && ['8BIM', '8B64'].includes(section.tag())) {
    const key = section.tag();
    const isLong = isLarge && LONG_BLOCKS.includes(key);
    const block = partOf(alignUp(lengthOf(section, isLong), 4));
    if (LAYER_BLOCKS.includes(key)) readCount(block);
    layers.hasTransparency ||= TRANSPARENCY_BLOCKS.includes(key);
  }
  return layers;
}
