// `diorama font` beside mkbcfnt, on every glyph of a font at 16 px.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot } from '../scripts/lib/project.mjs';
import { CLI, timeProcess, withBuild } from './command.mjs';
import { median, rounded } from './figures.mjs';

const MKBCFNT = process.env.DIORAMA_MKBCFNT || undefined;
const NOTO_SANS_CJK = '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';
const LIBRARY = pathToFileURL(fromRoot('dist/library/formats.js')).href;
/** mkbcfnt takes points at 96 dpi. */
const [PIXELS, POINTS] = ['16', '12'];
const OUR_RUNS = 3;

async function measure(command, output, runs) {
  const { readBcfnt, glyphsOf } = await import(LIBRARY);
  const times = Array.from({ length: runs }, () => timeProcess([...command, '-o', output]));
  const bytes = readFileSync(output);
  const file = readBcfnt(bytes);
  return {
    seconds: median(times.map(({ seconds }) => seconds)),
    cpuSeconds: median(times.map(({ cpuSeconds }) => cpuSeconds)),
    bytes: bytes.length,
    layout: file.layout,
    glyphs: glyphsOf(file).glyphs,
  };
}

const rowOf = (side, { seconds, cpuSeconds, bytes, layout, glyphs }) => ({
  side,
  'elapsed s': rounded(seconds),
  'CPU s': rounded(cpuSeconds),
  bytes,
  characters: glyphs.size,
  cell: `${layout.cellWidth}×${layout.cellHeight}`,
});

const inkOf = ({ pixels }) => pixels.reduce((sum, tone) => sum + tone, 0);

/** Speed counts only if we wrote all that the peer did. */
function likeness(ours, peer) {
  let [same, ourInk, peerInk] = [0, 0, 0];
  for (const [character, glyph] of peer.glyphs) {
    const own = ours.glyphs.get(character);
    if (!own) throw new Error(`Our font lacks U+${character.toString(16).toUpperCase()}.`);
    if (own.advance === glyph.advance) same++;
    ourInk += inkOf(own);
    peerInk += inkOf(glyph);
  }
  return [
    `${same} of the peer's ${peer.glyphs.size} characters have the same advance in ours.`,
    `Ours have ${rounded(ourInk / peerInk)} times the ink.`,
    `By CPU time the ratio is ${rounded(peer.cpuSeconds / ours.cpuSeconds)}.`,
  ];
}

export function run([input = NOTO_SANS_CJK]) {
  if (!existsSync(input)) {
    throw new Error(`There is no ${input}. Name a font, or install Debian's fonts-noto-cjk.`);
  }
  return withBuild(['node', 'library'], async (folder) => {
    const command = [process.execPath, CLI, 'font', input, '--size', PIXELS];
    const ours = await measure(command, path.join(folder, 'ours.bcfnt'), OUR_RUNS);
    const peer =
      MKBCFNT &&
      (await measure([MKBCFNT, '-s', POINTS, input], path.join(folder, 'peer.bcfnt'), 1));
    return {
      title: `All of ${path.basename(input)} at ${PIXELS} px, as whole processes`,
      rows: [rowOf('Diorama', ours), ...(peer ? [rowOf('mkbcfnt', peer)] : [])],
      notes: peer
        ? likeness(ours, peer)
        : ['Set DIORAMA_MKBCFNT to the path of mkbcfnt to compare with it.'],
      unit: 'fonts a minute',
      ours: 60 / ours.seconds,
      peer: peer && 60 / peer.seconds,
    };
  });
}
