import * as enums from '../enums.ts';
import {
  amount,
  bool,
  f32,
  index,
  opening,
  optionalIndex,
  rgb,
  share,
  u32,
  vec2,
  vec3,
  vector,
} from '../fields.ts';
import { record, table, valueRecord } from '../layout.ts';
import {
  MAX_BURST,
  MAX_DRAG,
  MAX_FLIPBOOK_SIDE,
  MAX_PARTICLE_RATE,
  MAX_PARTICLE_SECONDS,
} from '../limits.ts';
import * as rules from '../rules.ts';
import type * as Data from '../scene-data.ts';

export const curveKey = record<Data.CurveKey>('CurveKey', { time: share, value: f32() });

export const gradientKey = record<Data.GradientKey>('GradientKey', { time: share, color: rgb });

export const burst = record<Data.Burst>('Burst', { time: amount, count: u32(MAX_BURST) });

export const geometryIndex = valueRecord('GeometryIndex', index('geometries'));

export const effect = record<Data.EffectData>('Effect', { node: index('nodes'), seed: u32() });

const curve = table(curveKey, rules.keysInOrder);

export const emitter = record<Data.EmitterData>(
  'Emitter',
  {
    node: index('nodes'),
    effect: index('effects'),
    source: optionalIndex('emitters'),
    enabled: bool,
    seed: u32(),

    trigger: enums.trigger,
    count: vector<Data.Vec2>(2, u32(MAX_BURST)),
    inheritVelocity: f32(),
    timing: enums.timing,
    delay: amount,
    duration: amount,
    prewarm: bool,
    rate: f32(0, MAX_PARTICLE_RATE),
    perDistance: f32(0, MAX_PARTICLE_RATE),
    bursts: table(burst),

    shape: enums.emitterShape,
    emitFrom: enums.emitFrom,
    radius: amount,
    angle: opening,
    length: amount,
    height: amount,
    boxSize: vec3,
    shapeMesh: table(geometryIndex),
    direction: enums.direction,
    spread: opening,

    life: vector<Data.Vec2>(2, f32(0, MAX_PARTICLE_SECONDS)),
    speed: vec2,
    size: vector<Data.Vec2>(2, amount),
    roll: vec2,
    spin: vec2,
    color: rgb,
    otherColor: rgb,
    alpha: vector<Data.Vec2>(2, share),

    sizeOverLife: curve,
    colorOverLife: table(gradientKey, rules.keysInOrder),
    alphaOverLife: curve,
    spinOverLife: curve,
    speedOverLife: curve,

    gravity: vec3,
    drag: f32(0, MAX_DRAG),
    wind: vec3,
    vortex: f32(),
    vortexPull: f32(),
    vortexCenter: vec3,
    vortexAxis: vec3,
    attraction: f32(),
    attractor: vec3,
    attractorRadius: amount,
    noise: amount,
    noiseSize: amount,
    noiseSpeed: amount,
    collision: enums.collision,
    planePoint: vec3,
    planeNormal: vec3,
    bounciness: share,
    friction: share,

    space: enums.space,
    drawAs: enums.drawAs,
    stretch: amount,
    particleMesh: table(geometryIndex),
    trailLength: f32(0, MAX_PARTICLE_SECONDS),
    trailTaper: share,
    shader: index('shaders'),
    texture: optionalIndex('textures'),
    columns: u32(MAX_FLIPBOOK_SIDE),
    rows: u32(MAX_FLIPBOOK_SIDE),
    flipbook: enums.flipbook,
    flipRate: amount,
    blend: enums.particleBlend,
    depthSort: bool,
  },
  rules.emitterWorks,
);
