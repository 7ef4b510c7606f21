import { describe, expect, it } from 'vitest';
import { colladaReader } from './reader.ts';
import { collada, extra, geometry, input, read, source } from './testing/documents.ts';

const TWO_SETS = geometry(
  'g',
  `${source('a', [0, 0], 'S T')}${source('b', [1, 1], 'S T')}
  <triangles material="s">@${input('TEXCOORD', 'a', 1, 1)}${input('TEXCOORD', 'b', 1, 2)}<p>0 0 1 0 2 0</p></triangles>`,
);
const NODE = `<node><instance_geometry url="#g"><bind_material><technique_common><instance_material symbol="s" target="#m">
  <bind_vertex_input semantic="CHANNEL2" input_semantic="TEXCOORD" input_set="2"/>
  </instance_material></technique_common></bind_material></instance_geometry></node>`;
const IMAGE = '<image id="i"><init_from>file://maps\\old%20wood.png</init_from></image>';

function materialOf(shader: string, { parameters = '', image = IMAGE, tool = '' } = {}) {
  const { nodes, warnings } = read(
    NODE,
    `${TWO_SETS}${image}<material id="m" name="Wood"><instance_effect url="#e"/></material>
    <effect id="e"><profile_COMMON>${parameters}<technique>${shader}</technique></profile_COMMON></effect>`,
    `<contributor><authoring_tool>${tool}</authoring_tool></contributor>`,
  );
  return { ...nodes[0]!.mesh!.parts[0]!.material!, warnings };
}

describe('COLLADA materials', () => {
  it('reads colours, directly and through parameters', () => {
    const { name, values, warnings } = materialOf(
      `<blinn><emission><color>0 0 0.2 1</color></emission><diffuse><param ref="tint"/></diffuse>
      <specular><color>1 1 1 1</color></specular><shininess><float>40</float></shininess></blinn>${extra('<double_sided>1</double_sided>')}`,
      { parameters: '<newparam sid="tint"><float4>1 0.2 0 1</float4></newparam>' },
    );
    expect([name, warnings]).toEqual(['Wood', []]);
    expect(values).toMatchObject({
      preset: 'blinn',
      diffuse: '#ff3300',
      emission: '#000033',
      specular: '#ffffff',
      shininess: 40,
      cull: 'none',
      transparency: 'opaque',
    });
  });

  it('takes Blender’s colours as linear light', () => {
    const shader = '<lambert><diffuse><color>0.25 0.5 0 1</color></diffuse></lambert>';
    expect(materialOf(shader, { tool: 'Blender 3.6.0' }).values.diffuse).toBe('#89bc00');
  });

  it('shows a constant surface unlit, in its emission', () => {
    const { values } = materialOf(
      '<constant><emission><color>0 1 0 1</color></emission></constant>',
    );
    expect(values).toMatchObject({ preset: 'unlit', diffuse: '#00ff00' });
    expect(values.emission).toBeUndefined();
  });

  it.each([
    ['opaque="A_ONE"', '0 0 0 0.5', 0.5, '', 0.25],
    ['opaque="RGB_ZERO"', '0.25 0.25 0.25 1', 1, '', 0.75],
    ['opaque="A_ZERO"', '0 0 0 0.25', 1, '', 0.75],
    ['opaque="RGB_ONE"', '0.25 0.25 0.25 1', 1, '', 0.25],
    ['', '1 1 1 1', 0.2, 'FBX COLLADA exporter', 0.8],
    ['', '1 1 1 1', 0, 'Google SketchUp 6.0', 1],
    ['', '0 0 0 1', 1, 'Maya 7.0 | ColladaMaya v2.01', 1],
    ['opaque="A_ONE"', '1 1 1 1', 0, '', 1],
    ['opaque="A_ONE"', '1 1 1 0', 1, '', 0],
  ])(
    'reads transparency %s of %s × %d from "%s" as alpha %d',
    (mode, color, factor, tool, alpha) => {
      const shader = `<lambert><transparent ${mode}><color>${color}</color></transparent><transparency><float>${factor}</float></transparency></lambert>`;
      expect(materialOf(shader, { tool }).values).toMatchObject({
        alpha,
        transparency: alpha < 1 ? 'alpha' : 'opaque',
      });
    },
  );

  it('follows a sampler to its picture, with its placement and UV set', () => {
    const texture = `<texture texture="sampler" texcoord="CHANNEL2">${extra('<repeatU>2</repeatU><offsetV>0.25</offsetV><mirrorV>TRUE</mirrorV>')}</texture>`;
    const {
      slots: [base, normal],
      values,
      warnings,
    } = materialOf(
      `<phong><diffuse>${texture}</diffuse><transparent>${texture}</transparent></phong>${extra('<bump><texture texture="i"/></bump>')}`,
      {
        parameters: `<newparam sid="surface"><surface><init_from>i</init_from></surface></newparam>
        <newparam sid="sampler"><sampler2D><source>surface</source><wrap_s>CLAMP</wrap_s><magfilter>NEAREST</magfilter></sampler2D></newparam>`,
      },
    );
    expect(base).toMatchObject({
      picture: { name: 'old wood', bytes: 'missing' },
      uvSet: 1,
      scale: [2, 1],
      offset: [0, 0.25],
      wrapU: 'clamp',
      wrapV: 'mirror',
      filter: 'nearest',
    });
    expect(normal).toMatchObject({ picture: base!.picture, uvSet: 0 });
    expect([values.transparency, warnings]).toEqual(['alpha', []]);
  });

  it('has black for a term that is absent', () => {
    expect(materialOf('<phong/>').values).toMatchObject({ preset: 'phong', diffuse: '#000000' });
  });

  it('keeps layers, a border and filters', () => {
    const { slots } = materialOf(
      `<lambert><diffuse><texture texture="i"/><texture texture="s">${extra('<blend_mode>OVER</blend_mode>')}</texture></diffuse></lambert>`,
      {
        parameters: `<newparam sid="s"><sampler2D><source>i</source><wrap_t>BORDER</wrap_t><border_color>1 0.2 0 1</border_color>
        <minfilter>NEAREST_MIPMAP_NEAREST</minfilter><mipmap_bias>-1</mipmap_bias></sampler2D></newparam>`,
      },
    );
    expect(slots).toMatchObject([
      { use: 'base', blend: 'multiply', minFilter: 'same', mipFilter: 'linear' },
      {
        use: 'base',
        blend: 'decal',
        wrapV: 'border',
        border: '#ff3300',
        borderAlpha: 1,
        minFilter: 'nearest',
        mipFilter: 'nearest',
        mipBias: -1,
      },
    ]);
  });

  it.each(['<data>89 50\n4E47</data>', '<init_from><hex format="PNG">89504e47</hex></init_from>'])(
    'reads the picture in %s',
    (body) => {
      const {
        slots: [base],
      } = materialOf('<lambert><diffuse><texture texture="sampler"/></diffuse></lambert>', {
        parameters:
          '<newparam sid="sampler"><sampler2D><instance_image url="#i"/></sampler2D></newparam>',
        image: `<image id="i" name="skin.png">${body}</image>`,
      });
      expect(base!.picture).toMatchObject({
        name: 'skin',
        bytes: Buffer.from('\x89PNG', 'latin1'),
      });
    },
  );

  it('lists the pictures of both versions', () => {
    const bytes = Buffer.from(
      collada('', `${IMAGE}<image><init_from><ref>file:///C:/b.png</ref></init_from></image>`),
    );
    expect(colladaReader.references(bytes).map(({ uri }) => uri)).toEqual([
      'maps\\old%20wood.png',
      'file:///C:/b.png',
    ]);
  });
});
