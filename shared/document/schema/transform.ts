import { flag, section, vec3 } from './property.ts';

export const transformSchema = section('Transform', {
  position: vec3('Position', [0, 0, 0], { unit: 'm', step: 0.1, animates: true }),
  rotation: vec3('Rotation', [0, 0, 0], {
    unit: '°',
    step: 1,
    animates: true,
    hint: "Turns about the parent's X axis, then Y, then Z.",
  }),
  scale: vec3('Scale', [1, 1, 1], { step: 0.1, animates: true }),
});

/** Switched from the outliner. Visibility has a row too, so that it can be keyed. */
export const stateSchema = {
  visible: flag('Visible', true, { animates: true, section: 'Transform' }),
  locked: flag('Locked', false),
};
