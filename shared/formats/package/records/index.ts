/**
 * Every record of a package, field by field in stored order. A field is never moved or removed.
 * A new one goes at the end, with what older files mean: `spin: { ...f32(), fallback: 0 }`.
 */
export * from './animation.ts';
export * from './effect.ts';
export * from './material.ts';
export * from './scene.ts';
export * from './sound.ts';
export * from './text.ts';
