import { readFile } from 'node:fs/promises';
import { createNode } from '../shared/document/document.ts';
import { readBcwav } from '../shared/formats/audio/bcwav.ts';
import { readPackage } from '../shared/formats/package/read.ts';
import { expect, test } from './studio/artist.ts';
import { put, putProject } from './studio/files.ts';
import { runCli } from './support/cli.ts';

const RATE = 8000;

/** A second of a 400 Hz tone, as a mono 16-bit WAV file with no loop. */
function toneFile(): Buffer {
  const file = Buffer.alloc(44 + 2 * RATE);
  file.write('RIFF....WAVEfmt ....................data');
  const words = {
    4: file.length - 8,
    16: 16,
    20: 0x1_0001,
    24: RATE,
    28: 2 * RATE,
    32: 0x10_0002,
    40: 2 * RATE,
  };
  for (const [at, word] of Object.entries(words)) file.writeUInt32LE(word, Number(at));
  for (let at = 0; at < RATE; at++) {
    file.writeInt16LE(Math.round(16_000 * Math.sin((2 * Math.PI * 400 * at) / RATE)), 44 + 2 * at);
  }
  return file;
}

/** Runs in the page. `loudness()` is the peak of what is going to the speakers. */
function listenIn() {
  const samples = new Float32Array(1024);
  let ear: AnalyserNode | undefined;
  const { connect } = AudioNode.prototype as { connect: (...to: unknown[]) => unknown };
  Object.assign(AudioNode.prototype, {
    connect(this: AudioNode, ...to: unknown[]) {
      if (to[0] instanceof AudioDestinationNode)
        connect.call(this, (ear = new AnalyserNode(this.context)));
      return connect.apply(this, to);
    },
  });
  const loudness = () => {
    ear?.getFloatTimeDomainData(samples);
    return Math.max(...samples);
  };
  Object.assign(window, { loudness });
}

test('a dropped sound is looped, attached, heard, dropped and shipped', async ({ artist }) => {
  const project = await putProject(artist.path('Camp.diorama'), {
    nodes: {
      fire: createNode('empty', 'Campfire'),
      camera: createNode('camera', 'Camera', { position: [0, 0, 3], order: 1 }),
    },
  });
  const hum = await put(artist.path('Hum.wav'), toneFile());
  let page = await artist.open(project);
  const tab = (name: string) => page.getByRole('tab', { name, exact: true }).click();
  const voices = () => page.getByRole('list', { name: 'Voices' }).getByRole('button');
  const loudness = () => page.evaluate<number>('loudness()');

  await test.step('with no Web Audio, a damaged file gives its cause', async () => {
    await page.evaluate('delete window.AudioContext');
    await tab('Mixer');
    await expect(page.getByText('Drop a sound on the viewport')).toBeVisible();
    await artist.drop(await put(artist.path('Torn.wav'), toneFile().subarray(0, 30)));
    const notice = page.getByRole('alert').filter({ hasText: 'Torn.wav' });
    await expect(notice).toContainText(/cut short|ends/);
    await notice.getByRole('button', { name: 'Dismiss' }).click();
  });

  await test.step('a loop on the campfire holds a voice', async () => {
    await artist.dropOn(artist.node('Campfire'), hum);
    await artist.button('Sound settings').click();
    await artist.inspector
      .getByRole('radiogroup', { name: 'Loop' })
      .getByRole('radio', { name: 'Custom' })
      .click();
    await artist.type({ Start: 2000, End: 6000 });
    await expect(voices()).toHaveAccessibleName('Hum, priority 64');
    await expect(page.getByText('No audio device: the scene')).toBeVisible();
  });

  await test.step('a loop handle snaps, is one undo step, and its seam plays in silence', async () => {
    const handle = page.getByRole('slider', { name: 'Loop start' });
    const start = async () => Number(await artist.field('Start').inputValue());
    await artist.drag(await artist.pointIn(handle), 37, 0);
    await expect.poll(start).toBeGreaterThan(2500);
    // The tone rises through zero every 20 samples.
    expect((await start()) % 20).toBe(0);
    await artist.undo();
    await handle.press('ArrowRight');
    await expect.poll(start).toBe(2020);
    await artist.undo();

    await artist.button('Play across the loop’s seam').click();
    await expect(artist.inspector.getByText('There is no audio device')).toBeVisible();
    await expect(page.getByRole('timer', { name: 'Sound position' })).not.toHaveText('0:00.000');
  });

  await test.step('a drop is explained, and leads to its sound', async () => {
    await artist.node('Campfire').click();
    await artist.type({ 'Load budget': 1 });
    await page
      .getByRole('button', { name: /“Hum”.* processing budget/ })
      .first()
      .click();
    await expect(artist.field('Voice priority')).toBeVisible();
    await expect(voices()).toHaveCount(0);
    await artist.undo();
    await expect(voices()).toHaveCount(1);
    await artist.save();
  });

  await test.step('it is heard after a first click, until muted or paused', async () => {
    page = await artist.open(project);
    await page.evaluate(listenIn);
    await tab('Mixer');
    await expect.poll(loudness).toBeGreaterThan(0.05);
    await artist.menu('Play', 'Mute');
    await expect.poll(loudness).toBeLessThan(1e-4);
    await artist.menu('Play', 'Mute');
    await expect.poll(loudness).toBeGreaterThan(0.05);
    await artist.menu('Play', 'Pause');
    await expect.poll(loudness).toBeLessThan(1e-4);
  });

  await test.step('the inspector plays the source and the encoded sound', async () => {
    await tab('Assets');
    await page.getByRole('button', { name: /^Hum/ }).click();
    for (const version of ['Source', 'Encoded']) {
      await artist.choose(version);
      await artist.button('Play the sound').click();
      await expect.poll(loudness).toBeGreaterThan(0.05);
      await artist.button('Pause the sound').click();
      await expect.poll(loudness).toBeLessThan(1e-4);
    }
  });

  await test.step('a trigger is dropped on the timeline, moved and exported', async () => {
    await tab('Timeline');
    await artist.dropOn(page.getByRole('treegrid', { name: 'Dope sheet' }), hum);
    const bar = page
      .getByRole('row', { name: /triggers$/ })
      .getByRole('gridcell')
      .getByText('Hum');
    await artist.drag(await artist.pointIn(bar), 30, 0);
    await artist.type({ 'Key frame': 45 });
    await artist.save();

    const exported = await artist.exportPackage('Camp.dpak');
    const { sounds, soundNodes, nodes, clips } = readPackage(exported);
    expect(sounds.map(({ bytes }) => readBcwav(bytes))).toMatchObject([{ encoding: 'adpcm' }]);
    const { length, loopStart } = readBcwav(sounds[0].bytes);
    expect(length - loopStart!).toBe(4000);
    expect(soundNodes.map(({ node, plays }) => [nodes[nodes[node].parent]?.name, plays])).toEqual([
      ['Campfire', 'scene'],
      [undefined, 'timeline'],
    ]);
    expect(clips[0].tracks).toMatchObject([{ member: 'sound.playing' }]);
    expect(clips[0].tracks[0].times).toContain(45);
    await runCli(['export', project, '-o', artist.path('Command.dpak')]);
    expect(await readFile(artist.path('Command.dpak'))).toEqual(exported);
  });

  await test.step('the package player is heard', async () => {
    expect(await loudness()).toBeLessThan(1e-4);
    await artist.menu('File', 'Play Package…');
    await artist.studio.chooseFile(artist.path('Camp.dpak'));
    await expect.poll(loudness).toBeGreaterThan(0.05);
  });
});
