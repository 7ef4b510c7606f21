import { FormatError } from '#shared/formats/errors.ts';
import type { Warnings } from '../warnings.ts';

/** Imported, or of no consequence to how a model looks. */
const UNDERSTOOD = new Set([
  'EXT_mesh_gpu_instancing',
  'EXT_meshopt_compression',
  'EXT_texture_webp',
  'KHR_animation_pointer',
  'KHR_draco_mesh_compression',
  'KHR_lights_punctual',
  'KHR_materials_anisotropy',
  'KHR_materials_clearcoat',
  'KHR_materials_emissive_strength',
  'KHR_materials_ior',
  'KHR_materials_pbrSpecularGlossiness',
  'KHR_materials_sheen',
  'KHR_materials_specular',
  'KHR_materials_transmission',
  'KHR_materials_unlit',
  'KHR_mesh_quantization',
  'KHR_meshopt_compression',
  'KHR_node_visibility',
  'KHR_texture_transform',
  'KHR_xmp_json_ld',
]);

/** A model is still of use without these, even one that says it requires them. */
const DISPENSABLE = new Set([
  'EXT_texture_avif',
  'KHR_materials_diffuse_transmission',
  'KHR_materials_dispersion',
  'KHR_materials_iridescence',
  'KHR_materials_variants',
  'KHR_materials_volume',
  'KHR_texture_basisu',
  'MSFT_texture_dds',
]);

export function checkRequiredExtensions(required: readonly string[]): void {
  const lacking = required.filter((name) => !UNDERSTOOD.has(name) && !DISPENSABLE.has(name));
  if (lacking.length === 0) return;
  const message = `it requires a glTF extension that is not supported: ${lacking.join(', ')}`;
  throw new FormatError('unsupported', message);
}

export function noteIgnoredExtensions(used: readonly string[], warnings: Warnings): void {
  for (const name of used) {
    if (!UNDERSTOOD.has(name)) warnings.add('These glTF extensions are ignored', name);
  }
}
