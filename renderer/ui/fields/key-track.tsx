import {
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { startDrag } from '../drag.ts';
import type { FieldProps } from './field.ts';
import './key-track.css';
import { movedKey, toShare, withKey, withoutKey, type Timed } from './keys.ts';

interface Props<Key extends Timed> extends FieldProps<readonly Key[]> {
  className: string;
  style?: CSSProperties;
  /** The picture behind the keys. */
  children?: ReactNode;
  /** A new key that leaves the picture as it is. */
  keyAt: (time: number) => Key;
  /** For keys that also move up and down: a key's height from 0 to 1, and how to set it. */
  height?: { read: (key: Key) => number; write: (height: number) => Partial<Key> };
  keyStyle?: (key: Key) => CSSProperties;
  /** What a screen reader says of a key, where time is not a life. */
  describe?: (key: Key) => string;
  selected?: number;
  onSelect?: (index: number) => void;
}

const NUDGES: Record<string, readonly [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** Keys over a life from 0 to 1. Press the track to add one, drag to move it, double-click to remove it. */
export function KeyTrack<Key extends Timed>(props: Props<Key>) {
  const { label, value: keys, onPreview, onCommit, height, onSelect } = props;
  const track = useRef<HTMLDivElement>(null);

  const placeAt = (time: number, level: number) =>
    ({ time: toShare(time), ...height?.write(toShare(level)) }) as Partial<Key>;
  const placeOf = ({ clientX, clientY }: { clientX: number; clientY: number }) => {
    const box = track.current!.getBoundingClientRect();
    return placeAt((clientX - box.left) / box.width, (box.bottom - clientY) / box.height);
  };
  const commit = (next: readonly Key[]) => {
    onCommit(() => next);
  };

  const drag = (press: PointerEvent, start: readonly Key[], index: number) => {
    let latest = start;
    onSelect?.(index);
    if (start !== keys) onPreview(() => start);
    const finish = () => {
      if (latest !== keys) commit(latest);
    };
    startDrag(press, {
      move(event) {
        const next = movedKey(start, index, placeOf(event));
        latest = next;
        onPreview(() => next);
      },
      end: finish,
      click: finish,
      cancel: () => {
        onPreview(null);
      },
    });
  };

  const addByPointer = (press: PointerEvent) => {
    if (press.button !== 0) return;
    const place = placeOf(press);
    const added = withKey(keys, { ...props.keyAt(place.time ?? 0), ...place });
    if (added) drag(press, added.keys, added.index);
  };

  const handleKey = (event: KeyboardEvent, key: Key, index: number) => {
    const nudge = NUDGES[event.key];
    const size = event.shiftKey ? 0.1 : 0.01;
    if (nudge) {
      const level = (height?.read(key) ?? 0) + nudge[1] * size;
      commit(movedKey(keys, index, placeAt(key.time + nudge[0] * size, level)));
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      commit(withoutKey(keys, index));
    } else if (event.key === 'Insert' || event.key === '+') {
      const neighbour = keys[index + 1] ?? keys[index - 1] ?? { time: 1 - Math.round(key.time) };
      commit(withKey(keys, props.keyAt(toShare((key.time + neighbour.time) / 2)))?.keys ?? keys);
    } else return;
    event.preventDefault();
  };

  return (
    <div
      className={`key-frame ${props.className}`}
      role="group"
      aria-label={label}
      onPointerDown={addByPointer}
    >
      <div ref={track} className="key-track" style={props.style}>
        {props.children}
        {keys.map((key, index) => (
          <div
            key={index}
            className="key"
            role="slider"
            tabIndex={0}
            aria-label={`${label} key ${index + 1}`}
            aria-valuemin={0}
            aria-valuemax={1}
            aria-valuenow={key.time}
            aria-valuetext={props.describe?.(key) ?? describe(key.time, height?.read(key))}
            data-selected={index === props.selected}
            style={{
              left: `${key.time * 100}%`,
              bottom: `${(height?.read(key) ?? 0) * 100}%`,
              ...props.keyStyle?.(key),
            }}
            onFocus={() => onSelect?.(index)}
            onPointerDown={(press) => {
              press.stopPropagation();
              if (press.button === 0) drag(press, keys, index);
            }}
            onDoubleClick={() => {
              commit(withoutKey(keys, index));
            }}
            onKeyDown={(event) => {
              handleKey(event, key, index);
            }}
          />
        ))}
      </div>
    </div>
  );
}

function describe(time: number, height: number | undefined): string {
  const percent = (share: number) => `${Math.round(share * 100)}%`;
  return `${height === undefined ? '' : `${percent(height)} `}at ${percent(time)} of life`;
}
