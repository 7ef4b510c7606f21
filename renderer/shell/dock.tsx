import { DockviewReact, type DockviewTheme, type IDockviewPanelHeaderProps } from 'dockview-react';
import 'dockview-react/dist/styles/dockview.css';
import { X } from 'lucide-react';
import type { ComponentType } from 'react';
import { AssetsPanel } from '../panels/assets/assets-panel.tsx';
import { EffectsPanel } from '../panels/effects/effects-panel.tsx';
import { InspectorPanel } from '../panels/inspector/inspector-panel.tsx';
import { MixerPanel } from '../panels/mixer/mixer-panel.tsx';
import { OutlinerPanel } from '../panels/outliner/outliner-panel.tsx';
import { PreviewPanel } from '../panels/preview/preview-panel.tsx';
import { ProblemsPanel } from '../panels/problems/problems-panel.tsx';
import { TimelinePanel } from '../panels/timeline/timeline-panel.tsx';
import { ViewportPanel } from '../panels/viewport/viewport-panel.tsx';
import { useEditor } from '../store/editor.ts';
import { IconButton } from '../ui/button.tsx';
import './dock.css';
import { closePreview, manageLayout, PREVIEW, type PanelId } from './layout.ts';
import { PanelBoundary } from './panel-boundary.tsx';

function framed(Contents: ComponentType) {
  return function Panel() {
    return (
      <div className="panel">
        <PanelBoundary>
          <Contents />
        </PanelBoundary>
      </div>
    );
  };
}

const PANELS: Record<PanelId | typeof PREVIEW, ReturnType<typeof framed>> = {
  outliner: framed(OutlinerPanel),
  viewport: framed(ViewportPanel),
  inspector: framed(InspectorPanel),
  timeline: framed(TimelinePanel),
  assets: framed(AssetsPanel),
  effects: framed(EffectsPanel),
  mixer: framed(MixerPanel),
  problems: framed(ProblemsPanel),
  preview: framed(PreviewPanel),
};

// It has no `gap`, because with one the panels drift by a pixel each time that they are restored.
const THEME: DockviewTheme = { name: 'diorama', className: 'dockview-theme-dark dock' };

/** Panels move and resize but, the preview aside, do not close, so none can be lost. */
function Tab({ api }: IDockviewPanelHeaderProps) {
  const count = useEditor(({ compiled }) => (api.id === 'problems' ? compiled.problems.length : 0));
  return (
    <span className="dock-tab">
      {api.title}
      {count > 0 && <span className="badge">{count}</span>}
      {api.id === PREVIEW && (
        <IconButton icon={X} label="Close Device Preview" onClick={closePreview} />
      )}
    </span>
  );
}

export function Dock() {
  return (
    <main className="dock-frame">
      <DockviewReact
        theme={THEME}
        components={PANELS}
        defaultTabComponent={Tab}
        disableFloatingGroups
        onReady={({ api }) => manageLayout(api)}
      />
    </main>
  );
}
