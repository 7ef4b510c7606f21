import { choice, color, flag, number, reference, section, text, vec2 } from './property.ts';
import { transformSchema } from './transform.ts';

const inWorld = { when: { place: ['world'] } };
const onScreen = { when: { place: ['top', 'bottom'] } };
const NEVER_WRAPS = 'Lines wrap at this width. At 0 they never do.';

/** A length in the world and one on a screen are kept apart, so that changing place spoils neither. */
export const textSchema = {
  ...section('Text', {
    text: text('Text', 'Text', { multiline: true }),
    font: reference('Font', { to: 'font', empty: 'Built-in pixel font' }),
    extra: text('Also ship', '', {
      when: { font: [null] },
      placeholder: 'Such as 0123456789',
      hint: 'Characters for text that the game makes as it runs.',
    }),
    place: choice(
      'Place',
      'world',
      { world: 'World', top: 'Top', bottom: 'Bottom' },
      {
        hint: 'In the scene, or flat on the top or the bottom screen.',
      },
    ),
    size: number('Size', 0.5, {
      ...inWorld,
      unit: 'm',
      min: 0,
      step: 0.05,
      animates: true,
      hint: 'The height of a line.',
    }),
    zoom: number('Size', 1, {
      ...onScreen,
      min: 0,
      max: 64,
      step: 1,
      animates: true,
      hint: 'Screen pixels to each of the font’s. Whole numbers stay crisp.',
    }),
    color: color('Colour', '#ffffff', { animates: true }),
    alpha: number('Opacity', 1, { min: 0, max: 1, step: 0.05, animates: true }),
    smooth: flag('Smooth', false, { hint: 'Blends the font’s pixels when they are scaled.' }),
    faceCamera: flag('Face camera', false, inWorld),
  }),
  ...section('Layout', {
    align: choice('Align', 'center', { left: 'Left', center: 'Centre', right: 'Right' }),
    verticalAlign: choice('Vertically', 'middle', {
      top: 'Top',
      middle: 'Middle',
      baseline: 'Baseline',
      bottom: 'Bottom',
    }),
    lineSpacing: number('Line spacing', 1, { min: 0, max: 16, step: 0.1 }),
    wrapWidth: number('Wrap at', 0, {
      ...inWorld,
      unit: 'm',
      min: 0,
      step: 0.1,
      hint: NEVER_WRAPS,
    }),
    wrapPixels: number('Wrap at', 0, {
      ...onScreen,
      unit: 'px',
      min: 0,
      max: 4096,
      step: 1,
      hint: NEVER_WRAPS,
    }),
  }),
  ...section('On screen', {
    anchor: choice(
      'Anchor',
      'center',
      {
        topLeft: 'Top left',
        top: 'Top',
        topRight: 'Top right',
        left: 'Left',
        center: 'Centre',
        right: 'Right',
        bottomLeft: 'Bottom left',
        bottom: 'Bottom',
        bottomRight: 'Bottom right',
      },
      onScreen,
    ),
    offset: vec2('Offset', [0, 0], {
      ...onScreen,
      unit: 'px',
      min: -4096,
      max: 4096,
      step: 1,
      animates: true,
      axes: ['X', 'Y'],
      hint: 'From the anchor, rightwards and downwards.',
    }),
    depth: number('Stereo depth', 0, {
      when: { place: ['top'] },
      unit: 'px',
      min: -200,
      max: 200,
      step: 1,
      animates: true,
      hint: 'How far each eye’s text shifts. Above 0 it lies behind the screen, and below 0 in front.',
    }),
  }),
  position: { ...transformSchema.position, ...inWorld },
  rotation: { ...transformSchema.rotation, ...inWorld },
  scale: { ...transformSchema.scale, ...inWorld },
};
