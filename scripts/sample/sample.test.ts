import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compileScene } from '#shared/compile/compile.ts';
import { parseProject, serializeProject } from '#shared/document/file.ts';
import { resolveProject } from '#shared/document/resolve.ts';
import type { AssetState } from '#shared/document/sources.ts';
import { importModel } from '../../electron/workers/import/model.ts';
import { decodeSoundFile } from '../../electron/workers/sound/decode.ts';

const read = (path: string) =>
  readFileSync(new URL(`../../assets/sample/${path}`, import.meta.url));

describe('the sample project', () => {
  const bytes = read('Island.diorama');

  it('is byte for byte what saving it would write', () => {
    expect(serializeProject(parseProject(bytes))).toBe(bytes.toString('utf8'));
  });

  it('imports and compiles with no warnings', async () => {
    const document = parseProject(bytes);
    const assets = new Map<string, AssetState>();
    for (const [id, link] of Object.entries(document.assets)) {
      if (link.kind !== 'model') continue;
      const source = await importModel({
        name: link.name,
        bytes: read(link.path),
        sideFiles: new Map(),
      });
      expect(source.warnings, link.path).toEqual([]);
      assets.set(id, { status: 'loaded', file: link.path, hash: id, source });
    }
    const { data, problems } = compileScene(resolveProject(document, assets));
    expect(problems).toEqual([]);
    expect(data.meshes).not.toHaveLength(0);
    expect(data.effects.map(({ node }) => data.nodes[node]!.name)).toEqual(['Fire', 'Fireflies']);
  });

  it.each(['Crackle', 'Surf'])('loops all of %s, with no step at the seam', async (name) => {
    const { channels, loop, warnings } = await decodeSoundFile(
      read(`assets/${name}.wav`),
      () => {},
    );
    const samples = channels[0]!;
    expect({ loop, warnings }).toEqual({ loop: { start: 0, end: samples.length }, warnings: [] });
    const steps = samples.map((value, at) => Math.abs(value - samples.at(at - 1)!));
    const near = [...steps.subarray(1, 200), ...steps.subarray(-200)];
    expect(steps[0]).toBeLessThanOrEqual(Math.max(...near));
  });
});
