import { TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { KeyField, ZoomField } from '../stereo/controls.tsx';
import { StereoPicture } from '../stereo/stereo-picture.tsx';
import { STEREO_VIEWS, type Pair, type StereoView, type Zoom } from '../stereo/views.ts';
import './photo.css';

interface Props {
  label: string;
  /** Or why there is none. */
  pair: Pair | string | undefined;
  /** Whether to offer the stereo views. */
  isStereo: boolean;
  caption: string;
  /** More controls, after its own. */
  children?: ReactNode;
}

/** The picture of a photo dialog, with the controls for looking at it. */
export function PhotoScreen({ label, pair, isStereo, caption, children }: Props) {
  const [view, setView] = useState<StereoView>('sideBySide');
  const [zoom, setZoom] = useState<Zoom>('fit');
  return (
    <div className="photo-screen">
      {typeof pair === 'string' ? (
        <div className="empty-state" role="alert">
          <TriangleAlert />
          <p>{pair}</p>
        </div>
      ) : (
        <StereoPicture {...{ label, pair, zoom }} view={isStereo ? view : 'left'} shrinks />
      )}
      <div className="photo-controls">
        {isStereo && (
          <KeyField label="Stereo view" value={view} choices={STEREO_VIEWS} onChange={setView} />
        )}
        <ZoomField value={zoom} onChange={setZoom} />
        {children}
        <span className="soft truncated photo-caption">{caption}</span>
      </div>
    </div>
  );
}
