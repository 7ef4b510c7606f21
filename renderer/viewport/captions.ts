import { Box2, Vector2 } from 'three';
import type { Id } from '#shared/document/document.ts';
import type { ScreenName } from '#shared/formats/package/scene-data.ts';
import { screenBox, zoomOf } from '#shared/runtime/text/screen.ts';
import type { Stage } from './stage.ts';

/** A text on a screen, where the viewport shows it. */
export interface Caption {
  readonly id: Id;
  /** In CSS pixels. It is never empty nor out of the picture, so that it can always be grabbed. */
  readonly box: Box2;
  /** CSS pixels to one of the device's. */
  readonly zoom: number;
}

const LEAST_SIDE = 12;

export function screenOfText({ project }: Pick<Stage, 'project'>, id: Id): ScreenName | undefined {
  const node = project.nodes.get(id);
  return node?.kind === 'text' && node.place !== 'world' ? node.place : undefined;
}

/** That of a selected text, in any view. Otherwise it is that of the camera being looked through. */
export function screenShown(
  stage: Stage,
  selected: readonly Id[],
  camera: Id | null,
): ScreenName | 'none' {
  const ofText = selected.flatMap((id) => screenOfText(stage, id) ?? []).at(-1);
  const lens = stage.project.nodes.get(camera ?? '');
  if (ofText || lens?.kind !== 'camera') return ofText ?? 'none';
  return lens.frame === 'bottom' ? 'bottom' : 'top';
}

/** The uppermost first. */
export function placeCaptions(stage: Stage, screen: ScreenName | 'none', size: Vector2): Caption[] {
  if (screen === 'none') return [];
  const picture = { screen, width: size.x, height: size.y };
  const least = new Vector2(LEAST_SIDE, LEAST_SIDE);
  const captions = stage.shown().flatMap(
    ({
      id,
      node: {
        texts: [text],
      },
    }) => {
      if (text?.values.place !== screen) return [];
      const { x, y, width, height } = screenBox(text, picture);
      const min = new Vector2(x, y).clamp(new Vector2(), size.clone().sub(least));
      const max = new Vector2(x + width, y + height).clamp(min.clone().add(least), size);
      return { id, box: new Box2(min, max), zoom: zoomOf(picture) };
    },
  );
  return captions.reverse();
}
