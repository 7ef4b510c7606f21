import type { Locator } from '@playwright/test';
import type { PNG } from 'pngjs';
import { createDocument, createMaterial, createNode } from '../../shared/document/document.ts';
import { decodePng, findPixels } from '../support/pictures.ts';
import { putProject } from './files.ts';

export const BACKGROUND = [16, 32, 48];

/**
 * Three unlit cards, one above another and alike on screen, before a camera whose screen plane is
 * 4 m away: red at 1.6 m, green on the plane and blue at 8 m. Red is a glow, which writes no depth.
 */
export function putDepthScene(file: string, more = {}): Promise<string> {
  const card = (name: string, distance: number, row: number) =>
    createNode('shape', name, {
      position: [0, row * distance * 0.22, -distance - 0.0005],
      size: [distance * 0.15, distance * 0.15, 0.001],
      material: name,
    });
  const paint = (diffuse: string, values = {}) =>
    createMaterial(diffuse, { preset: 'unlit', diffuse, ...values });
  const lens = { position: [0, 0, 0], depthLevel: 4, frame: 'top' } as const;
  return putProject(file, {
    scene: { ...createDocument().scene, background: '#102030', camera: 'eye' },
    nodes: {
      eye: createNode('camera', 'Eye', lens),
      flat: createNode('camera', 'Flat', { ...lens, projection: 'orthographic' }),
      red: card('Red', 1.6, 1),
      green: card('Green', 4, 0),
      blue: card('Blue', 8, -1),
      ...more,
    },
    materials: {
      Red: paint('#ff0000', { transparency: 'additive' }),
      Green: paint('#00ff00'),
      Blue: paint('#0000ff'),
    },
  });
}

/** A canvas's own pixels, whatever its zoom. */
export async function pixelsOf(canvas: Locator): Promise<PNG> {
  const url = await canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL());
  return decodePng(Buffer.from(url.split(',')[1], 'base64'));
}

/** How far right of the left half's each card is in the right half. */
export function disparities(pair: PNG): number[] {
  const width = pair.width / 2;
  return [0, 1, 2].map((channel) => {
    const [left, right] = [0, 1].map((half) => {
      let at = 0;
      const isInHalf = () => Math.floor((at++ % pair.width) / width) === half;
      const found = findPixels(pair, (rgba) => isInHalf() && rgba[channel] > 150);
      return (found.left + found.right) / 2;
    });
    return right - left - width;
  });
}
