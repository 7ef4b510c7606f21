import { fogRemedy, fogWarning, readyCamerasForFog } from '#shared/compile/fog-checks.ts';
import { fogCurves, fogReach } from '#shared/compile/fog-curves.ts';
import { SCENE } from '#shared/document/animation/animation.ts';
import { allOf } from '#shared/document/edits/edit.ts';
import { setValues } from '#shared/document/edits/values.ts';
import type { Project } from '#shared/document/resolve.ts';
import { camerasOf } from '../../actions/camera.ts';
import { edit } from '../../store/editor.ts';
import { usePosed } from '../../store/posed.ts';
import { useView } from '../../store/view.ts';
import { Button } from '../../ui/button.tsx';
import { Graph } from '../../ui/graph.tsx';
import { Note } from '../../ui/note.tsx';
import { Properties } from './properties.tsx';
import { sceneTarget, type Target } from './target.ts';

export function SceneProperties({ project }: { project: Project }) {
  const posed = usePosed(project, [SCENE]);
  const plain = sceneTarget(posed);
  const target: Target = {
    ...plain,
    change(key, change) {
      const own = plain.change(key, change);
      return key === 'fog' && posed.scene.fog === 'none' ? allOf([own, readyCamerasForFog]) : own;
    },
  };
  const footers = posed.scene.fog === 'none' ? {} : { Fog: <FogGraph project={posed} /> };
  return <Properties target={target} footers={footers} />;
}

/** For the camera that is looked through, or else the one that a player would. */
function FogGraph({ project }: { project: Project }) {
  const lookedThrough = useView((view) => view.camera);
  const { scene } = project;
  const cameras = camerasOf(project);
  const chosen = cameras.find(([id]) => id === (lookedThrough ?? scene.camera)) ?? cameras[0];
  if (!chosen) return <Note>Add a camera to see the fog that the device would give it.</Note>;
  const [id, camera] = chosen;
  const { asked, given } = fogCurves(scene, camera);
  const warning = fogWarning(scene, camera);
  const remedy = warning && fogRemedy(scene, camera);
  return (
    <>
      <Graph
        title={`Fog for ${camera.name}`}
        end={Math.min(fogReach(scene) || Infinity, camera.far)}
        unit=" m"
        plots={[
          { label: 'Device', valueAt: given },
          { label: 'Asked', valueAt: asked, dashed: true },
        ]}
      />
      {warning && <Note warns>It {warning}</Note>}
      {remedy && (
        <div className="section-actions">
          <Button onClick={() => edit(remedy.label, setValues(id, remedy.values))}>
            {remedy.label}
          </Button>
        </div>
      )}
    </>
  );
}
