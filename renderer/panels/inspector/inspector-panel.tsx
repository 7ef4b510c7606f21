import { Globe } from 'lucide-react';
import { useEditor } from '../../store/editor.ts';
import { textureIdsOf } from '../../store/selection.ts';
import { AssetInspector } from './asset-inspector.tsx';
import { FontInspector } from './font-inspector.tsx';
import { Header } from './header.tsx';
import './inspector.css';
import { MaterialInspector } from './material-inspector.tsx';
import { NodeInspector } from './node-inspector.tsx';
import { SceneProperties } from './scene-properties.tsx';
import { SoundInspector } from './sound-inspector.tsx';
import { TextureInspector } from './texture-inspector.tsx';

export function InspectorPanel() {
  const selection = useEditor((editor) => editor.selection);
  const project = useEditor((editor) => editor.project);
  const name = useEditor(({ info }) => info.name);
  const { type, ids } = selection;
  const active = ids.at(-1);
  const textures = textureIdsOf(selection, project);
  return (
    <div className="scrolls inspector" key={active}>
      {active === undefined ? (
        <>
          <Header picture={<Globe />} name={name} caption="Scene" />
          <SceneProperties project={project} />
          <p className="empty-state">
            Select something in the viewport or the outliner to edit it.
          </p>
        </>
      ) : type === 'node' ? (
        <NodeInspector project={project} ids={ids} />
      ) : type === 'material' ? (
        <MaterialInspector project={project} ids={ids} />
      ) : textures.length > 0 ? (
        <TextureInspector project={project} ids={textures} />
      ) : project.document.assets[active]?.kind === 'font' ? (
        <FontInspector project={project} id={active} />
      ) : project.document.assets[active]?.kind === 'sound' ? (
        <SoundInspector project={project} id={active} />
      ) : (
        <AssetInspector project={project} id={active} />
      )}
    </div>
  );
}
