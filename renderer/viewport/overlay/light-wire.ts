import { MathUtils, Vector3 } from 'three';
import type { NodeOf } from '#shared/document/document.ts';
import { aimPointOf, leverOf } from '../handles/light-handles.ts';
import { funnel, globe, loop, ring, struts, type Wire } from './wires.ts';

/** In the light's own space. Each of its handles lies on a line. */
export function lightWire(light: NodeOf<'light'>, unit: number): Wire {
  const { type, range, innerAngle, outerAngle } = light;
  const aim = [new Vector3(), aimPointOf(light, unit)];
  const lever = leverOf(light, unit);
  const rim = (degrees: number) => {
    const angle = MathUtils.degToRad(degrees);
    return loop(ring(lever * Math.sin(angle), -lever * Math.cos(angle)));
  };
  switch (type) {
    case 'ambient':
      return [];
    case 'directional':
      return [
        ...aim,
        ...loop(ring(unit / 3, 0)),
        ...struts(ring(unit / 3, 0, 6), ring(unit / 3, -unit * 2.5, 6)),
      ];
    case 'point':
      return globe(range);
    case 'spot':
      return [
        ...(range > 0 ? [new Vector3(), new Vector3(0, 0, -range)] : aim),
        ...funnel(0, outerAngle, range || lever),
        ...funnel(0, Math.min(innerAngle, outerAngle), lever),
        ...(range > 0 ? rim(outerAngle) : []),
      ];
  }
}
