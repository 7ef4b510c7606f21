import { Boxes, Image, ImageDown, Maximize2 } from 'lucide-react';
import type { Id } from '#shared/document/document.ts';
import { isLinked, ownerOf } from '#shared/document/ids.ts';
import type { Project } from '#shared/document/resolve.ts';
import { enlargeTextureCommand, exportTextureCommand } from '../../commands/texture.ts';
import { runCommand } from '../../commands/command.ts';
import { select } from '../../store/editor.ts';
import { useWorkbench } from '../../store/workbench.ts';
import { ActiveViewer, TextureSettings } from '../../texture/parts.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { formatCount, formatSize } from '../../ui/format.ts';
import { Header } from './header.tsx';
import { FileSection, RelinkButton } from './linked-file.tsx';

export function TextureInspector({ project, ids }: { project: Project; ids: readonly Id[] }) {
  const id = ids.at(-1) ?? '';
  const texture = project.textureStates.get(id);
  const isEnlarged = useWorkbench(({ overlay }) => overlay === 'texture');
  if (!texture) return null;
  const { name, original } = texture.source;
  const single = ids.length === 1;
  const file = isLinked(id) ? ownerOf(id) : id;
  return (
    <>
      <Header
        picture={<Image />}
        name={single ? name : formatCount(ids.length, 'texture')}
        caption={single ? `Texture, from ${formatSize(original)}` : `Showing ${name}`}
      />
      {!isEnlarged && (
        <>
          <ActiveViewer texture={texture}>
            <IconButton
              icon={ImageDown}
              label="Export as .t3x"
              onClick={() => runCommand(exportTextureCommand)}
            />
            <IconButton
              icon={Maximize2}
              label="Enlarge"
              onClick={() => runCommand(enlargeTextureCommand)}
            />
          </ActiveViewer>
          <TextureSettings {...{ project, ids, texture }} />
        </>
      )}
      {single && (
        <FileSection project={project} id={file}>
          <div className="section-actions">
            {file === id ? (
              <RelinkButton id={id} />
            ) : (
              <Button icon={Boxes} onClick={() => select({ type: 'asset', ids: [file] })}>
                Show its model
              </Button>
            )}
          </div>
        </FileSection>
      )}
    </>
  );
}
