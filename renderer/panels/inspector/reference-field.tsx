import { FolderOpen, Plus, ScanSearch } from 'lucide-react';
import {
  BUILT_IN_MAPS,
  BUILT_IN_MESHES,
  BUILT_IN_SPRITES,
  BUILT_IN_TEXTURES,
  type BuiltIn,
} from '#shared/built-in/built-in.ts';
import { animationsOf } from '#shared/document/animation/animation.ts';
import { createMaterial, type Id } from '#shared/document/document.ts';
import { allOf, type Edit } from '#shared/document/edits/edit.ts';
import { addMaterial } from '#shared/document/edits/library.ts';
import { setPlayer } from '#shared/document/edits/sound-settings.ts';
import { randomId } from '#shared/document/ids.ts';
import type { Project } from '#shared/document/resolve.ts';
import type { ReferenceProperty } from '#shared/document/schema/property.ts';
import { playersOf } from '#shared/document/sounds.ts';
import type { TextureData } from '#shared/formats/package/scene-data.ts';
import { importOne } from '../../actions/assets.ts';
import { camerasOf } from '../../actions/camera.ts';
import { inspectTexture } from '../../actions/texture-examination.ts';
import { edit, useEditor } from '../../store/editor.ts';
import { attempt } from '../../store/notices.ts';
import { IconButton } from '../../ui/button.tsx';
import { SelectField, type Option } from '../../ui/fields/choice-field.tsx';
import { isMixed, type FieldProps } from '../../ui/fields/field.ts';
import { MaterialThumbnail } from '../../ui/scene-thumbnail.tsx';
import { TextureThumbnail } from '../../ui/texture-thumbnail.tsx';

/** No id looks like this, and a list's option cannot be empty. */
const NO_TARGET = '-';
const PICTURE = 18;

const named = ([value, { name }]: readonly [Id, { name: string }]): Option => ({
  value,
  label: name,
});

/** A component, so that a sprite is painted only once it is on show. */
function BuiltInThumbnail({ sprite }: { sprite: BuiltIn<TextureData> }) {
  return <TextureThumbnail texture={sprite.get()} size={PICTURE} />;
}

function isOffered(id: Id, { offers }: ReferenceProperty): boolean {
  if (offers === 'cubes') return BUILT_IN_MAPS.get(id)?.recipe.kind === 'cube';
  return offers === undefined || BUILT_IN_SPRITES.has(id);
}

type Choices = (project: Project, owner: Id, wanted: (builtIn: Id) => boolean) => Option[];

const CHOICES: Record<ReferenceProperty['to'], Choices> = {
  animation: ({ document }) => animationsOf(document).map(named),
  clip({ models }, owner) {
    const model = models.get(owner);
    return model?.source.clips.map((clip, at) => named([model.clipIds[at]!, clip])) ?? [];
  },
  camera: (project) => camerasOf(project).map(named),
  font: ({ document }, owner) =>
    Object.entries(document.assets)
      .filter(([id, { kind }]) => kind === 'font' && id !== owner)
      .map(named),
  sound: ({ document }) =>
    Object.entries(document.assets)
      .filter(([, { kind }]) => kind === 'sound')
      .map(named),
  wave: ({ sounds }) => [...sounds].filter(([, { kind }]) => kind !== 'sequence').map(named),
  player: ({ document }) => playersOf(document).map(named),
  mesh: ({ meshes }) => [...meshes, ...BUILT_IN_MESHES].map(named),
  material: ({ materials }) =>
    [...materials].map((entry) => ({
      ...named(entry),
      picture: <MaterialThumbnail id={entry[0]} size={PICTURE} />,
    })),
  texture: ({ textures }, _, wanted) => [
    ...[...textures].map((entry) => ({
      ...named(entry),
      picture: <TextureThumbnail texture={entry[1]} size={PICTURE} />,
    })),
    ...[...BUILT_IN_TEXTURES]
      .filter(([id]) => wanted(id))
      .map((entry) => ({
        ...named(entry),
        picture: <BuiltInThumbnail sprite={entry[1]} />,
      })),
  ],
};

type Props = FieldProps<Id | null> & {
  property: ReferenceProperty;
  owner: Id;
  assign: (id: Id) => Edit;
};

export function ReferenceField({ property, owner, assign, ...field }: Props) {
  const project = useEditor(({ committed }) => committed);
  const mixed = isMixed(field);
  const texture = property.to === 'texture' && !mixed && field.value;
  const makeMaterial = () => {
    const id = randomId();
    edit('Add Material', allOf([addMaterial(id, createMaterial('Material')), assign(id)]));
  };
  const makePlayer = () => {
    const id = randomId();
    edit('Add Player', allOf([setPlayer(id, {}), assign(id)]));
  };
  return (
    <>
      <SelectField
        label={field.label}
        value={mixed ? undefined : (field.value ?? NO_TARGET)}
        placeholder={mixed ? 'Mixed' : 'Missing'}
        options={[
          { value: NO_TARGET, label: property.empty },
          ...CHOICES[property.to](
            project,
            owner,
            (id) => id === field.value || isOffered(id, property),
          ),
        ]}
        onChange={(id) => field.onCommit(() => (id === NO_TARGET ? null : id))}
      />
      {texture && project.textureStates.has(texture) && (
        <IconButton
          icon={ScanSearch}
          label="Inspect the texture"
          onClick={() => inspectTexture(texture)}
        />
      )}
      {property.to === 'texture' && (
        <IconButton
          icon={FolderOpen}
          label="Import a picture"
          onClick={() => attempt(() => importOne('image', assign))}
        />
      )}
      {property.to === 'font' && (
        <IconButton
          icon={FolderOpen}
          label="Import a font"
          onClick={() => attempt(() => importOne('font', assign))}
        />
      )}
      {(property.to === 'sound' || property.to === 'wave') && (
        <IconButton
          icon={FolderOpen}
          label="Import a sound"
          onClick={() => attempt(() => importOne('sound', assign))}
        />
      )}
      {property.to === 'player' && (
        <IconButton icon={Plus} label="New player" onClick={makePlayer} />
      )}
      {property.to === 'material' && (
        <IconButton icon={Plus} label="New material" onClick={makeMaterial} />
      )}
    </>
  );
}
