import { describe, expect, it } from 'vitest';
import { createDocument, createNode } from '../document/document.ts';
import { allOf, applyEdit } from '../document/edits/edit.ts';
import { setSceneValues, setValues } from '../document/edits/values.ts';
import { resolveProject } from '../document/resolve.ts';
import { compileScene } from './compile.ts';
import { readyCamerasForFog } from './fog-checks.ts';
import { fogCurves } from './fog-curves.ts';

function projectWith(fog, lens) {
  const blank = createDocument();
  const nodes = { eye: createNode('camera', 'Eye', lens) };
  return resolveProject({ ...blank, scene: { ...blank.scene, ...fog }, nodes }, new Map());
}
const after = (project, edit) => resolveProject(applyEdit(project, edit), new Map());

describe('fog', () => {
  it('is even in 1 / distance across the first entry, under ordinary depth', () => {
    const project = projectWith({ fog: 'linear' }, {});
    const { asked, given } = fogCurves(project.scene, project.nodes.get('eye'));
    const start = (200 * 0.1) / (0.1 + 199.9 / 128);
    const share = (1 / start - 1 / 40) / (1 / start - 1 / 200);
    const atStart = (start - 5) / 35;
    expect([asked(22.5), asked(40)]).toEqual([0.5, 1]);
    expect(given(40)).toBeCloseTo(atStart + (1 - atStart) * share, 2);
  });

  it.each([
    [{ fog: 'linear' }, {}, 'Spread depth evenly'],
    [{ fog: 'squared' }, {}, 'Spread depth evenly'],
    [{ fog: 'linear' }, { far: 10_000, target: [0, 0, -20] }, expect.stringMatching(/^Set Near/)],
    [{ fog: 'linear' }, { far: 10_000 }, 'Set Far to 650 m'],
    [
      { fog: 'linear' },
      { far: 10_000, projection: 'orthographic' },
      expect.stringMatching(/^Set Far/),
    ],
  ])('%o under %o is a problem that its fix ends', (fog, lens, label) => {
    const project = projectWith(fog, lens);
    const [{ message, fix }, ...others] = compileScene(project).problems;
    expect(message).toMatch(/^“Eye” shows \d+% fog at [\d.]+ m, where you asked for \d+%/);
    expect([fix.label, others]).toEqual([label, []]);
    expect(compileScene(after(project, setValues(fix.id, fix.values))).problems).toEqual([]);
  });

  it('readies only the cameras that need it, as it is turned on', () => {
    const turnOn = allOf([setSceneValues({ fog: 'linear' }), readyCamerasForFog]);
    const scaleAfter = (lens) => after(projectWith({}, lens), turnOn).nodes.get('eye').wScale;
    expect([scaleAfter({}), scaleAfter({ near: 2, far: 60 })]).toEqual([10, 0]);
  });
});
