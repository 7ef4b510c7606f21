import * as rules from '../animation-rules.ts';
import * as enums from '../enums.ts';
import { amount, bool, f32, index, optionalIndex, u32 } from '../fields.ts';
import { record, table, valueRecord } from '../layout.ts';
import type * as Data from '../scene-data.ts';
import { f32Array, sharedFloats, string } from '../span-fields.ts';

export const joint = valueRecord('Joint', optionalIndex('nodes'));

export const skin = record<Data.SkinData>(
  'Skin',
  { joints: table(joint), inverseBinds: f32Array },
  rules.bindsEveryJoint,
);

export const track = record<Data.TrackData>(
  'Track',
  {
    target: u32(),
    member: enums.member,
    interpolation: enums.interpolation,
    times: sharedFloats,
    values: sharedFloats,
  },
  rules.keysFit,
);

export const clip = record<Data.ClipData>('Clip', {
  name: string,
  frames: amount,
  tracks: table(track),
});

export const target = record<Data.TargetData>('Target', {
  node: optionalIndex('nodes'),
  material: optionalIndex('materials'),
});

export const clipIndex = valueRecord('ClipIndex', index('clips'));

export const place = valueRecord('Place', u32());

export const animator = record<Data.AnimatorData>(
  'Animator',
  {
    node: optionalIndex('nodes'),
    targets: table(target),
    clips: table(clipIndex),
    playing: table(place),
    loop: bool,
    speed: f32(),
    fade: amount,
  },
  rules.playsOwnClips,
);
