import { isBlack, phongValues, WHITE } from '../phong.ts';
import { asNormals, CLEAR_WHERE_WHITE } from '../pictures/conversions.ts';
import type { RawMaterial, RawSampler } from '../raw-model.ts';
import { REFLECTED, usedAs } from '../slots.ts';
import { storable } from '../transforms.ts';
import { quoted } from '../warnings.ts';
import type { Document } from './document.ts';
import { numberOf, numbersOf, settingOf } from './numbers.ts';
import { opacityOf } from './opacity.ts';
import type { Parameters, SlotReader } from './textures.ts';
import { childOf, childrenOf, descendantsOf, extraOf, nameOf, type Element } from './xml.ts';

/** The exponent for a glossiness of 1, which 3ds Max's exporters write in place of an exponent. */
const FULL_GLOSS = 128;

/** A slot's `uvSet` is the effect's own word for it, which each placement binds to a set. */
export function readMaterial(
  document: Document,
  material: Element,
  slotOf: SlotReader,
): RawMaterial {
  const name = nameOf(material);
  const warn = (statement: string) => document.warnings.add(statement, quoted(name));
  const instance = childOf(material, 'instance_effect');
  const effect = document.find(instance?.attributes.url, 'effect');
  const profile = childOf(effect, 'profile_COMMON');
  const technique = childOf(profile, 'technique');
  const [shader] = childrenOf(technique, 'constant', 'lambert', 'phong', 'blinn');
  if (!shader) {
    warn('These materials have a custom shader or no effect, and are plain white');
    return { name, values: {}, slots: [] };
  }

  const parameters = parametersOf(instance, effect);
  const owners = [shader, technique, profile, effect, material];
  const setting = (key: string) =>
    numberOf(owners.map((each) => settingOf(each, key)).find(Boolean));
  const numbers = (key: string) => {
    const holder = childOf(shader, key);
    const owner = parameters(childOf(holder, 'param')?.attributes.ref) ?? holder;
    return numbersOf(childrenOf(owner, 'color', 'float', 'float3', 'float4')[0]);
  };
  const color = (key: string, level = 1) => {
    const [red, green = red, blue = red, alpha = 1] = numbers(key);
    return red === undefined ? undefined : [red * level, green! * level, blue! * level, alpha];
  };
  const layers = (holder: Element | undefined): RawSampler[] =>
    childrenOf(holder, 'texture').flatMap((texture) => {
      const found = slotOf(texture, parameters);
      return found ? { ...found, uvSet: texture.attributes.texcoord } : [];
    });
  const slot = (holder: Element | undefined): RawSampler | undefined => {
    const [first, ...others] = layers(holder);
    if (others.length > 0) warn('Only colour textures keep their layers in');
    return first && { ...first, blend: undefined };
  };

  // A constant surface has only emission, which is what an unlit material calls diffuse.
  const lit = shader.name !== 'constant';
  const main = lit || !childOf(shader, 'emission') ? 'diffuse' : 'emission';
  const [base, ...overlays] = layers(childOf(shader, main));
  const emission = lit ? slot(childOf(shader, 'emission')) : undefined;
  const transparent = childOf(shader, 'transparent');
  const mask = slot(transparent);
  const { opaque: mode } = transparent?.attributes ?? {};
  const [factor] = numbers('transparency');
  const stated = opacityOf(
    { mode: mask ? 'A_ONE' : mode, color: color('transparent'), factor },
    document.tool,
  );
  if (stated === undefined && !mask)
    warn('Transparency that would hide everything is read as opaque in');
  const diffuse = base ? WHITE : color(main);

  const [ambient, specular, reflection] = ['ambient', 'specular', 'reflective'].map((key) =>
    slot(childOf(shader, key)),
  );
  const [reflectivity] = numbers('reflectivity');
  if (reflectivity && !isBlack(color('reflective') ?? [])) warn('Reflections are dropped from');

  const [shininess] = numbers('shininess');
  const values = phongValues({
    linear: /\bblender\b/i.test(document.tool),
    shading: !lit ? 'unlit' : shader.name === 'phong' ? 'phong' : 'blinn',
    diffuse,
    specular:
      shader.name === 'lambert'
        ? undefined
        : specular
          ? WHITE
          : color('specular', setting('spec_level')),
    shininess: shininess && shininess <= 1 ? shininess * FULL_GLOSS : shininess,
    emission: emission ? WHITE : lit ? color('emission', setting('emission_level')) : undefined,
    alpha: transparent || factor !== undefined ? (stated ?? 1) : diffuse?.[3] || 1,
    seeThrough: mask !== undefined,
  });
  const bump = owners.map((each) => extraOf(each, 'bump', 'normal', 'normalmap')).find(Boolean);
  const normal = slot(childOf(shader, 'bump') ?? bump);
  // The colour map's alpha shows anyway, and exporters repeat that map as the ambient one.
  const unlessBase = (map?: RawSampler) => (map?.picture === base?.picture ? undefined : map);
  // Autodesk's exporter says this of 3ds Max's opacity maps too, in which white is opaque.
  const isInverse = mode === 'RGB_ZERO' && !/FBX COLLADA/i.test(document.tool);
  return {
    name,
    values: {
      ...values,
      cull: setting('double_sided') ? 'none' : 'back',
      ...(reflection && { reflectivity: storable(reflectivity ?? 1) }),
    },
    slots: [
      ...usedAs('base', base, { blend: 'multiply' }),
      ...overlays.flatMap((layer) => usedAs('base', layer)),
      ...usedAs('opacity', unlessBase(mask), isInverse ? { conversion: CLEAR_WHERE_WHITE } : {}),
      ...usedAs('emission', emission),
      ...usedAs('shade', unlessBase(ambient)),
      ...usedAs('normal', normal, { conversion: asNormals() }),
      ...usedAs('reflection', reflection, REFLECTED),
      ...usedAs('specular', specular),
    ],
  };
}

function parametersOf(instance: Element | undefined, effect: Element | undefined): Parameters {
  const declared = descendantsOf(
    effect,
    ({ name }) => name === 'profile_COMMON' || name === 'technique',
  );
  const byName = new Map<string | undefined, Element>();
  for (const each of declared) if (each.name === 'newparam') byName.set(each.attributes.sid, each);
  for (const each of childrenOf(instance, 'setparam')) byName.set(each.attributes.ref, each);
  return (name) => (name ? byName.get(name) : undefined);
}
