import { useMemo, useState } from 'react';
import { create } from 'zustand';
import type { SheetPreview } from '#shared/contract/texture-export.ts';
import type { Id } from '#shared/document/document.ts';
import { exportTexture } from '../../actions/export.ts';
import { useWork } from '../../photo/work.tsx';
import { editor, useEditor } from '../../store/editor.ts';
import { textureIdsOf } from '../../store/selection.ts';
import { Button } from '../../ui/button.tsx';
import { formatBytes, formatCount, formatSize } from '../../ui/format.ts';
import { Modal } from '../../ui/modal.tsx';
import { Note } from '../../ui/note.tsx';
import './export.css';
import { EncodingRows, ModeRow, PackagingRows, SourceList } from './fields.tsx';
import { sheetRequest, type Encoding, type Mode, type Packaging } from './request.ts';
import { SheetPicture } from './sheet-picture.tsx';
import { usePreview } from './use-preview.ts';

const usePackaging = create<Packaging>(() => ({
  border: 'none',
  trim: false,
  compress: 'auto',
  header: false,
}));

function describe({ shape, bytes }: SheetPreview, mode: Mode): string {
  const size = `${mode === 'cubemap' || mode === 'skybox' ? '6 faces of ' : ''}${formatSize(shape)}`;
  const levels = formatCount(shape.levels, 'mip level');
  return [size, shape.format.toUpperCase(), levels, `${formatBytes(bytes)} in memory`].join(' · ');
}

export function ExportTextureDialog({ onClose }: { onClose: () => void }) {
  const project = useEditor(({ committed }) => committed);
  // An atlas's indices follow this order, so it must not depend on the order of clicks.
  const textures = useMemo(
    () =>
      [...project.textureStates].sort(([, a], [, b]) =>
        a.source.name.localeCompare(b.source.name, 'en', { numeric: true }),
      ),
    [project],
  );
  const [chosen, setChosen] = useState<readonly Id[]>(() => {
    const selected = textureIdsOf(editor().selection, project);
    return selected.length > 0 ? selected : textures.slice(0, 1).map(([id]) => id);
  });
  const [mode, setMode] = useState<Mode>(chosen.length > 1 ? 'atlas' : 'single');
  const [changes, setChanges] = useState<Partial<Encoding>>({});
  const packaging = usePackaging();
  const { border, trim, compress, header } = packaging;
  const work = useWork();

  const request = useMemo(() => {
    const included = textures.filter(([id]) => chosen.includes(id));
    if (included.length === 0) return null;
    return sheetRequest(project.document, included, mode, { ...changes, border, trim });
  }, [project, textures, chosen, mode, changes, border, trim]);
  const outcome = usePreview(request);
  const isCurrent = outcome?.request === request;

  const changeMode = (next: Mode) => {
    setMode(next);
    if (next !== 'atlas') setChosen(chosen.slice(-1));
  };
  const save = async () => {
    const hasHeader = header && (mode === 'atlas' || mode === 'single');
    if (request && (await exportTexture({ ...request, compress, header: hasHeader }))) onClose();
  };

  return (
    <Modal title="Export Texture" size="large" onClose={onClose}>
      <div className="sheet-layout">
        <SourceList
          textures={textures}
          multiple={mode === 'atlas'}
          value={chosen}
          onChange={setChosen}
        />
        <div className="sheet-screen" aria-busy={request !== null && !isCurrent}>
          {outcome?.preview ? (
            <SheetPicture
              preview={outcome.preview}
              names={outcome.request.sources.map(({ name }) => name)}
            />
          ) : (
            <p className="sheet-picture empty-state" role={outcome && 'alert'}>
              {outcome?.failure ?? (request ? 'Working…' : 'Choose a texture from the list.')}
            </p>
          )}
          <p className="soft truncated">
            {outcome?.preview && describe(outcome.preview, outcome.request.options.mode)}
          </p>
        </div>
        <div className="photo-side section-body">
          <ModeRow value={mode} onChange={changeMode} />
          {request && (
            <EncodingRows
              value={request.options}
              onChange={(change) => setChanges({ ...changes, ...change })}
            />
          )}
          <PackagingRows mode={mode} value={packaging} onChange={usePackaging.setState} />
          {outcome?.preview?.warnings.map((warning) => (
            <Note key={warning}>{warning}.</Note>
          ))}
        </div>
      </div>
      <div className="modal-actions">
        {work.alert}
        <Button onClick={onClose}>Cancel</Button>
        <Button
          primary
          disabled={!request || work.isBusy || (isCurrent && !outcome.preview)}
          onClick={() => work.run(save)}
        >
          Export…
        </Button>
      </div>
    </Modal>
  );
}
