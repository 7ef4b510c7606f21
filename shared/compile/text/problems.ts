import { tracksOf } from '../../document/animation/tracks.ts';
import type { Id, NodeOf } from '../../document/document.ts';
import { SCREENS } from '../../document/lens.ts';
import type { Problem } from '../../document/problem.ts';
import type { Project } from '../../document/resolve.ts';
import { stereoSchema } from '../../document/schema/camera.ts';
import { defaultsOf } from '../../document/schema/property.ts';
import { nameCharacter } from '../../formats/font/encodings.ts';
import { fontOf } from '../../formats/package/fonts.ts';
import type { FontData, SceneData } from '../../formats/package/scene-data.ts';
import { charactersToDraw } from '../../runtime/text/characters.ts';

const MOST_NAMED = 8;

export function* textProblems(
  project: Project,
  data: SceneData,
  nodeIds: readonly Id[],
): Generator<Problem> {
  yield* fontProblems(project);
  for (const text of data.texts) {
    const id = nodeIds[text.node]!;
    const node = project.nodes.get(id);
    if (node?.kind !== 'text') continue;
    yield* glyphProblems(project, id, node, data.fonts[text.font]!);
    if (node.place === 'top') yield* depthProblems(project, id, node, data);
  }
}

function* fontProblems({ fonts, document }: Project): Generator<Problem> {
  for (const [id, { name, failure, stage, shown, settings }] of fonts) {
    const subject = { type: 'asset', id } as const;
    const warn = (message: string): Problem => ({ severity: 'warning', message, subject });
    if (failure !== undefined) {
      const message = `The font “${name}” could not be built. ${failure}`;
      yield { severity: 'error', message, subject, fix: { type: 'buildFont', id } };
    }
    if (settings.fallback !== null && document.assets[settings.fallback]?.kind !== 'font') {
      yield warn(`The fallback of the font “${name}” is gone. Choose another in the inspector.`);
    }
    const lacking = stage === 'best' && shown && lackedBy(shown, settings.extra);
    if (lacking)
      yield warn(
        `The font “${name}” lacks ${lacking} of its extra characters. Give it a fallback.`,
      );
  }
}

function* glyphProblems(
  { fonts }: Project,
  id: Id,
  { name, font, text, extra }: NodeOf<'text'>,
  data: FontData,
): Generator<Problem> {
  // Glyphs that are on their way are not lacking, and a lost font is a problem of its own.
  if (font !== null && fonts.get(font)?.stage !== 'best') return;
  const lacking = lackedBy(data, font === null ? `${text}\n${extra}` : text);
  if (!lacking) return;
  const message =
    font === null
      ? `“${name}” needs ${lacking}, which the built-in font lacks. Give it another font.`
      : `“${name}” needs ${lacking}, which the font “${data.name}” lacks. Give that a fallback, or choose another.`;
  yield { severity: 'warning', message, subject: { type: 'node', id } };
}

/** As a phrase, which is empty if the font has them all. */
function lackedBy(data: FontData, text: string): string {
  const font = fontOf(data);
  const codes = [...charactersToDraw(text, font)].filter((code) => !font.has(code));
  const named = codes.slice(0, MOST_NAMED).map(nameCharacter);
  const rest = codes.length - named.length;
  return named.join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Against the start camera's screen and limit, at the deepest of its keys if it has any. */
function* depthProblems(
  project: Project,
  id: Id,
  { name, depth }: NodeOf<'text'>,
  { cameras, settings }: SceneData,
): Generator<Problem> {
  const { parallaxLimit, screenWidth } = cameras[settings.camera] ?? defaultsOf(stereoSchema);
  const keyed = Object.values(project.document.animations)
    .filter(({ tracks }) => tracks[id]?.depth)
    .flatMap((animation) => tracksOf(project, animation))
    .filter(({ target, property }) => target === id && property === 'depth')
    .flatMap(({ keys }) => keys.map(({ value }) => Math.abs(Number(value))));
  const millimetresAPixel = (2 * screenWidth) / SCREENS.top[0];
  const parallax = Math.max(...(keyed.length > 0 ? keyed : [Math.abs(depth)])) * millimetresAPixel;
  if (parallax <= parallaxLimit) return;

  const most = Math.floor(parallaxLimit / millimetresAPixel);
  const shown = Math.ceil(parallax * 10) / 10;
  const limit = Number(parallaxLimit.toPrecision(4));
  const values = { depth: Math.sign(depth) * most };
  yield {
    severity: 'warning',
    message: `“${name}” reaches ${shown} mm of parallax, over the limit of ${limit} mm, which strains the eyes. Keep Stereo depth within ${most} px.`,
    subject: { type: 'node', id },
    ...(keyed.length === 0 && { fix: { type: 'setValues', id, label: 'Fit to limit', values } }),
  };
}
