import { z } from 'zod';
import { ASSET_KINDS } from '../document/document.ts';
import { assetLinkValidator, documentValidator } from '../document/validation.ts';
import { COMPRESSION_METHODS } from '../formats/compression/methods.ts';
import { COMPRESSION_TARGETS } from '../formats/compression/targets.ts';
import { conflictIn, PACKAGE_COMPRESSIONS } from '../formats/package/compression-options.ts';
import { TEXTURE_FORMATS } from '../formats/texture/texel-formats.ts';
import type { CallName, CallRequest, Menu, MenuItem } from './api.ts';
import { StudioError } from './errors.ts';
import {
  fontChooseValidator,
  fontJobValidator,
  fontRecipeValidator,
  fontRowsValidator,
  fontSourceValidator,
} from './font-requests.ts';
import { framebufferSaveValidator } from './framebuffer-requests.ts';
import {
  photoConvertValidator,
  photoExportValidator,
  photoExtractValidator,
  photoOpenValidator,
} from './photo-requests.ts';
import {
  sheetValidator,
  textureEncodeValidator,
  textureExportValidator,
} from './texture-requests.ts';

/** Transports differ on whether a missing argument arrives as `undefined` or `null`. */
const nothing = z
  .null()
  .optional()
  .transform(() => undefined);
const id = z.int().nonnegative();
const path = z.string().min(1);
const compressionChoice = z
  .strictObject({
    compress: z.enum(PACKAGE_COMPRESSIONS),
    target: z.enum(COMPRESSION_TARGETS).optional(),
  })
  .refine((choice) => !conflictIn(choice), 'the target cannot unpack that method');
const libraryKey = z.strictObject({
  shelf: z.enum(['presets', 'effects', 'materials']),
  id: z.string(),
});
const packing = z.strictObject({
  method: z.enum(COMPRESSION_METHODS),
  level: z.enum(['best', 'fast']),
});
import { soundPlanValidator, soundRangeValidator } from './sound-requests.ts';

const menuItem: z.ZodType<MenuItem> = z.lazy(() =>
  z.discriminatedUnion('type', [
    z.strictObject({ type: z.literal('separator') }),
    z.strictObject({ type: z.literal('submenu'), label: z.string(), items: z.array(menuItem) }),
    z.strictObject({
      type: z.literal('command'),
      command: z.string(),
      label: z.string(),
      enabled: z.boolean(),
      checked: z.boolean().optional(),
      shortcut: z.string().optional(),
    }),
  ]),
);
const menu: z.ZodType<Menu> = z.strictObject({ label: z.string(), items: z.array(menuItem) });

export const settingsValidator = z.strictObject({
  theme: z.enum(['dark', 'light']),
  layout: z.string().nullable(),
  compression: compressionChoice,
  volume: z.number().min(0).max(100),
  muted: z.boolean(),
});

