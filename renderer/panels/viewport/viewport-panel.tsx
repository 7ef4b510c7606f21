import { useEffect, useRef } from 'react';
import { importCommand } from '../../commands/file.ts';
import { useEditor } from '../../store/editor.ts';
import { CommandButton } from '../../ui/command-button.tsx';
import { setCurrentViewport } from '../../viewport/current.ts';
import { followGamepad } from '../../viewport/gamepad.ts';
import { followPointer } from '../../viewport/pointer.ts';
import { Viewport } from '../../viewport/viewport.ts';
import { AxisWidget } from './axis-widget.tsx';
import { AutoKeyFrame, Banner } from './banner.tsx';
import { CaptionFrames } from './caption-frames.tsx';
import { EffectBar } from './effect-bar.tsx';
import { Handles } from './handles.tsx';
import { Markers, Marquee } from './markers.tsx';
import { takesMaterials } from './material-drop.ts';
import { ViewportToolbar } from './toolbar.tsx';
import './viewport.css';

export function ViewportPanel() {
  const area = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const isEmpty = useEditor(({ project }) => project.nodes.size === 0);

  useEffect(() => {
    if (!area.current || !canvas.current) return;
    const viewport = new Viewport(area.current, canvas.current);
    const input = new AbortController();
    followPointer(viewport, area.current, input.signal);
    followGamepad(viewport, input.signal);
    setCurrentViewport(viewport);
    return () => {
      setCurrentViewport(null);
      input.abort();
      viewport.dispose();
    };
  }, []);

  return (
    <>
      <ViewportToolbar />
      <div className="viewport" {...takesMaterials}>
        <div ref={area} className="viewport-area" tabIndex={-1}>
          <div className="viewport-picture">
            <canvas ref={canvas} role="img" aria-label="Scene" />
            <Markers />
            <CaptionFrames />
            <Handles />
            <Marquee />
          </div>
        </div>
        <AxisWidget />
        <AutoKeyFrame />
        <Banner />
        <EffectBar />
        {isEmpty && (
          <div className="viewport-welcome">
            <p>Drop a model here, or start from the Add menu.</p>
            <CommandButton command={importCommand} text="Import a model…" />
          </div>
        )}
      </div>
    </>
  );
}
