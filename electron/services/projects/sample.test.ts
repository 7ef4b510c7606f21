import { describe, expect, it, vi } from 'vitest';
import { coloursOf, dropOf, projectText, RED, redPng, texturedGltf } from '../testing/assets.ts';
import { TestWindow, windowOn } from '../testing/window.ts';

const sample = vi.hoisted(() => ({ file: '' }));

// The sample is put in the test's own folder, so that a fault here cannot damage the real one.
vi.mock(import('../locations.ts'), async (original) => ({
  ...(await original()),
  get sampleProject() {
    return sample.file;
  },
}));

function windowWithSample() {
  const { folder, window } = windowOn({
    'app/Island.diorama': projectText('island.gltf'),
    'app/island.gltf': texturedGltf(['a.png']).text,
    'app/a.png': redPng,
  });
  sample.file = folder.path('app/Island.diorama');
  return { folder, window };
}

describe('the sample', () => {
  it('has no file, however it is opened, and its folder takes no writes', async () => {
    const { folder, window } = windowWithSample();
    const before = folder.list('app');
    const { project } = await window.call('app.start');
    expect(project).toMatchObject({ name: 'Island', file: null });
    expect(await window.open('app/Island.diorama')).toEqual(project);

    const { imported } = await window.call('assets.copy', dropOf({ 'red.png': redPng }));
    expect(imported).toHaveLength(1);
    const refusal = "it is in the sample's folder";
    await expect(window.saveAs('app/Mine.diorama', project.document)).rejects.toThrow(refusal);
    await expect(window.exportAs('app/Mine.dpak', project.document)).rejects.toThrow(refusal);
    expect(folder.list('app')).toEqual(before);
  });

  it('takes all of its assets along when it is saved', async () => {
    const { folder, window } = windowWithSample();
    await window.saveAs('mine/Mine.diorama', (await window.call('project.openSample')).document);
    folder.remove('app');
    const later = new TestWindow(folder);
    const { project } = await later.call('app.start');
    expect(coloursOf(await later.load(project.document.assets.source!))).toEqual([RED]);
  });
});
