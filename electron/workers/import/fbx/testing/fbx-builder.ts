import { Warnings } from '../../warnings.ts';
import { fbxReader } from '../reader.ts';
import { record, writeBinary } from './write-fbx.ts';

export const TICKS_PER_FRAME = 46_186_158_000 / 60;
export const doubles = (name, values) => record(name, Float64Array.from(values));
export const integers = (name, values) => record(name, Int32Array.from(values));

const properties = (values) =>
  record(
    'Properties70',
    ...Object.entries(values).map(([name, value]) =>
      record('P', name, '', '', 'A', ...[value].flat()),
    ),
  );

/** A `LayerElement…` record. With `indices`, it is index-to-direct. */
export function layer(kind, mapping, values, { indices = undefined, name = '' } = {}) {
  const [listName, indexName] = {
    Normal: ['Normals', 'NormalsIndex'],
    UV: ['UV', 'UVIndex'],
    Color: ['Colors', 'ColorIndex'],
    Material: ['Materials'],
  }[kind];
  return record(
    `LayerElement${kind}`,
    0,
    record('Name', name),
    record('MappingInformationType', mapping),
    record('ReferenceInformationType', indices || !indexName ? 'IndexToDirect' : 'Direct'),
    (indexName ? doubles : integers)(listName, values),
    ...(indices ? [integers(indexName, indices)] : []),
  );
}

export function readFbx(bytes, sideFiles = new Map()) {
  const warnings = new Warnings();
  const model = fbxReader.read({ name: 'test.fbx', bytes, sideFiles }, warnings);
  const node = (name) => model.nodes.find((each) => each.name === name);
  return { ...model, node, warnings: warnings.sentences() };
}

export class FbxBuilder {
  settings = {};
  creator = 'A test';
  #objects = [];
  #connections = [];

  /** Returns its id. Neighbouring ids are equal as doubles, as real ones may be. */
  add(type, name, subtype, values = {}, ...children) {
    const id = 2n ** 60n + BigInt(this.#objects.length);
    this.#objects.push(
      record(type, id, `${name}\0\x01${type}`, subtype, properties(values), ...children),
    );
    return id;
  }

  connect(source, owner, property?) {
    const ends = property ? ['OP', source, owner, property] : ['OO', source, owner];
    this.#connections.push(record('C', ...ends));
    return source;
  }

  model(name, values = {}, parent: bigint = 0n) {
    return this.connect(this.add('Model', name, 'Null', values), parent);
  }

  /** A square, and a triangle on its right. */
  mesh(model, ...layers) {
    const points = doubles('Vertices', [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 2, 0, 0]);
    const polygons = integers('PolygonVertexIndex', [0, 1, 2, ~3, 1, 4, ~2]);
    return this.connect(this.add('Geometry', '', 'Mesh', {}, ...layers, points, polygons), model);
  }

  material(model, name, values = {}, ...children) {
    return this.connect(this.add('Material', name, '', values, ...children), model);
  }

  texture(path, values = {}, ...children) {
    return this.add('Texture', 'map', '', values, record('RelativeFilename', path), ...children);
  }

  attribute(model, subtype, values = {}) {
    return this.connect(this.add('NodeAttribute', '', subtype, values), model);
  }

  cluster(skin, bone, indices, weights, transform, link = transform) {
    const lists = [integers('Indexes', indices), doubles('Weights', weights)];
    const matrices = [
      doubles('Transform', transform.elements),
      doubles('TransformLink', link.elements),
    ];
    this.connect(
      bone,
      this.connect(this.add('Deformer', '', 'Cluster', {}, ...lists, ...matrices), skin),
    );
  }

  /** Returns the stack and its first layer. */
  stack(name, first, last) {
    const span = {
      LocalStart: BigInt(first * TICKS_PER_FRAME),
      LocalStop: BigInt(last * TICKS_PER_FRAME),
    };
    const stack = this.add('AnimationStack', name, '', span);
    return { stack, layer: this.connect(this.add('AnimationLayer', 'Base', ''), stack) };
  }

  /** `keys` are values by frame. `flags` and `data` are the attributes of them all, unless `more` has others. */
  curve(
    owner,
    object,
    property,
    component,
    keys,
    { flags = 4, data = [0, 0, 0, 0], more = [] } = {},
  ) {
    const node = this.connect(this.add('AnimationCurveNode', '', ''), owner);
    this.connect(node, object, property);
    const ticks = BigInt64Array.from(Object.keys(keys), (frame) =>
      BigInt(Number(frame) * TICKS_PER_FRAME),
    );
    const curve = this.add(
      'AnimationCurve',
      '',
      '',
      {},
      ...more,
      record('KeyTime', ticks),
      record('KeyValueFloat', Float32Array.from(Object.values(keys))),
      integers('KeyAttrFlags', [flags]),
      record('KeyAttrDataFloat', Float32Array.from(data)),
      integers('KeyAttrRefCount', [ticks.length]),
    );
    this.connect(curve, node, `d|${component}`);
  }

  records() {
    return [
      record('Creator', this.creator),
      record('GlobalSettings', properties(this.settings)),
      record('Objects', ...this.#objects),
      record('Connections', ...this.#connections),
    ];
  }

  read(sideFiles?) {
    return readFbx(writeBinary(this.records()), sideFiles);
  }
}
