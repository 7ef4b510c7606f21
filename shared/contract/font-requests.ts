import { z } from 'zod';
import { FONT_FILE_ROLES } from './font-tool.ts';
import {
  BUILT_IN_ORDERS,
  COVERAGE_LEVELS,
  GRID_TYPES,
  OUTPUT_ENCODINGS,
  SHEET_FORMATS,
  SPACING_MODES,
  TEXT_ENCODINGS,
} from './font.ts';

const file = z.string().min(1);
const count = z.int().nonnegative();
const pixels = count.max(1024);
const space = z.int().min(-1024).max(1024);
const character = count.max(0x10ffff);
const color = count.max(0xffffff);
const builtIn = z.enum(BUILT_IN_ORDERS);
const order = z.union([z.strictObject({ file }), z.strictObject({ builtIn })]);
const some = <Shape extends z.ZodRawShape>(shape: Shape) => z.strictObject(shape).partial();

export const fontSourceValidator = z.union([
  z.strictObject({ file, face: count.optional(), order: order.optional() }),
  z.strictObject({ installed: z.string() }),
]);

export const fontRecipeValidator = some({
  filter: some({
    files: z.array(file),
    encoding: z.enum(TEXT_ENCODINGS),
    builtIn: z.array(builtIn),
    ranges: z.string(),
    text: z.string(),
  }),
  dropped: z.array(character),
  size: z.number().positive().max(1024),
  averageWidth: z.number().positive().max(1024),
  levels: z.literal(COVERAGE_LEVELS),
  softwareSmoothing: z.boolean(),
  spacing: z.enum(SPACING_MODES),
  fixedWidth: pixels,
  format: z.enum(SHEET_FORMATS),
  bleed: z.boolean(),
  alternate: character,
  encoding: z.enum(OUTPUT_ENCODINGS),
  groups: file,
  packed: z.boolean(),
  sheetPixels: count,
  lineFeed: pixels,
  defaults: some({ left: space, width: pixels, right: space }),
}).extend({ sources: z.array(fontSourceValidator) });

export const fontJobValidator = z.strictObject({
  recipe: fontRecipeValidator,
  output: z.enum(['bcfnt', 'bcfna', ...GRID_TYPES]),
  grid: some({
    order,
    grid: z.boolean(),
    cellWidth: pixels,
    cellHeight: pixels,
    margins: some({ left: pixels, top: pixels, right: pixels, bottom: pixels }),
    colors: some({ grid: color, margin: color, widthLine: color, unused: color }),
  }),
  sample: z.string(),
});

export const fontChooseValidator = z.strictObject({
  role: z.enum(FONT_FILE_ROLES),
  paths: z.array(file).optional(),
  dropped: z.array(z.strictObject({ path: file, bytes: z.instanceof(Uint8Array) })).optional(),
});

const tiles = count.multipleOf(8);
export const fontRowsValidator = z.strictObject({
  id: count,
  sheet: count,
  top: tiles,
  rows: tiles,
});
