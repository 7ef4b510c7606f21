import type { ModelFile } from '../model.ts';
import type { RawMaterial, RawMesh } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import { quoted } from '../warnings.ts';
import { materialBinder } from './bindings.ts';
import type { Document } from './document.ts';
import { readGeometry } from './geometry.ts';
import { morphDeltas, targetsOf, weightsOf } from './morphs.ts';
import { readWeights, type Weights } from './skins.ts';
import { childOf, childrenOf, fault, nameOf, type Element } from './xml.ts';

export interface Shape {
  readonly mesh: RawMesh;
  readonly skin?: { readonly element: Element; readonly weights: Weights };
  /** The `<source>` of its morph weights. */
  readonly morphWeights?: Element;
}

/** Returns what gives the shape that an instance places of a geometry or a controller, if it has faces. */
export function shapeReader(document: Document, file: ModelFile) {
  const bind = materialBinder(document, file);
  const surfacesOf = remembered((geometry: Element) => readGeometry(document, geometry));
  const looseMorphs = looseMorphsOf(document);
  let materials = 0;
  const numberOf = remembered((_: RawMaterial | undefined) => materials++);

  const deformedOf = remembered((placed: Element) => {
    const { geometry, skin, morph = looseMorphs.get(geometry) } = unwrap(document, placed);
    const surfaces = surfacesOf(geometry);
    const weights = skin && readWeights(document, skin);
    const morphs =
      morph && surfaces.length > 0 ? morphDeltas(document, morph, geometry, surfacesOf) : [];
    return {
      geometry,
      surfaces,
      parts: surfaces.map(({ symbol: _, points, ...part }, at) => ({
        ...part,
        influences: weights?.influencesOf(points),
        morphs: morphs[at],
      })),
      morphNames: morph && targetsOf(document, morph).map(nameOf),
      morphWeights: morph && weightsOf(document, morph),
      skin: weights && { element: skin, weights },
      /** By their materials. */
      meshes: new Map<string, RawMesh>(),
    };
  });

  return (placed: Element, instance: Element): Shape | undefined => {
    const { geometry, surfaces, parts, morphNames, morphWeights, skin, meshes } =
      deformedOf(placed);
    if (surfaces.length === 0) return undefined;
    const bindings = surfaces.map((surface) => bind(surface, geometry, instance));
    const key = bindings.map(({ material }) => numberOf(material)).join();
    const mesh = meshes.get(key) ?? {
      name: nameOf(geometry),
      parts: parts.map((part, at) => ({ ...part, ...bindings[at] })),
      morphNames,
    };
    meshes.set(key, mesh);
    return { mesh, skin, morphWeights };
  };
}

/** Follows controllers down to their geometry. */
function unwrap(document: Document, placed: Element) {
  const found: { skin?: Element; morph?: Element } = {};
  const seen = new Set<Element>();
  let at = placed;
  while (at.name === 'controller') {
    if (seen.has(at)) throw fault(at, `is in a cycle: ${quoted(nameOf(at))} deforms itself`);
    seen.add(at);
    const [deformer] = childrenOf(at, 'skin', 'morph');
    if (!deformer) throw fault(at, 'has no <skin> or <morph>');
    const kind = deformer.name === 'skin' ? 'skin' : 'morph';
    if (found[kind])
      document.warnings.add(`A second ${kind} on one mesh is dropped`, quoted(nameOf(at)));
    found[kind] ??= deformer;
    at = document.follow(deformer, 'source', 'geometry', 'controller');
  }
  return { geometry: at, ...found };
}

/** Blender writes shape keys as a controller that nothing refers to. These are by their geometry. */
function looseMorphsOf(document: Document): Map<Element | undefined, Element> {
  const users = [
    ...document.all('instance_controller'),
    ...document.all('skin'),
    ...document.all('morph'),
  ];
  const used = new Set(
    users.map(({ attributes }) => document.find(attributes.url ?? attributes.source, 'controller')),
  );
  const loose = document
    .all('controller')
    .flatMap((each) => (used.has(each) ? [] : (childOf(each, 'morph') ?? [])));
  return new Map(loose.map((morph) => [document.find(morph.attributes.source, 'geometry'), morph]));
}
