import { useEffect, useRef, useState } from 'react';
import { camerasOf } from '../../actions/camera.ts';
import { DepthSlider, KeyField, ZoomField } from '../../stereo/controls.tsx';
import { StereoPicture } from '../../stereo/stereo-picture.tsx';
import { useEditor } from '../../store/editor.ts';
import { SelectField } from '../../ui/fields/choice-field.tsx';
import { useOnScreen } from '../../ui/on-screen.ts';
import { followViewport, type Shot } from './follow-viewport.ts';
import { Legend } from './legend.tsx';
import { PREVIEW_VIEWS, usePreviewOptions } from './options.ts';
import './preview.css';

const SCREEN_NAMES = { top: 'Top, 400×240', bottom: 'Bottom, 320×240' };
/** No node has it, since ids are never empty, and a list's values cannot be. */
const START = ' ';

const set = usePreviewOptions.setState;

export function PreviewPanel() {
  const { camera, screen, view, slider, zoom } = usePreviewOptions();
  const project = useEditor((editor) => editor.project);
  const cameras = camerasOf(project).map(([value, { name }]) => ({ value, label: name }));
  return (
    <>
      <div className="toolbar preview-toolbar" role="toolbar" aria-label="Device preview tools">
        <SelectField
          label="Preview camera"
          value={camera ?? START}
          options={[{ value: START, label: 'Start camera' }, ...cameras]}
          onChange={(id) => set({ camera: id === START ? null : id })}
        />
        <KeyField
          label="Screen"
          value={screen}
          choices={SCREEN_NAMES}
          onChange={(screen) => set({ screen })}
        />
        <KeyField
          label="Stereo view"
          value={view}
          choices={PREVIEW_VIEWS}
          onChange={(view) => set({ view })}
        />
        <ZoomField value={zoom} onChange={(zoom) => set({ zoom })} />
        <div className="preview-slider">
          <span className="soft">3D</span>
          <DepthSlider value={slider} onChange={(slider) => set({ slider })} />
        </div>
      </div>
      <Screen />
    </>
  );
}

/** Apart from the toolbar, since it changes with every frame. */
function Screen() {
  const area = useRef<HTMLDivElement>(null);
  const onScreen = useOnScreen(area);
  const zoom = usePreviewOptions((options) => options.zoom);
  const [shot, setShot] = useState<Shot | Error>();
  useEffect(() => (onScreen ? followViewport(setShot) : undefined), [onScreen]);
  if (shot instanceof Error) throw shot;

  return (
    <div ref={area} className="preview-area">
      <div className="preview-body">
        <StereoPicture
          label="Device screen"
          pair={shot?.pair}
          view={shot?.view ?? 'left'}
          zoom={zoom}
        />
        {shot?.comfort && <Legend {...shot.comfort} />}
        {shot?.isOrthographic && (
          <p className="preview-note" role="note">
            An orthographic camera gives both eyes the same picture.
          </p>
        )}
      </div>
    </div>
  );
}
