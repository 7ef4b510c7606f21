import * as z from 'zod';
import { material, texture } from './json-materials.ts';
import {
  listOf,
  name,
  number,
  numbers,
  offset,
  some,
  uri,
  whole,
  type IndexInto,
} from './json-values.ts';

/**
 * The parts of glTF's JSON that are imported; parsing drops the rest. glTF-Transform trusts what it
 * reads, so every type and reference is checked here first.
 */
export type GltfJson = z.output<ReturnType<typeof gltfSchema>>;

export function gltfSchema(lengthOf: (list: string) => number) {
  const index: IndexInto = (list) =>
    whole.lt(lengthOf(list), {
      error: ({ input }) => `is out of range: there is no ${list}[${String(input)}]`,
    });
  return z.object({
    extensionsUsed: listOf(z.string()),
    buffers: listOf(z.object({ uri, byteLength: whole })),
    bufferViews: listOf(bufferView(index)),
    accessors: listOf(accessor(index)),
    images: listOf(z.object({ name, uri, bufferView: index('bufferViews').optional() })),
    samplers: listOf(
      z.object({ magFilter: number, minFilter: number, wrapS: number, wrapT: number }),
    ),
    textures: listOf(texture(index)),
    materials: listOf(material(index)),
    meshes: listOf(mesh(index)),
    cameras: listOf(camera),
    skins: listOf(
      z.object({
        joints: z.array(index('nodes')),
        inverseBindMatrices: index('accessors').optional(),
      }),
    ),
    nodes: listOf(node(index)),
    scenes: listOf(z.object({ name, nodes: listOf(index('nodes')) })),
    scene: whole.default(0),
    animations: listOf(animation(index)),
    extensions: some({ KHR_lights_punctual: z.object({ lights: listOf(light) }) }),
  });
}

/** `stored` is where the view's bytes are in the file: with meshopt, the compressed ones. */
function bufferView(index: IndexInto) {
  const range = { buffer: index('buffers'), byteOffset: offset, byteLength: whole };
  const meshopt = z.object({
    ...range,
    byteStride: whole.min(1).max(256),
    count: whole,
    mode: z.enum(['ATTRIBUTES', 'TRIANGLES', 'INDICES']),
    filter: z.enum(['NONE', 'OCTAHEDRAL', 'QUATERNION', 'EXPONENTIAL', 'COLOR']).optional(),
  });
  const extensions = some({ EXT_meshopt_compression: meshopt, KHR_meshopt_compression: meshopt });
  return z
    .object({ ...range, byteStride: whole.optional(), extensions })
    .transform(({ byteStride, extensions, ...plain }) => {
      const packed = extensions?.KHR_meshopt_compression ?? extensions?.EXT_meshopt_compression;
      return { byteStride: byteStride || undefined, stored: packed ?? plain, meshopt: packed };
    });
}

function accessor(index: IndexInto) {
  const place = { bufferView: index('bufferViews'), byteOffset: offset };
  return z.object({
    bufferView: place.bufferView.optional(),
    byteOffset: offset,
    componentType: z.literal([5120, 5121, 5122, 5123, 5125, 5126]),
    type: z.enum(['SCALAR', 'VEC2', 'VEC3', 'VEC4', 'MAT2', 'MAT3', 'MAT4']),
    normalized: z.boolean().optional(),
    count: whole,
    sparse: z
      .object({
        count: whole,
        indices: z.object({ ...place, componentType: z.literal([5121, 5123, 5125]) }),
        values: z.object(place),
      })
      .optional(),
  });
}

function mesh(index: IndexInto) {
  const attributes = z.record(z.string(), index('accessors'));
  const draco = z.object({
    bufferView: index('bufferViews'),
    attributes: z.record(z.string(), whole),
  });
  const primitive = z.object({
    attributes,
    indices: index('accessors').optional(),
    material: index('materials').optional(),
    mode: whole.max(6).optional(),
    targets: listOf(attributes),
    extensions: some({ KHR_draco_mesh_compression: draco }),
  });
  // Extras may be anything, so ones of another shape are no fault.
  const extras = z.object({ targetNames: z.array(name) }).catch({ targetNames: [] });
  return z.object({ name, primitives: listOf(primitive), weights: listOf(z.number()), extras });
}

function node(index: IndexInto) {
  return z.object({
    name,
    children: listOf(index('nodes')),
    matrix: numbers(16),
    translation: numbers(3),
    rotation: numbers(4),
    scale: numbers(3),
    mesh: index('meshes').optional(),
    skin: index('skins').optional(),
    camera: index('cameras').optional(),
    weights: listOf(z.number()),
    extensions: some({
      KHR_lights_punctual: z.object({ light: index('lights') }),
      KHR_node_visibility: z.object({ visible: z.boolean().optional() }),
      EXT_mesh_gpu_instancing: z.object({ attributes: z.record(z.string(), index('accessors')) }),
    }),
  });
}

function animation(index: IndexInto) {
  const target = z.object({
    node: index('nodes').optional(),
    path: z.string(),
    extensions: some({ KHR_animation_pointer: z.object({ pointer: z.string() }) }),
  });
  const sampler = z.object({
    input: index('accessors'),
    output: index('accessors'),
    interpolation: z.enum(['STEP', 'LINEAR', 'CUBICSPLINE']).default('LINEAR'),
  });
  const channels = listOf(z.object({ sampler: whole, target }));
  return z.object({ name, channels, samplers: listOf(sampler) });
}

const camera = z.discriminatedUnion('type', [
  z.object({
    name,
    type: z.literal('perspective'),
    // glTF-Transform would give an absent far plane a default, so 0 stands for none.
    perspective: z.object({
      yfov: z.number(),
      znear: z.number(),
      zfar: z.number().default(0),
      aspectRatio: number,
    }),
  }),
  z.object({
    name,
    type: z.literal('orthographic'),
    orthographic: z.object({
      xmag: z.number(),
      ymag: z.number(),
      znear: z.number(),
      zfar: z.number(),
    }),
  }),
]);

const light = z.object({
  name,
  type: z.enum(['directional', 'point', 'spot']),
  color: numbers(3),
  intensity: number,
  range: number,
  spot: some({ innerConeAngle: number, outerConeAngle: number }),
});
