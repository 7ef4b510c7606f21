import { describe, expect, it } from 'vitest';
import { SCENE } from '../animation/animation.ts';
import { createNode } from '../document.ts';
import { serializeProject } from '../file.ts';
import { linkProblems } from '../link-problems.ts';
import { successorsOf } from '../lost-parts.ts';
import { after, CART, pathsIn } from '../testing/projects.ts';
import { projectOn, reloaded } from '../testing/versions.ts';
import { setKey } from './keys.ts';
import { addNode } from './nodes.ts';
import { discardPart, reassignPart } from './reassign.ts';
import { setSceneValues, setValues } from './values.ts';

const filmed = (camera) => ({ ...CART, nodes: [...CART.nodes, camera] });
const eye = { kind: 'node', id: 'model/Eye' } as const;
const project = reloaded(
  after(
    projectOn(filmed(createNode('camera', 'Eye'))),
    setValues(eye.id, { near: 2 }),
    addNode('lamp', createNode('light', 'Lamp', { parent: eye.id })),
    setSceneValues({ camera: eye.id }),
    setKey({ target: eye.id, property: 'position' }, 5, [1, 2, 3]),
    setKey({ target: SCENE, property: 'camera' }, 9, eye.id),
  ),
  filmed(createNode('camera', 'Crane', { far: 7, position: [9, 9, 9] })),
);

describe('a part that is gone', () => {
  it('is one problem, which offers only what fits', () => {
    const [problem, ...others] = linkProblems(project);
    expect(others).toEqual([]);
    expect(problem.message).toMatch(
      /“Eye” is no longer in Cart.*edits.*camera.*inside.*keys.*cuts/,
    );
    expect(successorsOf(project, eye)).toEqual([{ id: 'model/Crane', name: 'Crane' }]);
  });

  it('hands everything to its successor', () => {
    const fixed = after(
      project,
      setValues('model/Crane', { far: 8 }),
      reassignPart(eye, 'model/Crane'),
    );
    expect(fixed.nodes.get('model/Crane')).toMatchObject({ near: 2, far: 8 });
    expect(pathsIn(fixed)).toContain('Cart/Crane/Lamp');
    expect(fixed.scene.camera).toBe('model/Crane');
    expect(fixed.document.animations.timeline.tracks).toMatchObject({
      'model/Crane': { position: [{ frame: 5 }] },
      [SCENE]: { camera: [{ frame: 9, value: 'model/Crane' }] },
    });
    expect(serializeProject(fixed.document)).not.toContain('Eye');
  });

  it('can be discarded, which keeps what was inside it', () => {
    const fixed = after(project, discardPart(eye));
    expect(serializeProject(fixed.document)).not.toContain('Eye');
    expect(fixed.document.animations.timeline.tracks).toEqual({});
    expect(pathsIn(fixed)).toContain('Cart/Lamp');
  });

  it('leaves alone a part of another kind with the same id', () => {
    const start = after(
      projectOn(CART),
      setValues('source/Paint', { alpha: 0.5 }),
      addNode('flag', createNode('mesh', 'Flag', { mesh: 'source/Paint' })),
    );
    const [{ fix }] = linkProblems(start);
    const fixed = after(start, reassignPart(fix, 'source/Panel'));
    expect(fixed.nodes.get('flag').mesh).toBe('source/Panel');
    expect(fixed.document.edits).toEqual({ 'source/Paint': { alpha: 0.5 } });
  });
});
