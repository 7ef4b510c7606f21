import { Document, NodeIO } from '@gltf-transform/core';
import { PlaneGeometry } from 'three';

const MATERIALS = 8;
/** Every hundredth tile rises and falls. */
const MOVING_EVERY = 100;

const heightAt = (x, z) => Math.sin(x * 0.9) * Math.cos(z * 0.7) * 0.5 + Math.sin(x * z) * 0.03;

/** A square of hills, with no two vertices alike, so that nothing can be shared or welded away. */
function tileGeometry(cells, x, z) {
  const geometry = new PlaneGeometry(1, 1, cells, cells).rotateX(-Math.PI / 2);
  const { position } = geometry.attributes;
  for (let at = 0; at < position.count; at++) {
    position.setY(at, heightAt(x + position.getX(at), z + position.getZ(at)));
  }
  geometry.computeVertexNormals();
  return geometry;
}

/** A GLB of `side`² tiles, each a node with its own mesh of 2 × `cells`² triangles, and one clip. */
export function landscape({ side, cells }) {
  const document = new Document();
  const buffer = document.createBuffer();
  const accessor = (type, array) =>
    document.createAccessor().setType(type).setArray(array).setBuffer(buffer);
  const materials = Array.from({ length: MATERIALS }, (_, at) =>
    document
      .createMaterial(`Ground ${at}`)
      .setMetallicFactor(0)
      .setBaseColorFactor([0.2 + at / 12, 0.6, 0.2, 1]),
  );
  const land = document.createNode('Land');
  const clip = document.createAnimation('Swell');

  for (let tile = 0; tile < side * side; tile++) {
    const [x, z] = [tile % side, Math.floor(tile / side)].map((at) => at - (side - 1) / 2);
    const { attributes, index } = tileGeometry(cells, x, z);
    const primitive = document
      .createPrimitive()
      .setAttribute('POSITION', accessor('VEC3', attributes.position.array))
      .setAttribute('NORMAL', accessor('VEC3', attributes.normal.array))
      .setIndices(accessor('SCALAR', index.array))
      .setMaterial(materials[tile % MATERIALS]);
    const mesh = document.createMesh(`Tile ${tile}`).addPrimitive(primitive);
    const node = document.createNode(`Tile ${tile}`).setMesh(mesh).setTranslation([x, 0, z]);
    land.addChild(node);
    if (tile % MOVING_EVERY !== MOVING_EVERY - 1) continue;
    const sampler = document
      .createAnimationSampler()
      .setInput(accessor('SCALAR', Float32Array.of(0, 1, 2)))
      .setOutput(accessor('VEC3', Float32Array.of(x, 0, z, x, 1, z, x, 0, z)));
    const channel = document.createAnimationChannel().setSampler(sampler);
    clip.addSampler(sampler).addChannel(channel.setTargetNode(node).setTargetPath('translation'));
  }
  if (clip.listChannels().length === 0) clip.dispose();
  document.createScene().addChild(land);
  return new NodeIO().writeBinary(document);
}
