import { basename } from 'node:path';
import { describeStream } from '#shared/formats/compression/describe.ts';
import { describeList } from '#shared/formats/gpu/commands/describe-list.ts';
import { COMMAND_LIST_EXTENSION, isCommandList } from '#shared/formats/gpu/commands/exported.ts';
import { isT3x } from '#shared/formats/t3x/read.ts';
import { naming } from '../../services/failures.ts';
import { readBytes } from '../../services/files.ts';
import { hasExtension, stemOf } from '../../services/paths.ts';
import { isFontFile } from '../../workers/fonts/identify.ts';
import { fileTypeOf, identifyAsset } from '../../workers/import/identify.ts';
import { isTga } from '../../workers/import/pictures/tga-header.ts';
import { isSoundType, SOUND_NAME } from '../../workers/sound/identify.ts';
import {
  commandListLines,
  describeMaterialLists,
  materialListLines,
} from '../command-list-text.ts';
import { inForeground } from '../foreground.ts';
import { photoLines } from '../photo-text.ts';
import { sectionLines, summariseSection } from '../section-summary.ts';
import { summarisePicture, summariseScene } from '../summary.ts';
import { streamLines, summaryLines } from '../summary-text.ts';
import { print } from '../terminal.ts';
import { summariseT3x, t3xLines } from '../texture/summary.ts';

interface InspectOptions {
  file: string;
  json: boolean;
  /** Without it, a project and its package print the same JSON. */
  sections: boolean;
  commands: boolean;
}

export async function runInspect({
  file,
  json,
  sections: withSections,
  commands,
}: InspectOptions): Promise<void> {
  const show = (summary: object, lines: readonly string[]) => {
    print(json ? JSON.stringify(summary, null, 2).split('\n') : [file, ...lines]);
  };
  const bytes = await readBytes(file);
  // A stream comes before the rest, since its literal bytes can look like the file that was packed.
  // A TGA is excepted, since its header reads as that of stored data, and its length may agree.
  const stream = isT3x(bytes) || isTga(bytes) ? null : describeStream(bytes);
  if (stream) return show(stream, streamLines(stream));
  if (
    isCommandList(bytes) ||
    (hasExtension(file, COMMAND_LIST_EXTENSION) && fileTypeOf(bytes) === null)
  ) {
    const list = await naming(file, () => describeList(bytes));
    return show(list, commandListLines(list));
  }
  if (isT3x(bytes) || (hasExtension(file, 't3x') && fileTypeOf(bytes) === null)) {
    const t3x = await naming(file, () => summariseT3x(bytes, stemOf(file)));
    return show(t3x, t3xLines(t3x));
  }
  const type = fileTypeOf(bytes);
  if (type ? isSoundType(type) : SOUND_NAME.test(file)) {
    const { describeSoundFile } = await import('../sound/summary.ts');
    const sound = await describeSoundFile(file, bytes);
    return show(sound.summary, sound.lines);
  }
  if (isFontFile(file, bytes) && (identifyAsset(bytes) ?? 'font') === 'font') {
    const { describeFontFile } = await import('../font/summary.ts');
    const font = await describeFontFile(file, bytes);
    return show(font.summary, font.lines);
  }

  const { contentsOf } = await import('../../services/batch.ts');
  const contents = await inForeground(`Reading ${basename(file)}`, (task) =>
    contentsOf(file, task),
  );
  const summary = 'image' in contents ? summarisePicture(contents) : summariseScene(contents.scene);
  const sections = 'sections' in contents ? contents.sections.map(summariseSection) : [];
  const photo = 'image' in contents && contents.photo ? photoLines(contents.photo) : [];
  const lines = [...photo, ...summaryLines(summary), ...sectionLines(sections)];
  const described = withSections ? { ...summary, sections } : summary;
  if (!commands || 'image' in contents) return show(described, lines);
  const commandLists = await naming(file, () => describeMaterialLists(contents.scene));
  show({ ...described, commandLists }, [...lines, ...materialListLines(commandLists)]);
}
