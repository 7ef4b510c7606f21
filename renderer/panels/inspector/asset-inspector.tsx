import { Boxes, Image, Plus } from 'lucide-react';
import type { Id } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import type { ModelSource } from '#shared/document/sources.ts';
import { FRAMES_PER_SECOND } from '#shared/formats/package/scene-data.ts';
import { placeModel } from '../../actions/assets.ts';
import { Button } from '../../ui/button.tsx';
import { ModelThumbnail } from '../../ui/scene-thumbnail.tsx';
import { Header } from './header.tsx';
import { importTarget } from './import-target.ts';
import { FileSection, RelinkButton } from './linked-file.tsx';
import { Properties } from './properties.tsx';
import { Facts, Section } from './section.tsx';
import { TextureList } from './texture-list.tsx';

export function AssetInspector({ project, id }: { project: Project; id: Id }) {
  const link = project.document.assets[id];
  const state = project.assets.get(id);
  if (!link) return null;
  const isModel = link.kind === 'model';
  const model = state?.status === 'loaded' && state.source.kind === 'model' && state.source;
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
        <RelinkButton id={id} />
      </div>
      <FileSection project={project} id={id} />
      {isModel && <Properties target={importTarget(id, link)} />}
      {model && <Contents id={id} source={model} />}
      <TextureList project={project} model={id} />
      {model && <Clips source={model} />}
    </>
  );
}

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

function Contents({ id, source }: { id: Id; source: ModelSource }) {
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
    </Section>
  );
}
