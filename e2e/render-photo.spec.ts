import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { createNode } from '#shared/document/document.ts';
import { serializeProject } from '#shared/document/file.ts';
import { projectFromModel } from '#shared/document/from-model.ts';
import { readPhoto } from '#shared/formats/photo/read.ts';
import { expect, runCli, test } from './support/index.ts';
import { findPixels, readPng } from './support/pictures.ts';
import { writeSquareModel } from './support/square-model.ts';

test('renders an MPO whose eyes are as far apart as the stereo settings say', async ({
  folder,
}) => {
  await writeSquareModel(folder);
  const project = projectFromModel({ kind: 'model', name: 'Square', path: 'square.gltf' });
  const shot = createNode('camera', 'Shot', {
    position: [0, 0, 4],
    target: [0, 0, 0],
    fovy: 90,
    aspect: 2,
    depthLevel: 2,
  });
  const document = { ...project, nodes: { ...project.nodes, shot } };
  await writeFile(path.join(folder, 'a.diorama'), serializeProject(document));
  const run = async (line: string) =>
    expect(await runCli(line.split(' '), { cwd: folder })).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });

  await run('render a.diorama -o a.mpo --camera Shot --slider 0.48 --sampling 4:4:4 --thumbnail');
  const picture = { width: 640, height: 320, sampling: '4:4:4', thumbnail: { width: 160 } };
  expect(readPhoto(await readFile(path.join(folder, 'a.mpo')))).toMatchObject({
    pictures: [picture, picture],
    deviceProblems: [],
  });

  const squareIn = async (eye: string) => {
    await run(`photo a.mpo -o ${eye}.png --eye ${eye}`);
    const png = await readPng(path.join(folder, `${eye}.png`));
    return findPixels(png, ([red, green]) => red - green > 128);
  };
  // At twice the depth level, parallax is half of 10 mm × 0.48, or 20 of a 76.8 mm screen's 640 pixels.
  expect(await squareIn('left')).toMatchObject({ left: 310, right: 350, top: 120, bottom: 160 });
  expect(await squareIn('right')).toMatchObject({ left: 330, right: 370, top: 120, bottom: 160 });
});
