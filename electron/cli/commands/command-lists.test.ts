import { expect, it } from 'vitest';
import { createDocument, createMaterial, createNode } from '#shared/document/document.ts';
import { serializeProject } from '#shared/document/file.ts';
import { readPackage } from '#shared/formats/package/read.ts';
import { Folder } from '../../services/testing/folder.ts';
import { diorama } from '../testing/run.ts';

function project(commandLists) {
  const blank = createDocument();
  return serializeProject({
    ...blank,
    scene: { ...blank.scene, commandLists },
    materials: { paint: createMaterial('Paint') },
    nodes: { box: { ...createNode('shape', 'Box'), material: 'paint' } },
  });
}

it('exports command lists as the project or a flag says, and inspects them', async () => {
  const folder = new Folder({ 'on.diorama': project(true), 'off.diorama': project(false) });
  const exported = async (name, ...flags) => {
    const output = `${name}${flags.length}.dpak`;
    await diorama(folder, 'export', `${name}.diorama`, '-o', output, ...flags);
    return readPackage(folder.read(output)).materials[0].commands;
  };
  const commands = await exported('off', '--command-lists');
  expect(await exported('on', '--no-command-lists')).toBeUndefined();

  const { stdout } = await diorama(folder, 'inspect', 'off1.dpak', '--commands');
  expect(stdout).toMatch(/Paint: opaque, command list of [\d,]+ bytes/);
  expect(stdout).toContain('040 00000002 Culling: drops = clockwise');
  const json = await diorama(folder, 'inspect', 'on.diorama', '--json');
  expect(JSON.parse(json.stdout).materials).toMatchObject([{ commandListBytes: commands.length }]);

  const damaged = new Folder({ 'Paint.dcmd': commands.subarray(0, -4) });
  expect(await diorama(damaged, 'inspect', 'Paint.dcmd')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Paint\.dcmd.*it ends 4 bytes early/),
  });
});
