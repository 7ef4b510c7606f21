import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createDocument } from '#shared/document/document.ts';
import { resolveProject } from '#shared/document/resolve.ts';
import { readBcstm } from '#shared/formats/audio/bcstm.ts';
import { readBcwav } from '#shared/formats/audio/bcwav.ts';
import { midiFile, note } from '#shared/formats/audio/midi/testing/files.ts';
import { readPackage } from '#shared/formats/package/read.ts';
import { writeWav } from '../../workers/sound/write-wav.ts';
import { windowInProject } from '../testing/window.ts';

const ramp = Float32Array.from({ length: 2000 }, (_, at) => at / 32768);
const wav = writeWav({ sampleRate: 8000, channels: [ramp] }, 16);
const FILES = {
  'game/Ramp.wav': wav,
  'game/Tune.mid': midiFile([note(0, 500, 60)]),
  'game/Cut.wav': wav.subarray(0, 30),
  'game/Words.ogg': 'Not a sound at all.',
};

describe('linked sounds', () => {
  it('ships a sequence with its wave, and builds the same bytes once the file breaks', async () => {
    const { folder, window } = await windowInProject(FILES);
    const { imported, errors } = await window
      .choosing(...Object.keys(FILES))
      .call('assets.link', {});
    expect(errors).toEqual([
      expect.stringMatching(/^Cut\.wav: it is cut short/),
      'Words.ogg: it is not a WAV, Ogg, FLAC, MP3, MIDI, .bcwav or .bcstm sound',
    ]);
    const [wave, tune] = imported;
    const document = {
      ...createDocument(),
      assets: { wave: wave.link, tune: tune.link, unused: wave.link },
      sounds: {
        wave: { encoding: 'pcm16', loop: 'custom', loopStart: 0, loopEnd: 1000 },
        tune: { alwaysShip: true, player: 'music' },
      },
      banks: { tune: [{ program: 0, wave: 'wave', rootKey: 57 }] },
      players: { music: { name: 'Music', limit: 1 } },
    } as const;
    await window.exportAs('out.dpak', document);
    const { sounds, players } = readPackage(readFileSync(folder.path('out.dpak')));
    expect(sounds).toMatchObject([
      { name: 'Ramp', kind: 'wave', player: -1 },
      { name: 'Tune', kind: 'sequence', player: 0, bank: [{ wave: 0, rootKey: 57 }] },
    ]);
    expect(players).toEqual([{ name: 'Music', limit: 1 }]);
    expect(readBcwav(sounds[0].bytes)).toMatchObject({ length: 1000, loopStart: 0 });

    writeFileSync(folder.path('game/Ramp.wav'), '');
    const { plan } = resolveProject(document, new Map([['wave', wave.state]])).sounds.get('wave');
    const built = await window.call('assets.buildSound', plan);
    expect(Buffer.from(built.bytes)).toEqual(Buffer.from(sounds[0].bytes));
    const { link, hash, recipe } = plan;
    const { channels } = await window.call('assets.samples', { link, hash, from: 7, to: 9 });
    expect([...channels[0]]).toEqual([7 / 32768, 8 / 32768]);

    const stream = { ...plan, recipe: { ...recipe, container: 'bcstm' } } as const;
    await window.choosing('Ramp.bcstm').call('export.sound', stream);
    expect(readBcstm(readFileSync(folder.path('Ramp.bcstm'))).encoding).toBe('pcm16');
  });
});
