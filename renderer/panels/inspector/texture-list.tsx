import type { Id } from '#shared/document/document.ts';
import { isLinked, ownerOf } from '#shared/document/ids.ts';
import type { Project } from '#shared/document/resolve.ts';
import { inspectTexture } from '../../actions/texture-examination.ts';
import { describeTexture } from '../../texture/describe.ts';
import { TextureThumbnail } from '../../ui/texture-thumbnail.tsx';
import { Section } from './section.tsx';

/** A model's textures, each of which opens in the inspector. */
export function TextureList({ project, model }: { project: Project; model: Id }) {
  const textures = [...project.textureStates].filter(
    ([id]) => isLinked(id) && ownerOf(id) === model,
  );
  if (textures.length === 0) return null;
  return (
    <Section title="Textures">
      {textures.map(([id, { source, shown }]) => (
        <button
          key={id}
          type="button"
          className="inspector-texture"
          onClick={() => inspectTexture(id)}
        >
          <TextureThumbnail texture={shown} size={36} />
          <div className="truncated">
            <div className="truncated">{source.name}</div>
            <div className="soft">{describeTexture(shown)}</div>
          </div>
        </button>
      ))}
    </Section>
  );
}
