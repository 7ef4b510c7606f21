import { describe, expect, it } from 'vitest';
import { glb } from '../services/testing/assets.ts';
import { Folder } from '../services/testing/folder.ts';
import { CLI, diorama, runIn } from './testing/run.ts';

describe.skipIf(process.platform === 'win32')('under a POSIX shell', () => {
  it('keeps the earlier output when the disk takes only part of the new one', async () => {
    const folder = new Folder({ 'm.glb': glb('A'), 'a.dpak': 'old' });
    const command = [
      process.execPath,
      CLI,
      'export',
      'm.glb',
      '-o',
      'a.dpak',
      '--compress',
      'none',
    ];
    const outcome = await runIn(folder, 'sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', ...command]);
    expect(outcome).toMatchObject({
      status: 1,
      stderr: 'error: a.dpak: it is larger than the disk allows\n',
    });
    expect(folder.list()).toEqual(['a.dpak', 'm.glb']);
    expect(String(folder.read('a.dpak'))).toBe('old');
  });

  it('refuses a pipe instead of waiting on it', async () => {
    const folder = new Folder();
    await runIn(folder, 'mkfifo', ['pipe.glb']);
    expect(await diorama(folder, 'inspect', 'pipe.glb')).toMatchObject({
      status: 1,
      stderr: 'error: pipe.glb: it is a device or a pipe, not a file\n',
    });
  });
});
