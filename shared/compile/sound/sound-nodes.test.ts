import { expect, it } from 'vitest';
import { createDocument, createNode } from '../../document/document.ts';
import { applyEdit } from '../../document/edits/edit.ts';
import { insertEffect } from '../../document/edits/insert-saved.ts';
import { extractEffect } from '../../document/effect-document.ts';
import { parseProject, serializeProject } from '../../document/file.ts';
import { resolveProject } from '../../document/resolve.ts';
import { bankRowSchema } from '../../document/schema/sound-asset.ts';
import { defaultsOf } from '../../document/schema/property.ts';
import { counter, projectOf } from '../../document/testing/projects.ts';
import { readMidi } from '../../formats/audio/midi/read.ts';
import { midiFile, note } from '../../formats/audio/midi/testing/files.ts';
import { splitPackage } from '../../formats/package/container.ts';
import { readPackage } from '../../formats/package/read.ts';
import { everySound } from '../../formats/package/testing/every-sound.ts';
import { writePackage } from '../../formats/package/write.ts';
import { level } from '../../runtime/testing/placed-sounds.ts';
import { compileScene } from '../compile.ts';
import { sceneTotals } from '../totals.ts';

const link = (name) => ({ kind: 'sound', name, path: name });
const nodesWith = (values) => ({
  effect: createNode('effect', 'Rocket'),
  shell: createNode('emitter', 'Shell', { parent: 'effect' }),
  stars: createNode('emitter', 'Stars', { parent: 'shell', trigger: 'death' }),
  bang: createNode('sound', 'Bang', { sound: 'tune', ...values }),
});

function compiled(values, { chord = 1, ...parts } = {}) {
  const bytes = midiFile([Array.from({ length: chord }, (_, key) => note(500, 900, key)).flat()]);
  const source = { kind: 'sound', sequence: readMidi(bytes), bytes, warnings: [] };
  const document = {
    ...createDocument(),
    assets: { tune: link('Tune') },
    nodes: nodesWith(values),
  };
  const states = new Map([['tune', { status: 'loaded', file: 'Tune', hash: '', source }]]);
  return compileScene(resolveProject({ ...document, ...parts }, states));
}

it('ships a node with its nearest emitter, where a start is each burst that is set off', () => {
  const { data, problems } = compiled({ parent: 'stars', plays: 'effect', volume: 0.3 });
  expect(problems).toEqual([]);
  expect(readPackage(writePackage(data)).soundNodes).toEqual(data.soundNodes);
  expect(data.soundNodes).toMatchObject([{ node: 3, effect: 0, emitter: 1, event: 'burst' }]);
  const silent = sceneTotals({ ...data, sounds: [] }).bytes;
  expect(sceneTotals(data).bytes - silent).toBe(data.sounds[0].bytes.length);
});

it.each([
  ['file', undefined],
  ['off', false],
  ['on', true],
])('ships a sequence whose Loop is %s', (repeat, loop) => {
  const { data } = compiled({}, { sounds: { tune: { repeat } } });
  expect(readPackage(writePackage(data)).sounds[0].loop).toBe(loop);
});

it('keeps every key that restarts a sound', () => {
  const playing = [true, true, false].map((value, at) => ({ frame: at * 5, value, ease: 'step' }));
  const main = { name: 'Main', frames: 20, loop: true, tracks: { bang: { playing } } };
  const { data } = compiled({ plays: 'timeline' }, { animations: { main } });
  expect(data.clips[0].tracks).toMatchObject([
    { member: 'sound.playing', values: Float32Array.of(1, 1, 0) },
  ]);
});

it.each([
  [{ sound: 'gone' }, {}, /“Bang” has lost its sound/],
  [{ plays: 'timeline' }, {}, /no key starts it/],
  [{ plays: 'effect' }, {}, /is not in one/],
  [{ plays: 'effect', parent: 'shell', event: 'collision' }, {}, /nothing to hit/],
  [{}, { chord: 25 }, /“Tune” needs 25 voices at 0.5 s/],
  [{}, { chord: 24 }, /^$/],
])('says what is wrong with %j %j', (values, parts, message) => {
  expect(compiled(values, parts).data.warnings.join()).toMatch(message);
});

it('takes a saved effect’s sound, bank and player along, once', () => {
  const saved = extractEffect(
    projectOf({
      assets: { tune: link('Tune'), wave: link('Wave'), other: link('Other') },
      nodes: nodesWith({ parent: 'effect', plays: 'effect' }),
      sounds: { tune: { player: 'music' }, wave: { volume: 2 }, other: { volume: 3 } },
      banks: { tune: [{ ...defaultsOf(bankRowSchema), wave: 'wave' }] },
      players: { music: { name: 'Music', limit: 1 } },
    }),
    'effect',
  );
  const effect = resolveProject(parseProject(Buffer.from(serializeProject(saved))), new Map());
  const [placement, newId] = [{ position: [0, 0, 0], scale: [1, 1, 1], seed: 1 }, counter()];
  let document = { ...createDocument(), players: { own: { name: 'Music', limit: 2 } } };
  for (let times = 0; times < 2; times++) {
    const { edit } = insertEffect(document, effect, placement, newId);
    document = applyEdit(resolveProject(document, new Map()), edit);
  }
  const [tune, wave] = Object.keys(document.assets).sort();
  expect(document.assets).toEqual({ [tune]: link('Tune'), [wave]: link('Wave') });
  expect(document.sounds).toEqual({ [tune]: { player: 'own' }, [wave]: { volume: 2 } });
  expect(document.banks).toMatchObject({ [tune]: [{ wave }] });
  expect(Object.values(document.nodes).flatMap(({ sound }) => sound ?? [])).toEqual([tune, tune]);
});

it('compresses a PCM wave, but leaves a stream where a console can read it', () => {
  const scene = compiled({}).data;
  const sounds = [level(0.1), everySound().sounds[1]];
  const sections = splitPackage(writePackage({ ...scene, sounds }, { compress: 'lz11' }));
  const [wave, stream] = sections.filter(({ tag }) => tag === 'SOND');
  expect([wave.compression, stream.compression]).toEqual([0x11, 0]);
});
