import type { FontSource } from '#shared/document/sources.ts';
import { isOutlineFont } from '../../workers/fonts/identify.ts';
import type { Converter } from '../converter.ts';
import { badFile } from '../failures.ts';
import { stage, type Task } from '../task.ts';
import type { NamedBytes } from './font-files.ts';

const SAMPLE_SIZE = 32;
const SAMPLES = ['あ漢', '한글', 'Aa', 'AB', '12'];
const ALTERNATES = ['?', '\ufffd', ' '];

const read = (file: NamedBytes) => Promise.resolve(file);

async function factsOf(converter: Converter, file: NamedBytes, task: Task) {
  if (isOutlineFont(file.bytes)) {
    const { faces, characters, pixelSize, strikes } = await converter.describeFont(
      file.name,
      file.bytes,
      0,
      task,
    );
    const names = faces.map(({ fullName }) => fullName);
    return { faces: names, codes: [...characters], pixelSize: pixelSize ?? strikes[0] };
  }
  const { set } = await (await converter.fonts()).glyphs({ sources: [{ file }] }, read, task);
  return {
    faces: [],
    codes: [...set.glyphs.keys()],
    pixelSize: set.ascent || undefined,
    own: set.alternate,
  };
}

/** Finds out what the studio shows of a font file, and that it can be drawn from. */
export async function importFont(
  converter: Converter,
  file: NamedBytes,
  task: Task,
): Promise<FontSource> {
  const { faces, codes, pixelSize, own } = await factsOf(converter, file, stage(task, 0, 0.7));
  const held = codes
    .filter((code) => code >= 0x20 && code < 0xffff)
    .map((code) => String.fromCodePoint(code));
  const characters = new Set(held);
  const has = (text: string) => [...text].every((each) => characters.has(each));
  const owned = own === undefined ? [] : [String.fromCodePoint(own)];
  const alternate = ([...owned, ...ALTERNATES].find(has) ?? held[0])?.codePointAt(0);
  if (alternate === undefined)
    throw badFile(file.name, 'it has no characters that a device font can hold');

  const text = SAMPLES.find(has) ?? held.join('').trim().slice(0, 2);
  const recipe = {
    sources: [{ file }],
    filter: { text: text || ' ' },
    alternate,
    size: pixelSize ?? SAMPLE_SIZE,
  };
  const { bytes, report } = await (await converter.fonts()).font(recipe, read, stage(task, 0.7, 1));
  // Each is about this file, which is named wherever they are shown.
  const warnings = report.warnings.map((warning) => warning.replace(`${file.name}: `, ''));
  return {
    kind: 'font',
    faces,
    characters: codes.length,
    pixelSize,
    alternate,
    sample: { text, bytes },
    warnings,
  };
}
