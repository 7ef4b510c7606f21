import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createDocument, createNode } from './document.ts';
import { parseProject, serializeProject } from './file.ts';
import { FORMAT_VERSION, migrate } from './migrations.ts';
import { resolveProject } from './resolve.ts';
import { CART, loaded, pathsIn } from './testing/projects.ts';

const fixture = (version) =>
  readFileSync(new URL(`testing/fixtures/version-${version}.diorama`, import.meta.url));
const TEXT = fixture(FORMAT_VERSION).toString();
const parse = (text) => parseProject(Buffer.from(text));

describe('opening', () => {
  it('opens a version 1 project whole', () => {
    const project = resolveProject(parseProject(fixture(1)), loaded(CART));
    expect(pathsIn(project)).toEqual([
      'Cart',
      'Cart/Body',
      'Cart/Body/Spare',
      'Gruppe ❤',
      'Gruppe ❤/Ball',
      'Main',
      'Lamp',
      'Sparks',
      'Title',
      'Tune',
    ]);
    expect(project.nodes.get('camera')).toMatchObject({ fovy: 37.8, target: [0, 1, 0] });
    expect(project.nodes.get('emitter')).toMatchObject({ rate: 120, seed: 7 });
    expect(project.materials.get('source/Paint').diffuse).toBe('#00ff00');
    expect(project.materials.get('glass').alpha).toBe(0.5);
    expect(project.materials.get('velvet')).toMatchObject({
      'slot2.mapping': 'sphere',
      'fresnel.curve': [
        { time: 0, value: 1 },
        { time: 0.6, value: 0 },
      ],
      'stage2.rgb.sourceC': 'buffer',
      'stage1.rgb.sourceA': 'previous',
    });
  });

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['colours in capitals', Buffer.from(TEXT.replace('#ffcc88', '#FFCC88'))],
  ])('reads the same project with %s', (_, bytes) => {
    expect(parseProject(bytes)).toEqual(parse(TEXT));
  });

  it('gives a missing property its default', () => {
    expect(parse(TEXT.replace('"fovy": 37.8,', '')).nodes.camera.fovy).toBe(40);
  });

  it.each([
    ['', 'it is empty'],
    ['glTF\x02\0\0\0\xff', 'it is not a Diorama project'],
    ['{"asset":{"version":"2.0"}}', 'it is not a Diorama project'],
    [TEXT.split('\n').slice(0, 9).join('\n'), 'it is cut off at line 9'],
    [TEXT.replace('  "scene"', '<<<<<<< HEAD\n  "scene"'), 'it has a merge conflict at line 4'],
    [TEXT.replace('"diorama",', '"diorama"'), 'it is not valid JSON at line 3'],
    [TEXT.replace('37.8', '400'), 'it has a bad value at nodes > camera > fovy'],
    [TEXT.replace('"#00ff00"', '"green"'), 'it has a bad value at edits > source/Paint > diffuse'],
    [TEXT.replace('"fovy"', '"fovey"'), 'fovey'],
    [TEXT.replace(/"version": \d+/, '"version": 99'), 'saved by a newer Diorama (format 99'],
  ])('names the cause of bad file %#', (text, cause) => {
    expect(() => parse(text)).toThrow(cause);
  });
});

describe('saving', () => {
  it('changes no byte of a project that was only opened', () => {
    expect(serializeProject(parse(TEXT))).toBe(TEXT);
  });

  it('writes the same text in whatever order things were made', () => {
    const reversed = (object) => Object.fromEntries(Object.entries(object).reverse());
    const document = parse(TEXT);
    const nodes = reversed({ ...document.nodes, camera: reversed(document.nodes.camera) });
    expect(serializeProject(reversed({ ...document, nodes }))).toBe(TEXT);
  });

  it('puts a vector on one line, and leaves a name that looks like one alone', () => {
    const name = '[\n 1,\n 2 ]';
    const nodes = { a: createNode('empty', name, { position: [1.5, -2e-7, 3] }) };
    const text = serializeProject({ ...createDocument(), nodes });
    expect(text).toContain('"position": [1.5, -2e-7, 3],');
    expect(parse(text).nodes.a.name).toBe(name);
  });
});

it('runs the migrations that a version lacks, in order', () => {
  const steps = ['a', 'b'].map((mark) => (stored) => ({ trail: stored.trail + mark }));
  const trails = [1, 2, 3].map((version) => migrate({ trail: '' }, version, steps).trail);
  expect(trails).toEqual(['ab', 'b', '']);
  expect(() => migrate({}, 4, steps)).toThrow('newer Diorama');
});
