import { Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { useStore } from 'zustand';
import { useRoom } from '../../stereo/room.ts';
import { IconButton } from '../../ui/button.tsx';
import { startDrag } from '../../ui/drag.ts';
import type { Audition } from './audition.ts';
import { fitted, formatTime, moved, shareOf, timeAt, zoomed, type Span } from './span.ts';

const ZOOM_STEP = 2;
const WHEEL_PER_STEP = 100;
const KEY_SHARE = 0.05;

export interface View {
  readonly span: Span;
  /** In the display's own pixels. */
  readonly width: number;
  /** Scrolls to a time, if it is out of view. */
  readonly reveal: (time: number) => void;
}

interface Props {
  label: string;
  duration: number;
  audition: Audition;
  children: (view: View) => ReactNode;
}

/** A strip of time with a playhead. A click seeks, a drag scrolls, and Ctrl with the wheel zooms. */
export function TimeView({ label, duration, audition, children }: Props) {
  const strip = useRef<HTMLDivElement>(null);
  const { width } = useRoom(strip);
  const [chosen, setSpan] = useState<Span>();
  const span = fitted(chosen?.from ?? 0, chosen ? chosen.to - chosen.from : duration, duration);
  const isWhole = span.to - span.from >= duration;

  const timeUnder = ({ clientX }: { clientX: number }) => {
    const { left, width: across } = strip.current!.getBoundingClientRect();
    return timeAt(span, (clientX - left) / across);
  };
  const reveal = (time: number) => {
    if (time < span.from || time > span.to)
      setSpan(moved(span, shareOf(span, time) - 0.5, duration));
  };
  const zoom = (factor: number) => {
    const { position } = audition.state.getState();
    const isInView = position >= span.from && position <= span.to;
    setSpan(zoomed(span, factor, isInView ? position : timeAt(span, 0.5), duration));
  };

  // The plain wheel is left to scroll the inspector.
  const onWheel = useEffectEvent((event: WheelEvent) => {
    const { deltaX, deltaY } = event;
    if (event.ctrlKey || event.metaKey) {
      setSpan(zoomed(span, ZOOM_STEP ** (-deltaY / WHEEL_PER_STEP), timeUnder(event), duration));
    } else if (event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) {
      setSpan(moved(span, (deltaX || deltaY) / strip.current!.clientWidth, duration));
    } else return;
    event.preventDefault();
  });
  useEffect(() => {
    const listening = new AbortController();
    const options = { passive: false, signal: listening.signal };
    strip.current?.addEventListener('wheel', (event) => onWheel(event), options);
    return () => listening.abort();
  }, []);

  const onPointerDown = (press: PointerEvent<HTMLElement>) => {
    const across = press.currentTarget.clientWidth;
    if (press.button !== 0) return;
    startDrag(press, {
      move: (_, dx) => setSpan(moved(span, -dx / across, duration)),
      click: (event) => audition.seek(timeUnder(event)),
      cancel: () => setSpan(span),
    });
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const { position, isPlaying } = audition.state.getState();
    const step = (sign: number) => {
      const time = position + sign * KEY_SHARE * (span.to - span.from);
      audition.seek(Math.max(0, Math.min(time, duration)));
      reveal(time);
    };
    if (event.key === 'ArrowLeft') step(-1);
    else if (event.key === 'ArrowRight') step(1);
    else if (event.key !== ' ') return;
    else if (isPlaying) audition.stop();
    else audition.play();
    event.preventDefault();
  };

  return (
    <>
      <div
        ref={strip}
        className="time-view"
        role="group"
        aria-label={label}
        tabIndex={0}
        {...{ onPointerDown, onKeyDown }}
      >
        {width > 0 && duration > 0 && children({ span, width, reveal })}
        <Playhead {...{ audition, span }} />
      </div>
      <div className="sound-bar time-view-bar">
        <Clock audition={audition} />
        <span className="truncated spacer">
          {isWhole
            ? `of ${formatTime(duration)}`
            : `in ${formatTime(span.from)}–${formatTime(span.to)}`}
        </span>
        <IconButton
          icon={ZoomOut}
          label="Zoom out"
          disabled={isWhole}
          onClick={() => zoom(1 / ZOOM_STEP)}
        />
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => zoom(ZOOM_STEP)} />
        <IconButton
          icon={Scan}
          label="Show the whole sound"
          disabled={isWhole}
          onClick={() => setSpan(undefined)}
        />
      </div>
    </>
  );
}

function Playhead({ audition, span }: { audition: Audition; span: Span }) {
  const share = useStore(audition.state, ({ position }) => shareOf(span, position));
  return (
    share >= 0 && share <= 1 && <i className="sound-playhead" style={{ left: `${100 * share}%` }} />
  );
}

function Clock({ audition }: { audition: Audition }) {
  const position = useStore(audition.state, (state) => state.position);
  return (
    <span role="timer" aria-label="Sound position">
      {formatTime(position)}
    </span>
  );
}
