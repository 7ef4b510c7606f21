import { builtInFontWith } from '../../built-in/font-subset.ts';
import { hexToRgb } from '../../document/color.ts';
import type { Id, NodeOf } from '../../document/document.ts';
import { charactersFor, hasExtras } from '../../document/fonts.ts';
import type { Project } from '../../document/resolve.ts';
import type { FontData, TextData } from '../../formats/package/scene-data.ts';
import { float, floats } from '../floats.ts';
import { Table } from '../table.ts';

type Text = NodeOf<'text'>;

export interface CompiledTexts {
  readonly fonts: readonly FontData[];
  readonly texts: readonly TextData[];
  /** The linked fonts that ship, whether or not they are built yet. */
  readonly fontIds: readonly Id[];
}

/** The built-in font stands in for one that is lost, so that its texts can still be seen. */
export function compileTexts(
  project: Project,
  nodeIndices: ReadonlyMap<Id, number>,
): CompiledTexts {
  const placed = [...project.nodes].flatMap(([id, node]) =>
    node.kind === 'text' ? { id, node, built: project.fonts.get(node.font ?? '')?.shown } : [],
  );
  const inBuiltIn = placed
    .filter(({ node, built }) => !built && !isAwaited(project, node.font))
    .flatMap(({ node }) => [node.text, node.extra]);
  const fonts = new Table<Id | null, FontData>();
  const texts = placed.map(({ id, node, built }) => {
    const font = built
      ? fonts.indexOf(node.font, () => built)
      : fonts.indexOf(null, () => builtInFontWith(charactersFor(inBuiltIn)));
    const data = compileText(node, nodeIndices.get(id)!, font);
    return built || !isAwaited(project, node.font) ? data : { ...data, text: '' };
  });

  const used = new Set(placed.map(({ node }) => node.font));
  const shipped = [...project.fonts].filter(([id, font]) => used.has(id) || hasExtras(font));
  for (const [id, { shown }] of shipped) if (shown) fonts.indexOf(id, () => shown);
  return { fonts: fonts.items, texts, fontIds: shipped.map(([id]) => id) };
}

/** Whether its first glyphs are on their way. */
function isAwaited({ document, assets, fonts }: Project, id: Id | null): boolean {
  if (id === null || document.assets[id]?.kind !== 'font') return false;
  return !assets.has(id) || (fonts.has(id) && fonts.get(id)?.failure === undefined);
}

function compileText(text: Text, node: number, font: number): TextData {
  const inWorld = text.place === 'world';
  return {
    node,
    font,
    text: text.text,
    place: text.place,
    size: float(inWorld ? text.size : text.zoom),
    color: hexToRgb(text.color),
    alpha: float(text.alpha),
    align: text.align,
    verticalAlign: text.verticalAlign,
    lineSpacing: float(text.lineSpacing),
    wrapWidth: float(inWorld ? text.wrapWidth : text.wrapPixels),
    smooth: text.smooth,
    faceCamera: text.faceCamera,
    anchor: text.anchor,
    position: floats(text.offset),
    depth: text.place === 'top' ? float(text.depth) : 0,
  };
}
