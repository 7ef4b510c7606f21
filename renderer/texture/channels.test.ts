import { expect, it } from 'vitest';
import { showChannels, showDifference } from './channels.ts';

function shown(pixel, channels, role) {
  const out = new Uint8ClampedArray(4);
  showChannels(out, Uint8Array.from(pixel), { channels, role });
  return [...out];
}

function difference(source, result, channels, role) {
  const out = new Uint8ClampedArray(4);
  showDifference(out, Uint8Array.from(source), Uint8Array.from(result), { channels, role }, 2);
  return [...out];
}

it('shows RGBA as the role uses it, and RGB as it is stored', () => {
  expect(shown([1, 2, 3, 4], 'rgba', 'solid')).toEqual([1, 2, 3, 255]);
  // x is 0.6, so z is 0.8.
  expect(shown([204, 128, 0, 255], 'rgba', 'normal')).toEqual([204, 128, 229, 255]);
  expect(shown([204, 128, 0, 255], 'rgb', 'normal')).toEqual([204, 128, 0, 255]);
});

it('finds no difference in what does not show', () => {
  expect(difference([9, 9, 9, 0], [0, 0, 0, 0], 'rgba', 'color')).toEqual([0, 0, 0, 255]);
  expect(difference([9, 9, 9, 0], [0, 0, 0, 0], 'rgb', 'color')).toEqual([18, 18, 18, 255]);
  expect(difference([0, 0, 0, 50], [0, 0, 0, 60], 'rgba', 'color')).toEqual([20, 20, 20, 255]);
  expect(difference([5, 5, 255, 255], [6, 5, 0, 255], 'rgba', 'normal')).toEqual([2, 0, 0, 255]);
});
