import type { Matrix4 } from 'three';

/** The mean length of a matrix's three axes. */
export function meanScale({ elements: e }: Matrix4): number {
  const x = Math.sqrt(e[0] * e[0] + e[1] * e[1] + e[2] * e[2]);
  const y = Math.sqrt(e[4] * e[4] + e[5] * e[5] + e[6] * e[6]);
  const z = Math.sqrt(e[8] * e[8] + e[9] * e[9] + e[10] * e[10]);
  return (x + y + z) / 3;
}

/** Whether the axes are not at right angles, as for a turned child of an unevenly scaled parent. */
export function isSheared({ elements: e }: Matrix4): boolean {
  const xy = e[0] * e[4] + e[1] * e[5] + e[2] * e[6];
  const yz = e[4] * e[8] + e[5] * e[9] + e[6] * e[10];
  const zx = e[8] * e[0] + e[9] * e[1] + e[10] * e[2];
  const xx = e[0] * e[0] + e[1] * e[1] + e[2] * e[2];
  return Math.abs(xy) + Math.abs(yz) + Math.abs(zx) > 1e-4 * xx;
}
