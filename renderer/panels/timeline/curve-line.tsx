import { useMemo } from 'react';
import type { Key } from '#shared/document/animation/animation.ts';
import type { Axis } from './axis.ts';
import { pointOn, type Plot } from './curve-surface.ts';
import { linePath } from './curves.ts';
import { marksPath } from './marks.ts';

export function CurveLine(props: {
  plot: Plot;
  time: Axis;
  active: boolean;
  chosen: readonly Key[];
}) {
  const { plot, time, active, chosen } = props;
  const { track, channel, values } = plot;
  const [line, points] = useMemo(
    () => [linePath(plot, time, values), pointsPath(plot, track.keys, time, 4)],
    // oxlint-disable-next-line react/exhaustive-deps -- every edit remakes all the plots, but few keys.
    [track.keys, channel, time, values],
  );
  return (
    <g data-hue={plot.hue} data-active={active}>
      <path className="timeline-line" d={line} />
      <path className="timeline-keys" d={points} />
      <path className="timeline-keys" data-selected d={pointsPath(plot, chosen, time, 5)} />
    </g>
  );
}

function pointsPath(plot: Plot, keys: readonly Key[], time: Axis, size: number): string {
  const marks = keys.map((key) => Object.assign(pointOn(plot, key, time), { ease: key.ease }));
  return marksPath(marks, size, time.length);
}
