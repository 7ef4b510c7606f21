import { hexToRgba } from '../../document/color.ts';
import { LAYER_LABELS } from '../../document/schema/material/drawing.ts';
import type { MaterialValues } from '../../document/schema/material/material.ts';
import type { DrawState } from '../../formats/package/scene-data.ts';
import { float } from '../floats.ts';

type Blending = Omit<
  DrawState,
  'alphaCutoff' | 'depthTest' | 'depthWrite' | 'cull' | 'layer' | 'priority'
>;

const OPAQUE: Blending = {
  alphaTest: 'always',
  blended: false,
  blendEquation: 'add',
  sourceFactor: 'one',
  targetFactor: 'zero',
  blendConstant: [0, 0, 0, 0],
};

const BLENDED: Blending = { ...OPAQUE, blended: true, sourceFactor: 'sourceAlpha' };

const MODES = {
  opaque: OPAQUE,
  cutout: { ...OPAQUE, alphaTest: 'greaterOrEqual' },
  alpha: { ...BLENDED, targetFactor: 'sourceAlphaInverse' },
  additive: { ...BLENDED, targetFactor: 'one' },
} satisfies Record<string, Blending>;

export function compileDrawState(material: MaterialValues): DrawState {
  const { transparency, depthWrite } = material;
  const blending = transparency === 'custom' ? ownBlending(material) : MODES[transparency];
  return {
    ...blending,
    alphaCutoff: float(material.alphaCutoff),
    depthTest: material.depthTest,
    depthWrite: depthWrite === 'auto' ? !blending.blended : depthWrite === 'on',
    cull: material.cull,
    layer: Object.keys(LAYER_LABELS).indexOf(material.layer),
    priority: material.priority,
  };
}

function ownBlending(material: MaterialValues): Blending {
  const { alphaTest, blendEquation } = material;
  if (blendEquation === 'none') return { ...OPAQUE, alphaTest };
  const picks = blendEquation === 'min' || blendEquation === 'max';
  return {
    alphaTest,
    blended: true,
    blendEquation,
    sourceFactor: picks ? 'one' : material.sourceFactor,
    targetFactor: picks ? 'one' : material.targetFactor,
    blendConstant: hexToRgba(material.blendColor, material.blendAlpha),
  };
}
