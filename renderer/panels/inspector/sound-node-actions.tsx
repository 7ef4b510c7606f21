import { Plus, SlidersHorizontal } from 'lucide-react';
import type { Id, NodeOf } from '#shared/document/document.ts';
import type { Project } from '#shared/document/resolve.ts';
import { triggerSound } from '../../actions/sound-nodes.ts';
import { showPanel } from '../../shell/layout.ts';
import { select } from '../../store/editor.ts';
import { Button } from '../../ui/button.tsx';

interface Props {
  project: Project;
  id: Id;
  node: NodeOf<'sound'>;
}

export function SoundNodeActions({ project, id, node: { sound, plays } }: Props) {
  if (sound === null || !project.document.assets[sound]) return null;
  const trigger = () => {
    triggerSound(id, true);
    showPanel('timeline');
  };
  return (
    <div className="inspector-actions">
      <Button icon={SlidersHorizontal} onClick={() => select({ type: 'asset', ids: [sound] })}>
        Sound settings
      </Button>
      {plays === 'timeline' && (
        <Button icon={Plus} onClick={trigger}>
          Play at playhead
        </Button>
      )}
    </div>
  );
}
