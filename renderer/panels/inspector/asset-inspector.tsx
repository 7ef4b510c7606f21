import { Boxes, FolderSearch, Image, Plus } from 'lucide-react';
import type { Id } from '#shared/document/document.ts';
import { staleMessage } from '#shared/document/link-problems.ts';
import type { Project } from '#shared/document/resolve.ts';
import type { AssetSource, ModelSource } from '#shared/document/sources.ts';
import { FRAMES_PER_SECOND, type TextureData } from '#shared/formats/package/scene-data.ts';
import { placeModel, relinkAsset } from '../../actions/assets.ts';
import { attempt } from '../../store/notices.ts';
import { Button } from '../../ui/button.tsx';
import { formatBytes } from '../../ui/format.ts';
import { ModelThumbnail } from '../../ui/scene-thumbnail.tsx';
import { TextureThumbnail } from '../../ui/texture-thumbnail.tsx';
import { Header } from './header.tsx';
import { importTarget } from './import-target.ts';
import { Properties } from './properties.tsx';
import { Facts, Section } from './section.tsx';

export function AssetInspector({ project, id }: { project: Project; id: Id }) {
  const link = project.document.assets[id];
  const state = project.assets.get(id);
  if (!link) return null;
  const isModel = link.kind === 'model';
  const loaded = state?.status === 'loaded' ? state : undefined;
  return (
    <>
      <Header
        picture={isModel ? <Boxes /> : <Image />}
        name={link.name}
        caption={isModel ? 'Linked model' : 'Linked picture'}
      />
      <div className="inspector-actions">
        {isModel && (
          <Button icon={Plus} onClick={() => placeModel(id)}>
            Add to scene
          </Button>
        )}
        <Button icon={FolderSearch} onClick={() => attempt(() => relinkAsset(id))}>
          Relink…
        </Button>
      </div>
      <Section title="File">
        <p className="inspector-note">{loaded?.file ?? link.path}</p>
        {state?.status !== 'loaded' && (
          <p className="inspector-note">{state?.message ?? 'Loading…'}</p>
        )}
        {loaded?.failure && <p className="inspector-note">{staleMessage(loaded.failure)}</p>}
      </Section>
      {isModel && <Properties target={importTarget(id, link)} />}
      {loaded && <Contents id={id} source={loaded.source} />}
      {loaded?.source.kind === 'model' && <Clips source={loaded.source} />}
    </>
  );
}

const describe = ({ width, height, format, texels }: TextureData) =>
  `${width} × ${height}, ${format.toUpperCase()}, ${formatBytes(texels.length)}`;

function Clips({ source: { clips } }: { source: ModelSource }) {
  if (clips.length === 0) return null;
  return (
    <Section title="Clips in the file">
      {clips.map(({ name, frames }) => (
        <div key={name} className="inspector-clip">
          <span className="truncated spacer">{name}</span>
          <span className="soft">{(frames / FRAMES_PER_SECOND).toFixed(2)} s</span>
        </div>
      ))}
    </Section>
  );
}

function Contents({ id, source }: { id: Id; source: AssetSource }) {
  if (source.kind === 'image') {
    return (
      <Section title="Contents">
        <TextureThumbnail texture={source.texture.usual.data} size={200} />
        <Facts facts={{ Texture: describe(source.texture.usual.data) }} />
      </Section>
    );
  }
  const parts = source.meshes.flatMap((mesh) => mesh.parts);
  const joints = new Set(source.meshes.flatMap(({ skin }) => skin?.joints ?? []));
  const triangles = parts.reduce((sum, { geometry }) => sum + geometry.indices.length / 3, 0);
  return (
    <Section title="Contents">
      <ModelThumbnail asset={id} size={128} />
      <Facts
        facts={{
          Nodes: source.nodes.length,
          Meshes: source.meshes.length,
          Triangles: triangles.toLocaleString('en'),
          Materials: source.materials.length,
          Joints: joints.size,
          Clips: source.clips.length,
        }}
      />
      {source.textures.map(({ usual: { data: texture } }) => (
        <div key={texture.name} className="inspector-texture">
          <TextureThumbnail texture={texture} size={36} />
          <div className="truncated">
            <div className="truncated">{texture.name}</div>
            <div className="soft">{describe(texture)}</div>
          </div>
        </div>
      ))}
    </Section>
  );
}
