import { useEffect, useState } from 'react';
import { messageOf } from '#shared/contract/errors.ts';
import { camerasOf, likeliestCamera } from '../actions/camera.ts';
import { exportPhoto } from '../actions/export.ts';
import type { Size } from '../stereo/room.ts';
import type { Pair } from '../stereo/views.ts';
import { useEditor } from '../store/editor.ts';
import { usePlayback } from '../store/playback.ts';
import { useView } from '../store/view.ts';
import { Button } from '../ui/button.tsx';
import { SelectField } from '../ui/fields/choice-field.tsx';
import { formatSize } from '../ui/format.ts';
import { Modal } from '../ui/modal.tsx';
import { Note } from '../ui/note.tsx';
import { CompressionFields, DataFields, PictureFields } from './export-fields.tsx';
import { newImageId, optionsOf, sizeOf, useExportSettings } from './export-settings.ts';
import { AmountRow, Row } from './form.tsx';
import { Photographer, sizeOfCamera } from './photographer.ts';
import { PhotoScreen } from './screen.tsx';
import { useWork } from './work.tsx';

const FRAMES = { min: 0, max: 1e7, step: 1, whole: true };
/** A larger photo is previewed smaller, so that the fields stay quick. */
const LONGEST_PREVIEW = 1280;

export function ExportPhotoDialog({ onClose }: { onClose: () => void }) {
  const settings = useExportSettings();
  const { project, compiled } = useEditor();
  const [camera, setCamera] = useState(() => useView.getState().camera ?? likeliestCamera());
  const [frame, setFrame] = useState(usePlayback.getState().frame);
  const [photographer] = useState(() => new Photographer());
  const [preview, setPreview] = useState<Pair | string>();
  const work = useWork();

  useEffect(() => {
    const { playing } = usePlayback.getState();
    usePlayback.setState({ playing: false });
    return () => {
      usePlayback.setState({ playing });
      photographer.dispose();
    };
  }, [photographer]);

  const { format } = settings;
  const node = project.nodes.get(camera ?? '');
  const lens = node?.kind === 'camera' ? node : undefined;
  const ofCamera = sizeOfCamera(lens);
  const { width, height } = sizeOf(settings, ofCamera);
  const slider = format === 'mpo' ? settings.slider : undefined;
  const frames = settings.size === 'camera' ? lens?.frame : settings.size;
  const screen = frames === 'bottom' ? 'bottom' : 'top';

  useEffect(() => {
    const request = requestAnimationFrame(() => {
      try {
        setPreview(
          photographer.take({ camera, frame, slider, screen }, previewSize({ width, height })),
        );
      } catch (error) {
        setPreview(messageOf(error));
      }
    });
    return () => cancelAnimationFrame(request);
  }, [photographer, compiled, camera, frame, slider, screen, width, height]);

  const save = async () => {
    const { left, right } = photographer.take({ camera, frame, slider, screen }, { width, height });
    const options = optionsOf(useExportSettings.getState());
    if (!(await exportPhoto({ format, left, ...(format === 'mpo' && { right }), options }))) return;
    // An id names one photo.
    useExportSettings.setState({ imageId: newImageId() });
    onClose();
  };

  const textures = compiled.textureIds.flatMap((id) => project.textureStates.get(id) ?? []);
  const fonts = compiled.fontIds.flatMap((id) => project.fonts.get(id) ?? []);
  const unfinished = [
    ...textures.map((each) => ({
      ...each,
      what: `texture “${each.source.name}”`,
      made: 'encoded',
    })),
    ...fonts.map((each) => ({ ...each, what: `font “${each.name}”`, made: 'built' })),
  ].find(({ stage }) => stage !== 'best');
  const cameras = camerasOf(project).map(([value, { name }]) => ({ value, label: name }));
  return (
    <Modal title="Export Photo" size="large" onClose={onClose}>
      <div className="photo-layout">
        <PhotoScreen
          label="Photo preview"
          pair={preview}
          isStereo={format === 'mpo'}
          caption={`${formatSize({ width, height })}${format === 'mpo' ? ' for each eye' : ''}`}
        />
        <div className="photo-side">
          <PictureFields ofCamera={ofCamera}>
            {cameras.length > 0 && (
              <Row label="Camera">
                <SelectField
                  label="Camera"
                  value={camera}
                  placeholder="The whole scene"
                  options={cameras}
                  onChange={setCamera}
                />
              </Row>
            )}
            <AmountRow label="Frame" value={frame} bounds={FRAMES} onChange={setFrame} />
          </PictureFields>
          {format === 'mpo' && lens?.projection === 'orthographic' && (
            <Note>An orthographic camera gives both eyes the same picture.</Note>
          )}
          {unfinished && (
            <Note>
              {unfinished.failure === undefined
                ? `Waiting for the ${unfinished.what} to be ${unfinished.made}.`
                : `The ${unfinished.what} is not ${unfinished.made}. Try again in Problems.`}
            </Note>
          )}
          {format !== 'png' && <CompressionFields />}
          {format !== 'png' && <DataFields />}
        </div>
      </div>
      <div className="modal-actions">
        {work.alert}
        <Button onClick={onClose}>Cancel</Button>
        <Button
          primary
          disabled={work.isBusy || unfinished !== undefined}
          onClick={() => work.run(save)}
        >
          Export…
        </Button>
      </div>
    </Modal>
  );
}

function previewSize({ width, height }: Size): Size {
  const scale = Math.min(1, LONGEST_PREVIEW / Math.max(width, height));
  const side = (pixels: number) => Math.max(1, Math.round(pixels * scale));
  return { width: side(width), height: side(height) };
}
