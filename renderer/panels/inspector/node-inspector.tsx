import { SlidersHorizontal } from 'lucide-react';
import { createElement } from 'react';
import type { Id } from '#shared/document/document.ts';
import { effectOf } from '#shared/document/effects.ts';
import type { Project } from '#shared/document/resolve.ts';
import { NODE_KIND_LABELS } from '#shared/document/schema/node.ts';
import { materialsOf } from '../../actions/materials.ts';
import { select } from '../../store/editor.ts';
import { usePosed } from '../../store/posed.ts';
import { useWorkbench } from '../../store/workbench.ts';
import { formatCount } from '../../ui/format.ts';
import { iconOf } from '../../ui/icons.ts';
import { Button, Hint } from '../../ui/button.tsx';
import { MaterialThumbnail } from '../../ui/scene-thumbnail.tsx';
import { CameraInspector } from './camera-inspector.tsx';
import { EmitterList } from './emitter-list.tsx';
import { Header } from './header.tsx';
import { LightGraphs } from './light-graphs.tsx';
import { MaterialInspector } from './material-inspector.tsx';
import { Properties } from './properties.tsx';
import { SoundNodeActions } from './sound-node-actions.tsx';
import { objectsTarget } from './target.ts';
import { TextureList } from './texture-list.tsx';

export function NodeInspector({ project, ids }: { project: Project; ids: readonly Id[] }) {
  const id = ids.at(-1) ?? '';
  const posed = usePosed(project, ids);
  const node = posed.nodes.get(id);
  const target = objectsTarget(posed, ids);
  if (!node || !target) return null;
  const single = ids.length === 1;
  const effect = effectOf(project, id);
  return (
    <>
      <Header
        picture={createElement(iconOf(node))}
        name={single ? node.name : formatCount(ids.length, 'node')}
        caption={single ? NODE_KIND_LABELS[node.kind] : ''}
        renames={single ? { id, label: 'Name' } : undefined}
      />
      {single && node.kind === 'model' && (
        <div className="inspector-actions">
          <Button
            icon={SlidersHorizontal}
            onClick={() => select({ type: 'asset', ids: [node.asset] })}
          >
            Import settings
          </Button>
        </div>
      )}
      {single && node.kind === 'text' && <FontSettingsButton project={project} font={node.font} />}
      {single && node.kind === 'sound' && <SoundNodeActions {...{ project, id, node }} />}
      {single && effect && <EmitterList project={project} effect={effect} selected={id} />}
      {single && node.kind === 'camera' ? (
        <CameraInspector id={id} camera={node} target={target} />
      ) : (
        <Properties
          target={target}
          footers={single && node.kind === 'light' ? { Light: <LightGraphs light={node} /> } : {}}
        />
      )}
      {single && node.kind === 'model' && <TextureList project={project} model={node.asset} />}
      {single && <Materials project={project} ids={materialsOf(id)} />}
    </>
  );
}

function FontSettingsButton({ project, font }: { project: Project; font: Id | null }) {
  if (font === null || !project.document.assets[font]) return null;
  return (
    <div className="inspector-actions">
      <Button icon={SlidersHorizontal} onClick={() => select({ type: 'asset', ids: [font] })}>
        Font settings
      </Button>
    </div>
  );
}

function Materials({ project, ids }: { project: Project; ids: readonly Id[] }) {
  const chosen = useWorkbench(({ material }) => material);
  const shown = ids.find((id) => id === chosen) ?? ids[0];
  if (shown === undefined) return null;
  return (
    <div className="inspector-materials">
      {ids.length > 1 && (
        <div className="material-strip" role="group" aria-label="Materials">
          {ids.map((id) => (
            <Hint key={id} text={project.materials.get(id)?.name}>
              <button
                type="button"
                aria-label={project.materials.get(id)?.name}
                aria-pressed={id === shown}
                onClick={() => useWorkbench.setState({ material: id })}
              >
                <MaterialThumbnail id={id} size={28} />
              </button>
            </Hint>
          ))}
        </div>
      )}
      <MaterialInspector key={shown} project={project} ids={[shown]} />
    </div>
  );
}
