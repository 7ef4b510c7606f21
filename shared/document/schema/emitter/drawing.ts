import { MAX_FLIPBOOK_SIDE } from '../../../formats/package/limits.ts';
import { choice, flag, number, reference, section } from '../property.ts';

const CELLED = ['billboard', 'upright', 'flat', 'stretched', 'mesh'];
const drawn = { when: { drawAs: [...CELLED, 'trail'] } };
const flipping = { when: { drawAs: CELLED }, needs: ['texture'] };
const cells = {
  min: 1,
  max: MAX_FLIPBOOK_SIDE,
  step: 1,
  whole: true,
  ...flipping,
  hint: 'Cuts the texture into a flipbook.',
};

export const drawingSchema = section('Drawing', {
  drawAs: choice('Draw as', 'billboard', {
    billboard: 'Billboard',
    upright: 'Upright billboard',
    flat: 'Flat quad',
    stretched: 'Stretched quad',
    mesh: 'Mesh',
    trail: 'Trail',
    none: 'Nothing',
  }),
  stretch: number('Stretch', 3, {
    min: 0,
    max: 60,
    step: 0.25,
    when: { drawAs: ['stretched'] },
    hint: 'How many frames of movement the quad covers.',
  }),
  particleMesh: reference('Mesh', { to: 'mesh', empty: 'Box', when: { drawAs: ['mesh'] } }),
  trailLength: number('Trail length', 0.3, {
    unit: 's',
    min: 0.02,
    max: 5,
    step: 0.02,
    when: { drawAs: ['trail'] },
  }),
  trailTaper: number('Trail taper', 1, { min: 0, max: 1, step: 0.05, when: { drawAs: ['trail'] } }),
  texture: reference('Texture', { to: 'texture', empty: 'Plain', offers: 'sprites', ...drawn }),
  columns: number('Columns', 1, cells),
  rows: number('Rows', 1, cells),
  flipbook: choice(
    'Flipbook',
    'life',
    { life: 'Over life', loop: 'Loop', random: 'Random' },
    flipping,
  ),
  flipRate: number('Flip rate', 12, {
    unit: '/s',
    min: 0,
    max: 60,
    step: 1,
    ...flipping,
    when: { drawAs: CELLED, flipbook: ['loop'] },
  }),
  blend: choice(
    'Blending',
    'alpha',
    { alpha: 'Alpha', additive: 'Additive', multiply: 'Multiply', solid: 'Solid cut-out' },
    drawn,
  ),
  depthSort: flag('Sort by depth', false, {
    when: { drawAs: CELLED },
    hint: 'Draws far particles first, and not old ones first.',
  }),
  space: choice(
    'Space',
    'world',
    { world: 'World', local: 'Local' },
    { hint: 'Local particles go wherever the emitter goes. World ones are left behind.' },
  ),
});
