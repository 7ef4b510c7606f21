// Writes the models as one GLB. It has no normals, so that every face is shaded flat.
import { Document, NodeIO, TextureInfo } from '@gltf-transform/core';
import { KHRMaterialsUnlit } from '@gltf-transform/extensions';
import { rotationOf } from './faces.mjs';
import { MATERIALS } from './materials.mjs';

/** Hides differences in the last bits of a sine, and lets nearly equal corners weld. */
const snap = (value) => Math.round(value * 2048) / 2048 + 0;

/** `pictures` holds a PNG under the name of each textured material. */
export function writeGlb(models, pictures) {
  const document = new Document();
  document.createBuffer();
  const scene = document.createScene('Island');
  document.getRoot().setDefaultScene(scene);
  const materials = Object.keys(MATERIALS).map((name) =>
    createMaterial(document, name, pictures[name]),
  );

  for (const { name, at = [0, 0, 0], turn, faces } of models) {
    const mesh = document.createMesh(name);
    for (const material of materials) {
      const own = faces.filter((face) => face.material === material.getName());
      if (own.length > 0) mesh.addPrimitive(createPrimitive(document, own).setMaterial(material));
    }
    const node = document.createNode(name).setMesh(mesh);
    scene.addChild(node.setTranslation(at).setRotation(rotationOf(turn).toArray()));
  }
  return new NodeIO().registerExtensions([KHRMaterialsUnlit]).writeBinary(document);
}

function createMaterial(document, name, picture) {
  const { roughness = 1, doubleSided = false, unlit, charted } = MATERIALS[name];
  const material = document
    .createMaterial(name)
    .setMetallicFactor(0)
    .setRoughnessFactor(roughness)
    .setDoubleSided(doubleSided);
  if (unlit) {
    const extension = document.createExtension(KHRMaterialsUnlit);
    material.setExtension(extension.extensionName, extension.createUnlit());
  }
  if (picture) {
    const wrap = TextureInfo.WrapMode[charted ? 'CLAMP_TO_EDGE' : 'REPEAT'];
    const texture = document.createTexture(name).setImage(picture).setMimeType('image/png');
    material.setBaseColorTexture(texture).getBaseColorTextureInfo().setWrapS(wrap).setWrapT(wrap);
  }
  return material;
}

function createPrimitive(document, faces) {
  const { vertices, indices } = weld(faces.flatMap(({ corners }) => corners.map(vertexOf)));
  const accessor = (type, array) => document.createAccessor().setType(type).setArray(array);
  const column = (key) => vertices.flatMap((vertex) => vertex[key]);
  const primitive = document
    .createPrimitive()
    .setIndices(accessor('SCALAR', Uint16Array.from(indices)))
    .setAttribute('POSITION', accessor('VEC3', Float32Array.from(column('position'))))
    .setAttribute('COLOR_0', accessor('VEC4', Uint8Array.from(column('rgba'))).setNormalized(true));
  if (vertices[0].uv) {
    primitive.setAttribute('TEXCOORD_0', accessor('VEC2', Float32Array.from(column('uv'))));
  }
  return primitive;
}

function vertexOf({ position, color, uv }) {
  const linear = color.clone().convertSRGBToLinear().toArray();
  return {
    position: position.toArray().map(snap),
    rgba: [...linear, 1].map((share) => Math.round(255 * share)),
    uv: uv?.map(snap),
  };
}

function weld(corners) {
  const vertices = [];
  const known = new Map();
  const indices = corners.map((vertex) => {
    const key = JSON.stringify(vertex);
    if (!known.has(key)) known.set(key, vertices.push(vertex) - 1);
    return known.get(key);
  });
  return { vertices, indices };
}
