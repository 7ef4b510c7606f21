/**
 * Render orders for what is opaque, which three.js would otherwise sort by the age of materials.
 * Meshes come first, then particles, and all lie between a caller's objects of order 0 and 1.
 */

export const opaqueMeshOrder = (place: number, count: number): number => place / count / 2;

export const solidParticleOrder = (place: number): number => 1 - 1 / (place + 2);
