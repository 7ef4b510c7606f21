import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { Folder } from '../../services/testing/folder.ts';
import { diorama } from '../testing/run.ts';

/** 16×8 in rgba8, where red counts the pixels as they are stored. */
const DUMP = new Uint8Array(512).map((_, at) => [7, 0, 0, at >> 2][at % 4]);
const SHAPE = '--size 16x8 --format rgba8 --layout block8';
const run = (folder: Folder, line: string) => diorama(folder, 'framebuffer', ...line.split(' '));

it('writes plain rows or an upright picture, and says what it guessed', async () => {
  const folder = new Folder({ 'a.dump': DUMP });
  const options = '--flip --output-format rgb8 --source-level -1';
  expect(await run(folder, `a.dump -o a.bin ${SHAPE} ${options}`)).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect([...folder.read('a.bin').subarray(-48, -39)]).toEqual([0, 0, 0, 0, 0, 1, 0, 0, 4]);

  const guessed = await run(
    folder,
    'a.dump -o a.png --size 16x8 --layout block8 --upright --opaque',
  );
  expect(guessed.stderr).toContain(`a.dump: guessed ${SHAPE}`);
  const { width, height, data } = PNG.sync.read(folder.read('a.png'));
  expect([width, height, ...data.subarray(0, 4)]).toEqual([8, 16, 85, 0, 0, 255]);
});

it('names the file and the cause, and writes nothing', async () => {
  const folder = new Folder({ 'a.dump': DUMP, 'odd.bin': 'odd', empty: '' });
  const cases = [
    [`a.dump -o b.png ${SHAPE} --source-row 4`, 1, 'a.dump: the first row must start a block'],
    ['odd.bin -o ./odd.bin', 1, 'it is the dump being read'],
    ['odd.bin -o b.png', 1, 'odd.bin: no likely shape fits its 3 bytes'],
    ['empty -o b.png', 1, 'empty: it is empty'],
    ['a.dump -o b.bin --upright', 2, "'--upright' needs a .png output"],
  ] as const;
  for (const [line, status, message] of cases) {
    expect(await run(folder, line)).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  }
  expect(folder.list()).toEqual(['a.dump', 'empty', 'odd.bin']);
});
