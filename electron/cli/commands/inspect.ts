import { basename } from 'node:path';
import { describeStream } from '#shared/formats/compression/describe.ts';
import { readBytes } from '../../services/files.ts';
import { inForeground } from '../foreground.ts';
import { photoLines } from '../photo-text.ts';
import { sectionLines, summariseSection } from '../section-summary.ts';
import { summarisePicture, summariseScene } from '../summary.ts';
import { streamLines, summaryLines } from '../summary-text.ts';
import { print } from '../terminal.ts';

interface InspectOptions {
  file: string;
  json: boolean;
  /** Without it, a project and its package print the same JSON. */
  sections: boolean;
}

export async function runInspect({
  file,
  json,
  sections: withSections,
}: InspectOptions): Promise<void> {
  const show = (summary: object, lines: readonly string[]) => {
    print(json ? JSON.stringify(summary, null, 2).split('\n') : [file, ...lines]);
  };
  // This comes first, since a stream's literal bytes can look like the file that was packed.
  const stream = describeStream(await readBytes(file));
  if (stream) return show(stream, streamLines(stream));

  const { contentsOf } = await import('../../services/batch.ts');
  const contents = await inForeground(`Reading ${basename(file)}`, (task) =>
    contentsOf(file, task),
  );
  const summary = 'image' in contents ? summarisePicture(contents) : summariseScene(contents.scene);
  const sections = 'sections' in contents ? contents.sections.map(summariseSection) : [];
  const photo = 'image' in contents && contents.photo ? photoLines(contents.photo) : [];
  const lines = [...photo, ...summaryLines(summary), ...sectionLines(sections)];
  show(withSections ? { ...summary, sections } : summary, lines);
}
