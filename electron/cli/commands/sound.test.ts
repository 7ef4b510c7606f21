import { describe, expect, it } from 'vitest';
import { Folder } from '../../services/testing/folder.ts';
import { mp3, wav } from '../../workers/sound/testing/files.ts';
import { diorama } from '../testing/run.ts';

describe('diorama sound', () => {
  it('converts an MP3 whatever its name, and inspect describes the result', async () => {
    const folder = new Folder({ 'hum.wav': mp3(5) });
    const flags = '--encoding adpcm --rate 24000 --stereo --loop 280'.split(' ');
    const outcome = await diorama(folder, 'sound', 'hum.wav', '-o', 'hum.bcstm', ...flags);
    expect(outcome).toEqual({ status: 0, stdout: '', stderr: '' });
    const { stdout } = await diorama(folder, 'inspect', 'hum.bcstm', '--json');
    expect(JSON.parse(stdout)).toMatchObject({
      type: 'bcstm',
      encoding: 'adpcm',
      sampleRate: 24_000,
      channels: 2,
      seconds: 0.12,
      loop: { start: 140, end: 2880 },
    });
  });

  it('names a bad file and its cause, and leaves an earlier output', async () => {
    const folder = new Folder({ 'a.wav': wav([]), 'a.bcwav': 'earlier' });
    expect(await diorama(folder, 'sound', 'a.wav', '-o', 'a.bcwav')).toMatchObject({
      status: 1,
      stderr: 'error: a.wav: it has no samples\n',
    });
    expect(folder.read('a.bcwav').toString()).toBe('earlier');
  });
});
