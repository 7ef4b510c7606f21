import { openSound } from '#shared/formats/audio/decode.ts';
import { readMidi } from '#shared/formats/audio/midi/read.ts';
import { fontOf } from '#shared/formats/package/fonts.ts';
import { usualResizeNote } from '#shared/compile/texture/notes.ts';
import type { ImageSource } from '#shared/document/sources.ts';
import {
  FRAMES_PER_SECOND,
  NONE,
  type SceneData,
  type TextureData,
} from '#shared/formats/package/scene-data.ts';
import type { SoundData } from '#shared/formats/package/sound-data.ts';
import type { PictureContents } from '../services/batch.ts';

export type SceneSummary = ReturnType<typeof summariseScene>;
export type PictureSummary = ReturnType<typeof summarisePicture>;

/** A 32-bit float is good for six digits. The rest is noise, as in 37.799999. */
const trimmed = (value: number): number => Number(value.toPrecision(6));

function summariseTexture({ name, format, width, height, levels, cube }: TextureData) {
  return { name, format, width, height, levels, ...(cube && { cube }) };
}

function summariseSound({ name, kind, bytes }: SoundData) {
  const reader = kind === 'sequence' ? undefined : openSound(bytes);
  const seconds = reader ? reader.length / reader.sampleRate : readMidi(bytes).duration;
  return { name, kind, encoding: reader?.encoding, seconds: trimmed(seconds), bytes: bytes.length };
}

function warningsOf({ texture, warnings }: ImageSource): readonly string[] {
  const note = usualResizeNote(texture);
  return note === undefined ? warnings : [...warnings, note];
}

export function summarisePicture({ image, photo }: PictureContents) {
  const isFault = typeof image === 'string';
  return {
    ...photo,
    textures: isFault ? [] : [summariseTexture(image.texture.usual.data)],
    warnings: [...(photo?.warnings ?? []), ...(isFault ? [image] : warningsOf(image))],
  };
}

/** What `inspect` prints. It sees only scene data, so a project and its package cannot differ. */
export function summariseScene(data: SceneData) {
  const nameOf = (node: number) => data.nodes[node]!.name;
  const meshTriangles = data.meshes.map(({ parts }) =>
    parts.reduce((sum, { geometry }) => sum + data.geometries[geometry]!.indices.length / 3, 0),
  );
  const nodes = data.nodes.map(({ name, parent, mesh }) => ({
    name,
    parent: parent === NONE ? null : parent,
    triangles: mesh === NONE ? 0 : meshTriangles[mesh]!,
  }));
  return {
    triangles: nodes.reduce((sum, { triangles }) => sum + triangles, 0),
    joints: new Set(data.skins.flatMap(({ joints }) => joints.filter((node) => node !== NONE)))
      .size,
    nodes,
    cameras: data.cameras.map(({ node, mode, projection, fovy, height, aspect, near, far }) => ({
      name: nameOf(node),
      mode,
      projection,
      fovy: trimmed(fovy),
      height: trimmed(height),
      aspect: trimmed(aspect),
      near: trimmed(near),
      far: trimmed(far),
    })),
    lights: data.lights.map(({ node, type, intensity }) => ({
      name: nameOf(node),
      type,
      intensity: trimmed(intensity),
    })),
    materials: data.materials.map(({ name, blended, commands }) => ({
      name,
      blend: blended ? 'blended' : 'opaque',
      commandListBytes: commands?.length,
    })),
    textures: data.textures.map(summariseTexture),
    clips: data.clips.map(({ name, frames }) => ({
      name,
      seconds: trimmed(frames / FRAMES_PER_SECOND),
    })),
    effects: data.effects.map(({ node }) => ({ name: nameOf(node) })),
    emitters: data.emitters.map(({ node, effect, enabled, shape, rate, drawAs }) => ({
      name: nameOf(node),
      effect: nameOf(data.effects[effect]!.node),
      enabled,
      drawAs,
      shape,
      rate: trimmed(rate),
    })),
    fonts: data.fonts.map((font) => {
      const { lineFeed, layout } = fontOf(font).tables;
      return { name: font.name, format: layout.format, lineFeed, bytes: font.bytes.length };
    }),
    texts: data.texts.map(({ node, font, place, text }) => ({
      name: nameOf(node),
      font: data.fonts[font]!.name,
      place,
      text,
    })),
    sounds: data.sounds.map(summariseSound),
    soundNodes: data.soundNodes.map(({ node, sound, plays }) => ({
      name: nameOf(node),
      sound: data.sounds[sound]!.name,
      plays,
    })),
    warnings: data.warnings,
  };
}
