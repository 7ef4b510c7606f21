import type { KeyboardEvent, PointerEvent } from 'react';
import type { Id } from '#shared/document/document.ts';
import { setSoundSettings } from '#shared/document/edits/sound-settings.ts';
import type { SoundFile } from '#shared/document/sounds.ts';
import type { SampledSource } from '#shared/document/sources.ts';
import type { Loop } from '#shared/formats/audio/sound.ts';
import { risingZeroNear } from '#shared/formats/audio/zero-crossing.ts';
import { commit, editor, preview } from '../../store/editor.ts';
import { attempt } from '../../store/notices.ts';
import { startDrag } from '../../ui/drag.ts';
import { fetchExcerpt, type Excerpt } from './excerpts.ts';
import { shareOf } from './span.ts';
import type { View } from './time-view.tsx';

/** In seconds: a period of the lowest note that can be heard. */
const SNAP_REACH = 0.05;
const PAGE_SHARE = 0.1;
const KEYS: Readonly<Record<string, 1 | -1>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  PageUp: 1,
  End: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageDown: -1,
  Home: -1,
};

interface Props {
  id: Id;
  source: SampledSource;
  loop: Loop;
  view: View;
  file: SoundFile;
  /** Without it, a handle snaps only when it is let go. */
  whole?: Excerpt;
  snaps: boolean;
}

/** Moving either makes the loop a custom one. */
export function LoopHandles(props: Props) {
  const { source, loop, view } = props;
  const percent = (sample: number) =>
    100 * Math.max(0, Math.min(shareOf(view.span, sample / source.sampleRate), 1));
  const [left, right] = [percent(loop.start), percent(loop.end)];
  return (
    <>
      <i className="loop-region" style={{ left: `${left}%`, width: `${right - left}%` }} />
      <i className="loop-unshipped" style={{ left: `${right}%` }} />
      <Handle {...props} side="start" at={left} />
      <Handle {...props} side="end" at={right} />
    </>
  );
}

type Directions = readonly (1 | -1)[];

function Handle({ side, at, ...props }: Props & { side: keyof Loop; at: number }) {
  const { id, file, source, loop, view, whole, snaps } = props;
  const { sampleRate, length } = source;
  const value = loop[side];
  const [min, max] = side === 'start' ? [0, loop.end - 1] : [loop.start + 1, length];
  const inView = (view.span.to - view.span.from) * sampleRate;
  const isAway = Math.abs(value - (view.span.from * sampleRate + inView / 2)) > inView / 2 + 0.5;

  const reach = Math.ceil(SNAP_REACH * sampleRate);
  const fit = (wanted: number) => Math.max(min, Math.min(Math.round(wanted), max));
  const place = (near: number, excerpt: Excerpt | undefined, directions?: Directions) => {
    if (!snaps || !excerpt || near === 0 || near === length) return near;
    const found = risingZeroNear(excerpt.channels, near - excerpt.from, reach, directions);
    const sample = found === undefined ? near : found + excerpt.from;
    return sample === fit(sample) ? sample : near;
  };
  const change = (sample: number) => {
    const { start, end }: Loop = { ...loop, [side]: sample };
    return setSoundSettings(id, { loop: 'custom', loopStart: start, loopEnd: end });
  };
  const settle = async (near: number, directions?: Directions) => {
    const { generation } = editor();
    const around = { from: Math.max(0, near - reach - 1), to: near + reach + 1 };
    let excerpt = whole;
    try {
      if (snaps) excerpt ??= await fetchExcerpt(file, around);
    } finally {
      const sample = place(near, excerpt, directions);
      const label = side === 'start' ? 'Move Loop Start' : 'Move Loop End';
      if (editor().generation === generation) commit(label, change(sample));
      if (directions) view.reveal(sample / sampleRate);
    }
  };

  const onPointerDown = (press: PointerEvent<HTMLElement>) => {
    press.stopPropagation();
    if (press.button !== 0) return;
    const perPixel = inView / press.currentTarget.parentElement!.clientWidth;
    // One that waits at the edge for being out of view is picked up from there.
    const grabbed = isAway ? view.span.from * sampleRate + (at / 100) * inView : value;
    const under = ({ clientX }: { clientX: number }) =>
      fit(grabbed + (clientX - press.clientX) * perPixel);
    startDrag(press, {
      move: (event) => preview(change(place(under(event), whole))),
      end: (event) => attempt(() => settle(under(event))),
      click: () => view.reveal(value / sampleRate),
      cancel: () => preview(null),
    });
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const { key, shiftKey } = event;
    const sign = KEYS[key];
    if (!sign) return;
    event.preventDefault();
    event.stopPropagation();
    const small = shiftKey ? 100 : 1;
    const large = key.startsWith('Page') ? Math.max(1, PAGE_SHARE * inView) : length;
    attempt(() => settle(fit(value + sign * (key.startsWith('Arrow') ? small : large)), [sign]));
  };

  return (
    <span
      className="loop-handle"
      data-side={side}
      data-away={isAway}
      style={{ left: `${at}%` }}
      role="slider"
      tabIndex={0}
      aria-label={`Loop ${side}`}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={value}
      {...{ onPointerDown, onKeyDown }}
    />
  );
}
