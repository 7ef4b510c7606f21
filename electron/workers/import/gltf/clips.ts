import { FormatError } from '#shared/formats/errors.ts';
import { MEMBER_SIZES } from '#shared/formats/package/members.ts';
import { FRAMES_PER_SECOND } from '#shared/formats/package/scene-data.ts';
import { componentsOf, type Keys } from '#shared/runtime/animation/sample.ts';
import type { RawClip } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { readAccessor } from './key-accessors.ts';
import type { GltfScene } from './nodes.ts';
import type { OpenedGltf } from './open-gltf.ts';
import { pointerResolver } from './pointers.ts';

const INTERPOLATIONS = { STEP: 'step', LINEAR: 'linear', CUBICSPLINE: 'cubic' } as const;

export function readClips(gltf: OpenedGltf, scene: GltfScene, warnings: Warnings): RawClip[] {
  const resolve = pointerResolver(gltf.json);
  const valuesOf = remembered((accessor: number) => readAccessor(gltf, accessor));
  const timesOf = remembered((accessor: number) =>
    valuesOf(accessor).map((seconds) => seconds * FRAMES_PER_SECOND),
  );

  return gltf.json.animations.map(({ name, channels, samplers }, clip) => {
    const tracks = channels.flatMap(({ sampler: place, target }, channel) => {
      const fault = (what: string) =>
        new FormatError('corrupt', `its animations[${clip}].channels[${channel}]${what}`);
      const sampler = samplers[place];
      if (!sampler) throw fault(`.sampler is out of range: there is no samplers[${place}]`);

      const pointer =
        target.extensions?.KHR_animation_pointer?.pointer ??
        (target.node === undefined ? target.path : `/nodes/${target.node}/${target.path}`);
      const driven = resolve(pointer);
      if (!driven) {
        warnings.add(
          'Clips drive only nodes, cameras and lights, which leaves out',
          quoted(pointer),
        );
        return [];
      }

      const { nodes, member, convert = (keys: Keys) => keys } = driven;
      const interpolation = INTERPOLATIONS[sampler.interpolation];
      const [times, values] = [timesOf(sampler.input), valuesOf(sampler.output)];
      if (times.length === 0) return [];
      const size = componentsOf({ interpolation, times, values });
      if (!Number.isInteger(size) || size === 0 || size !== (MEMBER_SIZES[member] || size)) {
        throw fault(` has ${values.length} numbers, which do not fit its ${times.length} keys`);
      }
      const keys = convert(withSlopesPerFrame({ member, interpolation, times, values }));
      return nodes
        .flatMap((index) => scene.nodeAt(index) ?? [])
        .flatMap((node) => (member === 'node.morphWeights' ? scene.showing(node) : node))
        .map((node) => ({ ...keys, node }));
    });
    // Conversion drops keys that change nothing, and the last may be one of them.
    const frames = samplers.reduce(
      (end, { input }) => Math.max(end, timesOf(input).at(-1) || 0),
      0,
    );
    return { name, frames, tracks };
  });
}

function withSlopesPerFrame(keys: Keys): Keys {
  if (keys.interpolation !== 'cubic') return keys;
  const size = componentsOf(keys);
  const values = keys.values.map((value, at) =>
    Math.floor(at / size) % 3 === 1 ? value : value / FRAMES_PER_SECOND,
  );
  return { ...keys, values };
}
