import { parallaxWarning, strengthWithinLimit } from '#shared/compile/stereo-checks.ts';
import type { Id, NodeOf } from '#shared/document/document.ts';
import { setValues } from '#shared/document/edits/values.ts';
import { LENS_VIEWS } from '#shared/document/lens.ts';
import { tidy } from '#shared/document/rotation.ts';
import {
  aimCommand,
  cameraToViewCommand,
  lookThroughCommand,
  pickDepthCommand,
  pilotCommand,
  previewCommand,
} from '../../commands/camera.ts';
import { edit } from '../../store/editor.ts';
import { Button } from '../../ui/button.tsx';
import { CommandButton } from '../../ui/command-button.tsx';
import { Note } from '../../ui/note.tsx';
import { Properties } from './properties.tsx';
import { withDerived, type Target } from './target.ts';

interface Props {
  id: Id;
  camera: NodeOf<'camera'>;
}

export function CameraInspector({ id, camera, target }: Props & { target: Target }) {
  const even = tidy(1 / camera.near);
  const isPerspective = camera.projection === 'perspective';
  const evenDepth = isPerspective && camera.wScale !== even && (
    <div className="section-actions">
      <Button onClick={() => edit('Change W scale', setValues(id, { wScale: even }))}>
        Spread depth evenly
      </Button>
    </div>
  );
  return (
    <>
      <div className="inspector-actions">
        <CommandButton command={lookThroughCommand} text="Look through" />
        <CommandButton command={pilotCommand} text="Pilot" />
        <CommandButton command={cameraToViewCommand} text="Move to view" />
        <CommandButton command={aimCommand} text="Aim at…" />
        <CommandButton command={previewCommand} text="Device preview" />
      </div>
      <Properties
        target={withDerived(target, LENS_VIEWS)}
        footers={{ Projection: evenDepth, Stereo: <StereoFooter id={id} camera={camera} /> }}
      />
    </>
  );
}

function StereoFooter({ id, camera }: Props) {
  if (camera.projection === 'orthographic') {
    return (
      <Note>
        An orthographic camera has no viewpoint to move sideways, so both eyes get the same picture.
        Switch to Perspective for depth.
      </Note>
    );
  }
  const warning = parallaxWarning(camera);
  return (
    <>
      {warning && <Note warns>It {warning}</Note>}
      <div className="section-actions">
        {warning && (
          <Button
            onClick={() =>
              edit(
                'Change Strength',
                setValues(id, { stereoStrength: strengthWithinLimit(camera) }),
              )
            }
          >
            Fit to limit
          </Button>
        )}
        <CommandButton command={pickDepthCommand} text="Pick screen plane" />
      </div>
    </>
  );
}
