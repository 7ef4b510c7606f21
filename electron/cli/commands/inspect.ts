import { basename } from 'node:path';
import { contentsOf } from '../../services/batch.ts';
import { inForeground } from '../foreground.ts';
import { photoLines } from '../photo-text.ts';
import { sectionLines, summariseSection } from '../section-summary.ts';
import { summarisePicture, summariseScene } from '../summary.ts';
import { summaryLines } from '../summary-text.ts';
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
  const contents = await inForeground(`Reading ${basename(file)}`, (task) =>
    contentsOf(file, task),
  );
  const summary = 'image' in contents ? summarisePicture(contents) : summariseScene(contents.scene);
  const sections = 'sections' in contents ? contents.sections.map(summariseSection) : [];
  const photo = 'image' in contents && contents.photo ? photoLines(contents.photo) : [];
  print(
    json
      ? JSON.stringify(withSections ? { ...summary, sections } : summary, null, 2).split('\n')
      : [file, ...photo, ...summaryLines(summary), ...sectionLines(sections)],
  );
}
