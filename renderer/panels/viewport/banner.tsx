import { useEditor } from '../../store/editor.ts';
import { useView } from '../../store/view.ts';

const REQUESTS = {
  target: 'Click what the camera should aim at. Esc cancels.',
  depthLevel: 'Click the place that should lie on the screen. Esc cancels.',
};

/** Says so whenever a click or a drag in the viewport does something other than usual. */
export function Banner() {
  const { asking, piloting, camera, overlays } = useView();
  const name = useEditor(({ project }) => project.nodes.get(camera ?? '')?.name);
  const message = asking
    ? REQUESTS[asking.for]
    : piloting && overlays && `Piloting ${name}: moving the view moves it.`;
  if (!message) return null;
  return (
    <p className="viewport-banner" role="status" data-asking={asking !== null}>
      {message}
    </p>
  );
}
