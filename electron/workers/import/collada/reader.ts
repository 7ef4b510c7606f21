import { FormatError } from '#shared/formats/errors.ts';
import type { ModelReader, NamedFile } from '../formats.ts';
import type { ModelFile } from '../model.ts';
import { stemOf } from '../names.ts';
import type { RawModel } from '../raw-model.ts';
import { remembered } from '../remembered.ts';
import { quoted, type Warnings } from '../warnings.ts';
import { readClips } from './clips.ts';
import { fillNodes } from './contents.ts';
import { Document } from './document.ts';
import { placeNodes } from './hierarchy.ts';
import { numberAttribute, numbersOf } from './numbers.ts';
import { place, type Placed } from './placed.ts';
import { tableOf } from './sources.ts';
import { imageUri } from './textures.ts';
import { childOf, descendantsOf, fault, nameOf, parseXml, textOf, type Element } from './xml.ts';

export const colladaReader = { references, read } satisfies ModelReader;

const UP_AXES = ['x', 'y', 'z'] as const;

function references(bytes: Uint8Array): NamedFile[] {
  const images = descendantsOf(parseXml(bytes)).filter(({ name }) => name === 'image');
  return images.map(imageUri).flatMap((uri) => (uri ? { uri, required: false } : []));
}

function read(file: ModelFile, warnings: Warnings): RawModel {
  const document = new Document(parseXml(file.bytes, warnings), warnings);
  const { metresPerUnit = 1, upAxis = 'y' } = spaceOf(childOf(document.root, 'asset'));
  for (const asset of document.all('asset')) {
    const own = spaceOf(asset);
    if ((own.metresPerUnit ?? metresPerUnit) === metresPerUnit && (own.upAxis ?? upAxis) === upAxis)
      continue;
    warnings.add(
      "The file's unit and up axis replace those of",
      quoted(nameOf(asset.parent!) || asset.parent!.name),
    );
  }
  if (document.all('rigid_body').length + document.all('kinematics_model').length > 0) {
    warnings.add('Physics and kinematics are dropped');
  }

  const rest = remembered((element: Element) => {
    if (element.name === 'source') return [...tableOf(document, element).values];
    return element.name === 'node' ? [] : numbersOf(element);
  });
  const scene = placeNodes(document, rest);
  if (scene.length === 0) placeLibrary(document, scene);
  if (scene.length === 0) throw new FormatError('unsupported', 'it has no nodes and no geometry');
  fillNodes(document, file, scene, upAxis, rest);
  dropLoneEnvironment(scene, warnings);
  const clips = readClips(document, scene, stemOf(file.name), rest);
  return { nodes: scene.map(({ node }) => node), clips, metresPerUnit, upAxis };
}

function spaceOf(asset: Element | undefined) {
  const unit = childOf(asset, 'unit');
  const metresPerUnit = numberAttribute(unit, 'meter');
  if (unit && metresPerUnit !== undefined && metresPerUnit <= 0)
    throw fault(unit, `is ${metresPerUnit} metres long`);
  const up = textOf(childOf(asset, 'up_axis')).toLowerCase();
  return { metresPerUnit, upAxis: UP_AXES.find((axis) => up.startsWith(axis)) };
}

/**
 * 3ds Max writes its environment's colour as a light, even when that is black. With no real light
 * beside it, it would only put out the default lights, which Max too shows such a scene under.
 */
function dropLoneEnvironment(scene: readonly Placed[], warnings: Warnings): void {
  const lit = scene.filter(({ node }) => node.light);
  if (
    !lit.every(
      ({ node }) => node.light!.type === 'ambient' && node.name === 'EnvironmentAmbientLight',
    )
  )
    return;
  for (const { node } of lit) {
    node.light = undefined;
    warnings.add("3ds Max's environment light is dropped, since the file has no other light");
  }
}

/** A file with no scene is a library, so each of its geometries gets a node. */
function placeLibrary(document: Document, scene: Placed[]): void {
  for (const geometry of document.all('geometry')) {
    if (!geometry.attributes.id) continue;
    const instance = {
      ...geometry,
      name: 'instance_geometry',
      attributes: { url: `#${geometry.attributes.id}` },
      children: [],
    };
    place(scene, nameOf(geometry), undefined, { ...geometry, name: 'node', children: [instance] });
  }
}
