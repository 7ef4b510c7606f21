import { choice, color, flag, number, section, type ValuesOf } from '../property.ts';
import { orderSchema, transparencySchema } from './drawing.ts';
import { lightingSchema } from './lighting.ts';
import { slotsSchema } from './slots.ts';
import { stagesSchema } from './stages.ts';

export const PRESET_LABELS = {
  unlit: 'Unlit',
  lambert: 'Lambert',
  phong: 'Phong',
  blinn: 'Blinn',
  anisotropic: 'Anisotropic',
  toon: 'Toon',
  rim: 'Rim light',
  normalMapped: 'Normal-mapped',
  metal: 'Sphere-map metal',
  cutout: 'Cut-out',
  additive: 'Additive',
};
export type Preset = keyof typeof PRESET_LABELS;

export const PRESETS = Object.keys(PRESET_LABELS) as Preset[];
const only = (...presets: Preset[]) => ({ when: { preset: presets } });
const allBut = (...presets: Preset[]) => only(...PRESETS.filter((each) => !presets.includes(each)));

const lit = allBut('unlit', 'additive');
const shiny = { ...allBut('unlit', 'additive', 'lambert'), animates: true };
const share = { min: 0, max: 1, step: 0.05 };

export const lookSchema = section('Look', {
  diffuse: color('Diffuse', '#ffffff', { animates: true }),
  ambient: color('Ambient', '#ffffff', {
    ...lit,
    animates: true,
    hint: 'How ambient light shows on it.',
  }),
  tintAmbient: flag('Tint ambient', true, {
    ...lit,
    hint: 'Multiplies ambient by diffuse, so that shaded sides keep the same hue.',
  }),
  specular: color('Specular', '#000000', shiny),
  shininess: number('Shininess', 30, { ...shiny, min: 1, max: 256, step: 1 }),
  stretch: number('Stretch', 0.7, {
    ...only('anisotropic'),
    ...share,
    hint: 'How far the highlight is drawn out across the grain.',
  }),
  bands: number('Bands', 2, { ...only('toon'), min: 1, max: 6, step: 1, whole: true }),
  softness: number('Softness', 0.1, { ...only('toon'), ...share }),
  specular2: color('Second colour', '#9fd4ff', {
    ...only('rim'),
    animates: true,
    hint: 'The colour of a rim. Your own stages and tables can use it too.',
  }),
  rimWidth: number('Rim width', 0.5, { ...only('rim'), ...share }),
  reflectivity: number('Reflectivity', 1, { ...share, hint: 'How much of a reflection shows.' }),
  emission: color('Emission', '#000000', { animates: true }),
  tintEmission: flag('Tint emission', true, {
    hint: 'Textures and vertex colours multiply it. Off adds it on top, which may take a stage.',
  }),
  vertexColors: flag('Vertex colours', false),
});

export const materialSchema = {
  /** It decides the lighting and the stages, unless they are the artist's own. */
  preset: choice('Preset', 'blinn', PRESET_LABELS),
  ...lookSchema,
  ...transparencySchema,
  ...orderSchema,
  ...slotsSchema,
  ownLighting: flag('Own lighting', false),
  ...lightingSchema,
  ownStages: flag('Own stages', false),
  ...stagesSchema,
};

export type MaterialValues = ValuesOf<typeof materialSchema>;
