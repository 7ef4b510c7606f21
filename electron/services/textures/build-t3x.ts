import {
  DEFAULT_SHEET,
  type NamedPicture,
  type SheetOptions,
} from '#shared/compile/sheet/options.ts';
import type { T3x } from '#shared/formats/t3x/t3x.ts';
import type { WriteT3xOptions } from '#shared/formats/t3x/write.ts';
import type { EncodeOptions } from '#shared/formats/texture/encode.ts';
import type { Converter } from '../converter.ts';
import { stage, type Task } from '../task.ts';
import { encodeLevels } from './encode-levels.ts';

/** What is left out is as tex3ds has it: one padded picture in rgba8, packed as small as can be. */
export type T3xOptions = Partial<SheetOptions> &
  Pick<EncodeOptions, 'quality'> &
  Omit<WriteT3xOptions, 'onProgress'>;

export interface BuiltT3x {
  readonly bytes: Uint8Array;
  readonly t3x: T3x;
  /** Each starts with the name. */
  readonly warnings: readonly string[];
}

/** Makes a .t3x of one picture, an atlas, a cube map or a skybox. Its errors start with `name`. */
export async function buildT3x(
  converter: Pick<Converter, 'run'>,
  name: string,
  pictures: readonly NamedPicture[],
  { quality, compress, raw, ...chosen }: T3xOptions,
  task: Task,
): Promise<BuiltT3x> {
  const given = Object.entries<unknown>(chosen).filter(([, value]) => value !== undefined);
  const options: SheetOptions = { ...DEFAULT_SHEET, ...Object.fromEntries(given) };
  const sheet = await converter.run(
    name,
    'prepareSheet',
    { pictures, options },
    stage(task, 0, 0.1),
  );

  const encoding = { quality, dither: options.dither };
  const share = 0.6 / sheet.faces.length;
  const faces = [];
  for (const [index, levels] of sheet.faces.entries()) {
    const part = stage(task, 0.1 + index * share, 0.1 + (index + 1) * share);
    faces.push(await encodeLevels(converter, name, sheet.format, levels, encoding, part));
  }
  const t3x = { faces, subTextures: sheet.subTextures };
  const bytes = await converter.run(name, 'writeT3x', { t3x, compress, raw }, stage(task, 0.7, 1));
  return { bytes, t3x, warnings: sheet.notes.map((note) => `${name}: ${note}`) };
}
