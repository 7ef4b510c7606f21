import type { WeightFaults } from '#shared/compile/geometry/mesh-input.ts';
import type { SourceSkin } from '#shared/document/sources.ts';
import { FormatError } from '#shared/formats/errors.ts';
import type { RawMesh, RawSkin } from '../raw-model.ts';
import { quoted } from '../warnings.ts';
import type { BuildContext } from './context.ts';
import { allFinite } from './sets.ts';

export function convertSkin(skin: RawSkin, { hierarchy, space }: BuildContext): SourceSkin {
  const isTranslation = (at: number) => at % 16 >= 12 && at % 16 < 15;
  const inverseBinds = skin.inverseBinds.map((value, at) =>
    isTranslation(at) ? value * space.metres : value,
  );
  if (!allFinite(inverseBinds)) {
    throw new FormatError('corrupt', 'a skin has bind matrices that are not finite numbers');
  }
  return { joints: skin.joints.map((joint) => hierarchy.placed.get(joint)!.index), inverseBinds };
}

/** Whether every joint that has any weight is one of the skin's. */
export function fitsSkin({ parts }: RawMesh, { joints: { length } }: RawSkin): boolean {
  return parts.every(
    ({ influences }) =>
      !influences?.joints.some((joint, at) => joint >= length && influences.weights[at] !== 0),
  );
}

export function reportWeights(
  { negative, unbalanced, unweighted, trimmed }: WeightFaults,
  meshName: string,
  { settings, warnings, faults }: BuildContext,
): void {
  const name = quoted(meshName);
  if (trimmed > 0) warnings.add('Vertices keep only their four heaviest bones in', name);
  if (unweighted > 0) warnings.add('Vertices with no weights follow the first bone in', name);
  if (settings.normaliseWeights) return;

  const counts = {
    'a negative weight': negative,
    'weights that do not add up to 100%': unbalanced,
  };
  const causes = Object.entries(counts).flatMap(([what, count]) =>
    count > 0 ? `${count} ${count === 1 ? 'vertex' : 'vertices'} with ${what}` : [],
  );
  if (causes.length === 0) return;
  faults.push({ type: 'weights', message: `The mesh ${name} has ${causes.join(' and ')}.` });
}
