import { MathUtils } from 'three';
import { hexToRgb } from '#shared/document/color.ts';
import type { NodeOf } from '#shared/document/document.ts';
import { distanceTable, readTable, spotTable } from '#shared/formats/gpu/tables.ts';
import { Graph } from '../../ui/graph.tsx';

/** Room after a cone's edge, where the device's coarse table may still give light. */
const MARGIN = 8;

/** The tables that the device is given for a light, read as the device reads them. */
export function LightGraphs({ light }: { light: NodeOf<'light'> }) {
  const { type, color, intensity, range, falloff, innerAngle, outerAngle } = light;
  if (type !== 'point' && type !== 'spot') return null;
  const brightest = (Math.max(...hexToRgb(color)) / 255) * intensity;
  const fading = distanceTable(falloff, Math.max(1, brightest));
  const cone = spotTable(Math.min(innerAngle, outerAngle), outerAngle);
  const atDistance = (distance: number) =>
    Math.min(1, brightest) * readTable(fading, distance / range);
  const atAngle = (degrees: number) => readTable(cone, Math.cos(MathUtils.degToRad(degrees)));
  return (
    <>
      {range > 0 && (
        <Graph
          title="Light by distance"
          end={range}
          unit=" m"
          plots={[{ label: 'Light', valueAt: atDistance }]}
        />
      )}
      {type === 'spot' && (
        <Graph
          title="Light by angle"
          end={Math.min(90, Math.ceil((outerAngle + MARGIN) / 10) * 10)}
          unit="°"
          plots={[{ label: 'Light', valueAt: atAngle }]}
        />
      )}
    </>
  );
}
