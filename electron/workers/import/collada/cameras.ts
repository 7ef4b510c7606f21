import type { RawCamera } from '../raw-model.ts';
import { listed, type Formula } from './placed.ts';
import type { Pose } from './transform-stack.ts';
import { childOf, childrenOf, nameOf, type Element } from './xml.ts';

const DEFAULT_NEAR = 0.1;

/** Undefined for one that only some program's own technique describes. */
export function readCamera(
  element: Element,
  rest: Pose,
): { camera: RawCamera; formula: Formula } | undefined {
  const [lens] = childrenOf(
    childOf(element, 'optics', 'technique_common'),
    'perspective',
    'orthographic',
  );
  if (!lens) return undefined;
  const isFlat = lens.name === 'orthographic';

  const cameraIn = (pose: Pose): RawCamera => {
    const value = (name: string, factor = 1) => {
      const holder = childOf(lens, name);
      const stated = holder && pose(holder)[0];
      return stated !== undefined && stated > 0 ? stated * factor : undefined;
    };
    return {
      name: nameOf(element),
      projection: isFlat ? 'orthographic' : 'perspective',
      // A magnification is half of the view.
      vertical: isFlat ? value('ymag', 2) : value('yfov'),
      horizontal: isFlat ? value('xmag', 2) : value('xfov'),
      aspect: value('aspect_ratio'),
      near: value('znear') ?? DEFAULT_NEAR,
      far: value('zfar'),
    };
  };
  const values = (pose: Pose) => {
    const { vertical, horizontal, near, far } = cameraIn(pose);
    return {
      [isFlat ? 'camera.height' : 'camera.fovy']: listed(vertical ?? horizontal),
      'camera.near': [near],
      'camera.far': listed(far),
    };
  };
  return { camera: cameraIn(rest), formula: { inputs: lens.children, values } };
}
