import { basename } from 'node:path';
import { contentsOf } from '../../services/batch.ts';
import { inForeground } from '../foreground.ts';
import { photoLines } from '../photo-text.ts';
import { summarisePicture, summariseScene } from '../summary.ts';
import { summaryLines } from '../summary-text.ts';
import { print } from '../terminal.ts';

export async function runInspect({ file, json }: { file: string; json: boolean }): Promise<void> {
  const contents = await inForeground(`Reading ${basename(file)}`, (task) =>
    contentsOf(file, task),
  );
  const summary = 'image' in contents ? summarisePicture(contents) : summariseScene(contents);
  const photo = 'image' in contents && contents.photo ? photoLines(contents.photo) : [];
  print(
    json
      ? JSON.stringify(summary, null, 2).split('\n')
      : [file, ...photo, ...summaryLines(summary)],
  );
}
