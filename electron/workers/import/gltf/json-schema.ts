import * as z from 'zod';

/**
 * The parts of glTF's JSON that are imported; parsing drops the rest. glTF-Transform trusts what it
 * reads, so every type and reference is checked here first.
 */
export type GltfJson = z.output<ReturnType<typeof gltfSchema>>;

/** Makes the schema for an index into one of the file's lists. */
type IndexInto = (list: string) => z.ZodNumber;

const whole = z.int().min(0);
const offset = whole.default(0);
const number = z.number().optional();
const numbers = (length: number) => z.array(z.number()).length(length).optional();
const name = z.string().catch('');
const uri = z
  .string()
  .transform((text) => text || undefined)
  .optional();
const some = <Shape extends z.ZodRawShape>(shape: Shape) => z.object(shape).partial().optional();
const listOf = <Item extends z.ZodType>(item: Item) => z.array(item).default([]);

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
    samplers: listOf(z.object({ magFilter: number, wrapS: number, wrapT: number })),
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
    animations: listOf(z.object({ name })),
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

/** An extension's picture serves only where there is no ordinary one. */
function texture(index: IndexInto) {
  const source = index('images').optional();
  const extensions = z.record(z.string(), z.object({ source })).optional();
  return z
    .object({ source, sampler: index('samplers').optional(), extensions })
    .transform(({ source, sampler, extensions = {} }) => ({
      sampler,
      source: source ?? (extensions.EXT_texture_webp ?? Object.values(extensions)[0])?.source,
    }));
}

function material(index: IndexInto) {
  const texCoord = whole.optional();
  const transform = z.object({ offset: numbers(2), rotation: number, scale: numbers(2), texCoord });
  const slot = z
    .object({
      index: index('textures'),
      texCoord,
      extensions: some({ KHR_texture_transform: transform }),
    })
    .optional();
  return z.object({
    name,
    pbrMetallicRoughness: some({
      baseColorFactor: numbers(4),
      baseColorTexture: slot,
      metallicFactor: number,
      roughnessFactor: number,
      metallicRoughnessTexture: slot,
    }),
    normalTexture: slot,
    occlusionTexture: slot,
    emissiveTexture: slot,
    emissiveFactor: numbers(3),
    alphaMode: z.enum(['OPAQUE', 'MASK', 'BLEND']).optional(),
    alphaCutoff: number,
    doubleSided: z.boolean().optional(),
    extensions: some({
      KHR_materials_unlit: z.object({}),
      KHR_materials_emissive_strength: z.object({ emissiveStrength: number }),
      KHR_materials_transmission: z.object({
        transmissionFactor: number,
        transmissionTexture: slot,
      }),
      KHR_materials_pbrSpecularGlossiness: z.object({
        diffuseFactor: numbers(4),
        diffuseTexture: slot,
        specularFactor: numbers(3),
        glossinessFactor: number,
        specularGlossinessTexture: slot,
      }),
    }),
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
  return z.object({ name, primitives: listOf(primitive), weights: listOf(z.number()) });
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
