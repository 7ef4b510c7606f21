import { useEditor } from '../../store/editor.ts';
import { usePlayback } from '../../store/playback.ts';
import { nodeIdsOf } from '../../store/selection.ts';
import { useView } from '../../store/view.ts';
import { screenOfText } from '../../viewport/captions.ts';

const REQUESTS = {
  target: 'Click what the camera should aim at. Esc cancels.',
  depthLevel: 'Click the place that should lie on the screen. Esc cancels.',
};

const DEPTH_KEY = 'Depth buffer: white is Near and black is Far. Closer planes give finer depth.';

/** Says so whenever the viewport shows, or a click or a drag does, something other than usual. */
export function Banner() {
  const { asking, piloting, camera, overlays, shading } = useView();
  const name = useEditor(({ project }) => project.nodes.get(camera ?? '')?.name);
  const state = piloting
    ? `Piloting ${name}: moving the view moves it.`
    : shading === 'depth' && name !== undefined && DEPTH_KEY;
  const screen = useEditor((editor) =>
    screenOfText(editor, nodeIdsOf(editor.selection).at(-1) ?? ''),
  );
  const texts =
    camera === null && screen && `The ${screen} screen’s texts show while one is selected.`;
  const message = asking ? REQUESTS[asking.for] : overlays && (state || texts);
  if (!message) return null;
  return (
    <p className="viewport-banner" role="status" data-asking={asking !== null}>
      {message}
    </p>
  );
}

/** It shows even with overlays off, since any change now sets a key. */
export function AutoKeyFrame() {
  if (!usePlayback((playback) => playback.autoKey)) return null;
  return (
    <div className="auto-key-frame">
      <p role="status">Auto-key: changes set keys</p>
    </div>
  );
}