/** A call that is missing here, or whose validator lets the wrong type through, does not compile. */
const validators: { [Name in CallName]: z.ZodType<CallRequest<Name>> } = {
  'app.start': nothing,
  'settings.update': settingsValidator.partial(),

  'project.new': nothing,
  'project.openSample': nothing,
  'project.open': z.strictObject({ path: path.optional() }),
  'project.save': z.strictObject({ document: documentValidator, saveAs: z.boolean() }),

  'package.open': z.strictObject({ path: path.optional() }),

  'photo.open': photoOpenValidator,
  'photo.extract': photoExtractValidator,
  'photo.convert': photoConvertValidator,

  'compress.open': z.strictObject({
    path: path.optional(),
    dropped: z.strictObject({ name: path, bytes: z.instanceof(Uint8Array) }).optional(),
  }),
  'compress.measure': z.strictObject({ id, packing }),
  'compress.save': z.strictObject({ id, packing: packing.optional() }),
  'compress.stop': nothing,
  'compress.close': nothing,

  'font.recall': nothing,
  'font.remember': fontJobValidator,
  'font.choose': fontChooseValidator,
  'font.installed': nothing,
  'font.describe': fontSourceValidator,
  'font.preview': z.strictObject({ recipe: fontRecipeValidator, shown: id.optional() }),
  'font.rows': fontRowsValidator,
  'font.save': fontJobValidator,
  'font.close': nothing,

  'framebuffer.open': nothing,
  'framebuffer.save': framebufferSaveValidator,

  'assets.link': z.strictObject({
    paths: z.array(path).optional(),
    kind: z.enum(ASSET_KINDS).optional(),
    single: z.boolean().optional(),
  }),
  'assets.copy': z.strictObject({
    files: z.array(z.strictObject({ path, bytes: z.instanceof(Uint8Array) })),
  }),
  'assets.load': z.strictObject({
    link: assetLinkValidator,
    known: z.string().optional(),
    ask: z.boolean().optional(),
  }),
  'assets.watch': z.strictObject({ links: z.array(assetLinkValidator) }),
  'assets.locatePicture': z.strictObject({ link: assetLinkValidator, uri: z.string() }),
  'assets.copyFont': z.strictObject({ name: z.string() }),
  'assets.buildFont': z.strictObject({
    files: z.array(z.strictObject({ link: assetLinkValidator, hash: z.string(), face: id })).min(1),
    size: z.number().positive(),
    levels: z.enum(['2', '16', '256']),
    characters: z.string(),
    ranges: z.string(),
    alternate: id,
  }),
  'assets.buildSound': soundPlanValidator.extend({ ticket: z.string().optional() }),
  'assets.stopSound': z.strictObject({ ticket: z.string() }),
  'assets.samples': soundRangeValidator,

  'textures.encode': textureEncodeValidator,
  'textures.stop': z.strictObject({ ticket: z.string() }),
  'textures.examine': textureEncodeValidator.pick({ name: true, picture: true, recipe: true }),
  'textures.measure': textureEncodeValidator
    .pick({ quality: true })
    .extend({ id, format: z.enum(TEXTURE_FORMATS) }),
  'textures.release': nothing,
  'textures.previewSheet': sheetValidator,

  'library.list': nothing,
  'library.load': libraryKey,
  'library.use': libraryKey,
  'library.save': z.strictObject({
    shelf: z.enum(['effects', 'materials']),
    document: documentValidator,
    pictures: z.record(z.string(), textureEncodeValidator.shape.picture).optional(),
  }),
  'library.delete': libraryKey,

  'export.package': compressionChoice.safeExtend({
    document: documentValidator,
    shown: z.record(z.string(), z.string()).optional(),
  }),
  'export.photo': photoExportValidator,
  'export.texture': textureExportValidator,
  'export.commandList': z.strictObject({ name: z.string(), bytes: z.instanceof(Uint8Array) }),
  'export.sound': soundPlanValidator,
  'jobs.cancel': z.strictObject({ id }),

  'window.setState': z.strictObject({ title: z.string(), dirty: z.boolean() }),
  'window.setMenu': z.strictObject({ menus: z.array(menu) }),
  'window.close': nothing,

  'dialog.list': z.strictObject({ id, folder: z.string() }),
  'dialog.answer': z.strictObject({
    id,
    answer: z.union([z.array(path), z.literal(true), z.null()]),
  }),
};

export function parseCallName(name: unknown): CallName {
  if (typeof name === 'string' && Object.hasOwn(validators, name)) return name as CallName;
  const shown = typeof name === 'string' ? `named “${name}”` : 'without a name';
  throw new StudioError('bad-request', `There is no call ${shown}.`);
}

export function parseRequest<Name extends CallName>(
  name: Name,
  request: unknown,
): CallRequest<Name> {
  const result = validators[name].safeParse(request);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const place = issue?.path.join(' > ') || 'its top level';
  throw new StudioError('bad-request', `${name} has a bad value at ${place} (${issue?.message}).`);
}
