import { Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { rounded } from '../testing/inspect-model.ts';
import { composeMatrix } from '../transforms.ts';
import { collada, extra, geometry, read, readBytes } from './testing/documents.ts';

describe('COLLADA nodes', () => {
  it.each([
    ['<matrix>0 -2 0 5 2 0 0 6 0 0 2 7 0 0 0 1</matrix>', [5, 8, 7]],
    ['<translate>0 0 1</translate><rotate>0 0 2 90</rotate><scale>-3 1 1</scale>', [0, -3, 1]],
    ['<rotate>0 0 1 90</rotate><translate>1 0 0</translate>', [0, 2, 0]],
    [
      '<translate>2 0 0</translate><rotate>0 0 1 90</rotate><translate>-2 0 0</translate>',
      [2, -1, 0],
    ],
    ['<lookat>5 0 0 0 0 0 0 1 0</lookat>', [5, 0, -1]],
  ])('moves (1, 0, 0) by %s', (stack, expected) => {
    const { nodes, warnings } = read(`<node>${stack}</node>`);
    expect(rounded(new Vector3(1, 0, 0).applyMatrix4(composeMatrix(nodes[0]!.transform)))).toEqual(
      expected,
    );
    expect(warnings).toEqual([]);
  });

  it('applies a skew to what follows it, and warns of the shear', () => {
    const { nodes, warnings } = read(
      '<node id="a"><skew>45 0 1 0 1 0 0</skew><translate>0 2 0</translate></node>',
    );
    expect(rounded(nodes[0]!.transform.translation)).toEqual([2, 2, 0]);
    expect(warnings).toEqual(['Shear is dropped from: "a".']);
  });

  it('undoes a parent joint’s scale where Maya does', () => {
    const child = `<node type="JOINT"><translate>1 0 0</translate>${extra('<segmentScaleCompensate>1</segmentScaleCompensate>')}</node>`;
    const { nodes } = read(`<node type="JOINT"><scale>2 2 2</scale>${child}</node>`);
    expect(nodes[1]!.transform).toMatchObject({ translation: [1, 0, 0], scale: [0.5, 0.5, 0.5] });
  });

  it('spells out instances, which share their mesh, and keeps visibility', () => {
    const { nodes } = read(
      `<node name="a"><instance_node url="#part"/>${extra('<visibility>0</visibility>')}</node><node name="b"><instance_node url="#part"/></node>`,
      `${geometry()}<node id="part"><instance_geometry url="#g"/></node>`,
    );
    expect(nodes.map(({ name, parent, visible }) => [name, parent?.name, visible])).toEqual([
      ['a', undefined, false],
      ['b', undefined, true],
      ['part', 'a', true],
      ['part', 'b', true],
    ]);
    expect(nodes[2]!.mesh!.name).toBe('g');
    expect(nodes[3]!.mesh).toBe(nodes[2]!.mesh);
  });

  it('passes over a setting that is not a number', () => {
    expect(
      read(`<node>${extra('<visibility>inherited</visibility>')}</node>`).nodes[0]!.visible,
    ).toBe(true);
  });

  it('places the geometry of a file with no scene', () => {
    const { nodes } = readBytes(
      Buffer.from(`<COLLADA><library_geometries>${geometry()}</library_geometries></COLLADA>`),
    );
    expect(nodes).toMatchObject([{ name: 'g', mesh: { name: 'g' } }]);
  });

  const named = collada('<node name="NAME"/>');
  const spliced = (text: string, bytes: number[]) =>
    Buffer.concat(
      text
        .split('NAME')
        .flatMap((piece, at) =>
          at ? [Buffer.from(bytes), Buffer.from(piece)] : Buffer.from(piece),
        ),
    );
  const wide = Buffer.from(named.replace('NAME', 'Tür❤'), 'utf16le');
  it.each([
    ['UTF-16 with no mark', wide, 'Tür❤'],
    ['big-endian UTF-16', Buffer.from(wide).swap16(), 'Tür❤'],
    [
      'UTF-8 that says otherwise',
      Buffer.from(named.replace('NAME', 'Tür').replace('utf-8', 'ISO-8859-1')),
      'Tür',
    ],
    ['Windows-1252', spliced(named, [0x54, 0xfc, 0x72, 0x92, 0x73]), 'Tür’s'],
    ['UTF-8 with a stray byte', spliced(`${named}<!-- éé -->`, [0xc3, 0xbc, 0xff]), 'ü\ufffd'],
    ['Shift-JIS', spliced(named, [0x83, 0x5c, 0x95, 0x5c]), 'ソ表'],
    [
      'a declared code page',
      spliced(named.replace('utf-8', 'windows-1251'), [0xc4, 0xee, 0xec]),
      'Дом',
    ],
    ['escapes', Buffer.from(named.replace('NAME', '&#x2764; &amp; <b>')), '❤ & <b>'],
  ])('reads names in %s', (_, bytes, name) => expect(readBytes(bytes).nodes[0]!.name).toBe(name));
});

describe('COLLADA cameras and lights', () => {
  const camera = (lens: string, more = '') =>
    `<camera id="c"><optics><technique_common>${lens}</technique_common></optics>${more}</camera>`;
  const PERSPECTIVE =
    '<perspective><xfov>90</xfov><aspect_ratio>2</aspect_ratio><znear>1</znear><zfar>9</zfar></perspective>';

  it('reads both projections', () => {
    const cameraOf = (lens: string) =>
      read('<node><instance_camera url="#c"/></node>', camera(lens)).nodes[0]!.camera;
    expect(cameraOf(PERSPECTIVE)).toMatchObject({
      horizontal: 90,
      vertical: undefined,
      aspect: 2,
      near: 1,
      far: 9,
      target: undefined,
    });
    expect(cameraOf('<orthographic><ymag>3</ymag></orthographic>')).toMatchObject({
      projection: 'orthographic',
      vertical: 6,
    });
  });

  it('aims at a lookat’s point of interest, with its roll', () => {
    const { nodes } = read(
      '<node id="a"><lookat>0 0 5 0 0 1 -1 1 0</lookat><instance_camera url="#c"/></node>',
      camera(PERSPECTIVE),
    );
    expect(nodes[0]!.camera!.target).toMatchObject({
      name: 'a.Target',
      transform: { translation: [0, 0, 1] },
    });
    expect(nodes[0]!.camera!.twist).toBeCloseTo(45);
  });

  it('aims at the node that an exporter names', () => {
    const { nodes } = read(
      '<node><instance_camera url="#c"/></node><node id="t"/>',
      camera(PERSPECTIVE, extra('<target>#t</target>')),
    );
    expect(nodes[0]!.camera!.target).toBe(nodes[1]);
  });

  it('drops 3ds Max’s environment light when it is the only one', () => {
    const node = '<node name="EnvironmentAmbientLight"><instance_light url="#l"/></node>';
    const light =
      '<light id="l"><technique_common><ambient><color>0 0 0</color></ambient></technique_common></light>';
    expect(read(node, light)).toMatchObject({
      nodes: [{ light: undefined }],
      warnings: [expect.stringContaining('environment light is dropped')],
    });
    expect(
      read(`${node}<node><instance_light url="#l"/></node>`, light).nodes[0]!.light,
    ).toBeDefined();
  });

  const CONE = '<falloff_angle>40</falloff_angle>';
  it.each([
    ['ambient', '<color>0.2 0.1 0</color>', '', { color: [0.2, 0.1, 0], intensity: 1 }],
    [
      'directional',
      '<color>1 1 1</color>',
      '<intensity>1.5</intensity>',
      { intensity: 1.5, physical: false },
    ],
    [
      'point',
      '<color>1000 500 0</color>',
      '<energy>1000</energy>',
      { color: [1, 0.5, 0], intensity: 1000, physical: true },
    ],
    ['point', '', '<mode>4097</mode>', { diffuse: true, specular: false }],
    [
      'point',
      '<quadratic_attenuation>0.01</quadratic_attenuation>',
      '',
      { range: 50, falloff: 'inverseSquare' },
    ],
    [
      'spot',
      CONE,
      '<outer_cone>60</outer_cone>',
      { innerAngle: 20, outerAngle: 30, range: undefined },
    ],
    ['spot', CONE, '<penumbra_angle>-5</penumbra_angle>', { innerAngle: 15, outerAngle: 20 }],
    ['spot', CONE, '<spotblend>0.5</spotblend>', { innerAngle: 10, outerAngle: 20 }],
  ])('reads a light that is %s with %s %s', (type, body, extras, expected) => {
    const light = `<light id="l"><technique_common><${type}>${body}</${type}></technique_common>${extra(extras)}</light>`;
    expect(read('<node><instance_light url="#l"/></node>', light).nodes[0]!.light).toMatchObject({
      type,
      ...expected,
    });
  });
});
