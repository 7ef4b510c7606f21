import { MAX_DRAG, MAX_PARTICLE_RATE } from '../../formats/package/limits.ts';
import type { Member } from '../../formats/package/scene-data.ts';
import { LARGEST } from '../particles/bounds.ts';

/** What a member can hold. A cubic curve may overshoot its keys, but never these. */
export class MemberBounds {
  readonly min: number;
  readonly max: number;
  /** A range's second number is at least its first. */
  readonly kind: 'numbers' | 'whole' | 'range';

  constructor(min: number, max: number, kind: MemberBounds['kind'] = 'numbers') {
    this.min = min;
    this.max = max;
    this.kind = kind;
  }

  fit(value: Float64Array): void {
    for (let c = 0; c < value.length; c++) {
      const within = Math.max(this.min, Math.min(this.max, value[c]!));
      value[c] = this.kind === 'whole' ? Math.floor(within + 0.5) : within;
    }
    if (this.kind === 'range') value[1] = Math.max(value[0]!, value[1]!);
  }
}

const from = (min: number, max = Infinity) => new MemberBounds(min, max);
const COLOR = new MemberBounds(0, 255, 'whole');
const EXTENT = from(0, LARGEST);
const SIGNED = from(-LARGEST, LARGEST);

const BOUNDS: Partial<Record<Member, MemberBounds>> = {
  'node.visible': new MemberBounds(0, 1, 'whole'),
  'camera.fovy': from(0.1, 179),
  'camera.height': from(0.0001),
  'camera.near': from(0.0001),
  'camera.far': from(0.001),
  'camera.depthLevel': from(0.0001),
  'camera.stereoStrength': from(0, 1),
  'light.color': COLOR,
  'light.intensity': from(0, 4),
  'light.range': from(0),
  'light.innerAngle': from(0, 90),
  'light.outerAngle': from(0, 90),
  'material.diffuse': COLOR,
  'material.ambient': COLOR,
  'material.specular': COLOR,
  'material.specular2': COLOR,
  'material.emission': COLOR,
  'material.shininess': from(1, 256),
  'material.alpha': from(0, 1),
  'scene.background': COLOR,
  'scene.ambient': COLOR,
  'scene.fogColor': COLOR,
  'scene.fogStart': from(0),
  'scene.fogEnd': from(0),
  'scene.fogDensity': from(0),
  'scene.camera': new MemberBounds(0, Infinity, 'whole'),
  'emitter.rate': from(0, MAX_PARTICLE_RATE),
  'emitter.perDistance': from(0, MAX_PARTICLE_RATE),
  'emitter.radius': EXTENT,
  'emitter.angle': from(0, 180),
  'emitter.length': EXTENT,
  'emitter.height': EXTENT,
  'emitter.boxSize': EXTENT,
  'emitter.spread': from(0, 180),
  'emitter.speed': new MemberBounds(-LARGEST, LARGEST, 'range'),
  'emitter.size': new MemberBounds(0, LARGEST, 'range'),
  'emitter.color': COLOR,
  'emitter.otherColor': COLOR,
  'emitter.alpha': new MemberBounds(0, 1, 'range'),
  'emitter.drag': from(0, MAX_DRAG),
  'emitter.noise': EXTENT,
  'text.color': COLOR,
  'text.alpha': from(0, 1),
  'text.size': from(0),
  'sound.volume': from(0, 4),
  'sound.pitch': from(1 / 16, 16),
};

export function boundsOf(member: Member): MemberBounds | undefined {
  if (member.startsWith('stage')) return member.endsWith('color') ? COLOR : from(0, 1);
  return BOUNDS[member] ?? (member.startsWith('emitter.') ? SIGNED : undefined);
}
