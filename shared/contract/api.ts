import type { TextureRecipe } from '../compile/texture/recipe.ts';
import type { AssetKind, AssetLink, Id, ProjectDocument } from '../document/document.ts';
import type { FontBuildPlan } from '../document/fonts.ts';
import type { SoundBuildPlan, SoundFile } from '../document/sounds.ts';
import type { AssetState, LoadedAsset } from '../document/sources.ts';
import type { Samples } from '../formats/audio/sound.ts';
import type { CompressionTarget } from '../formats/compression/targets.ts';
import type { SheetRows } from '../formats/font/sheet-rows.ts';
import type {
  CompressionChoice,
  PackageCompression,
} from '../formats/package/compression-options.ts';
import type { FontData, TextureData, TextureFormat } from '../formats/package/scene-data.ts';
import type { Eye } from '../formats/photo/description.ts';
import type { Etc1Quality } from '../formats/texture/etc1/encode.ts';
import type { Picture } from '../formats/texture/texture.ts';
import type { DumpSettings } from '../formats/transfer/dump.ts';
import type { CompressSource, Packing, Trial } from './compress.ts';
import type { StudioErrorCode } from './errors.ts';
import type { FontFileRole, FontJob, FontPreview, SourceFacts } from './font-tool.ts';
import type { FontRecipe, FontSource } from './font.ts';
import type { DumpFile, DumpOutput } from './framebuffer.ts';
import type {
  ConvertedPhoto,
  ExportedPhoto,
  OpenedPhoto,
  PhotoConversion,
  PhotoExport,
  PhotoFile,
} from './photo.ts';
import type { Examination } from './texture-examination.ts';
import type { SheetPreview, SheetRequest, TextureExport } from './texture-export.ts';
import type { BuiltSound } from './sound.ts';

/**
 * Everything that the renderer can ask of the main process. A call that shows a dialog answers
 * `null` when the user dismisses it; one that fails rejects with a `StudioError`.
 *
 * Asset paths in a document stay relative to where it was opened, for as long as it is open. The
 * main process rewrites them as it saves elsewhere, so Save As never invalidates undo history.
 */
export interface Calls {
  /** Opens the file that the studio was started with, else the last project, else the sample. */
  'app.start'(): Startup;
  'settings.update'(changes: Partial<Settings>): void;

  'project.new'(): OpenedProject;
  'project.openSample'(): OpenedProject;
  /**
   * Asks for a file, unless given a recent one or one that the user chose in the host. A package
   * or a photo is only handed over: the open project stays open, as it does when opening fails.
   */
  'project.open'(request: { path?: string }): OpenedProject | OpenedPackage | OpenedPhoto | null;
  /** Asks for a file when `saveAs` is set or the project has none. */
  'project.save'(request: { document: ProjectDocument; saveAs: boolean }): ProjectInfo | null;

  /** Like `project.open`, but for packages alone. It also accepts one that this window exported. */
  'package.open'(request: { path?: string }): OpenedPackage | null;

  /**
   * Opens a JPEG or an MPO: a `dropped` one whose path the page cannot see, one that the user chose
   * in the host or that this window saved, or else one that it asks for.
   */
  'photo.open'(request: { path?: string; dropped?: PhotoFile }): OpenedPhoto | null;
  /** Asks for a file, and saves one eye as a JPEG without re-encoding it. */
  'photo.extract'(request: { photo: PhotoFile; eye: Eye }): Exported | null;
  /** Decodes one picture. With `save`, it first asks for a file to write the result to. */
  'photo.convert'(request: {
    photo: PhotoFile;
    conversion: PhotoConversion;
    save?: 'png' | 'texels';
  }): ConvertedPhoto | null;

  /**
   * Gives the Compress tool a file in place of its last: a `dropped` one whose path the page cannot
   * see, one that the user chose in the host, or else one that it asks for.
   */
  'compress.open'(request: {
    path?: string;
    dropped?: { name: string; bytes: Uint8Array };
  }): CompressSource | null;
  /** Packs that file with one method, and times unpacking it. */
  'compress.measure'(request: { id: number; packing: Packing }): Trial;
  /** Asks for a file, and saves it packed or, with no `packing`, unpacked. */
  'compress.save'(request: { id: number; packing?: Packing }): Exported | null;
  /** Cancels every `compress.measure` that is under way. */
  'compress.stop'(): void;
  /** Stops, and lets go of the file. */
  'compress.close'(): void;

  /** What the Font Converter last showed. Its files may be read again. */
  'font.recall'(): FontJob;
  /** Leaves out the files that were dropped without a path. */
  'font.remember'(job: FontJob): void;
  /**
   * Lets the Font Converter read files, and gives what a recipe calls them: `dropped` ones whose
   * paths the page cannot see, ones that the user chose in the host, or else ones that it asks for.
   */
  'font.choose'(request: {
    role: FontFileRole;
    paths?: string[];
    dropped?: DroppedFile[];
  }): string[];
  /** The full name of each installed font. */
  'font.installed'(): string[];
  'font.describe'(source: FontSource): SourceFacts;
  /** Cancels the preview before it, and lets go of every result but the one that is `shown`. */
  'font.preview'(request: { recipe: FontRecipe; shown?: number }): FontPreview;
  'font.rows'(request: SheetRows & { id: number }): Uint8Array;
  /** Asks for a file. A grid with no letter order gets one beside it. */
  'font.save'(job: FontJob): SavedFont | null;
  /** Cancels the preview, and lets go of the results. */
  'font.close'(): void;

  /** Asks for a framebuffer dump, and reads it. */
  'framebuffer.open'(): DumpFile | null;
  /** Asks for a file, and saves the converted dump in it. */
  'framebuffer.save'(request: {
    dump: DumpFile;
    settings: DumpSettings;
    type: DumpOutput;
  }): Exported | null;

  /** Links files where they are. Asks for them, unless given ones that the user chose in the host. */
  'assets.link'(request: { paths?: string[]; kind?: AssetKind; single?: boolean }): ImportResult;
  /** Copies dropped files into the project. Side files are matched to the models that need them. */
  'assets.copy'(request: { files: DroppedFile[] }): ImportResult;
  /**
   * Answers `null` when the content still has the hash `known`, and waits for a save that seems to
   * be under way. With `ask`, a blocked file is put to the user.
   */
  'assets.load'(request: { link: AssetLink; known?: string; ask?: boolean }): AssetState | null;
  /** Replaces the links that `assets.changed` reports on, until the project closes. */
  'assets.watch'(request: { links: AssetLink[] }): void;
  /** Asks for a model's missing picture. Gives its path by URI, with any others that lie beside it. */
  'assets.locatePicture'(request: { link: AssetLink; uri: string }): Record<string, string> | null;
  /** Copies an installed font into the project, by its full name. `face` is its place in its file. */
  'assets.copyFont'(request: { name: string }): ImportResult & { face: number };
  /** Makes a device font from linked ones. */
  'assets.buildFont'(plan: FontBuildPlan): FontData;
  /** Makes a .bcwav or a .bcstm of a linked sound. The page chooses `ticket`, by which it can stop the work. */
  'assets.buildSound'(request: SoundBuildPlan & { ticket?: string }): BuiltSound;
  'assets.stopSound'(request: { ticket: string }): void;
  /** Part of a linked sound as its file has it, in samples. */
  'assets.samples'(request: SoundFile & { from: number; to: number }): Samples;

  /** Makes a device texture. The page chooses `ticket`, by which it can stop the work. */
  'textures.encode'(request: {
    name: string;
    picture: Picture;
    recipe: TextureRecipe;
    quality: Etc1Quality;
    ticket?: string;
  }): TextureData;
  'textures.stop'(request: { ticket: string }): void;
  /** Gives the texture inspector a picture in place of its last. The recipe's format is ignored. */
  'textures.examine'(request: {
    name: string;
    picture: Picture;
    recipe: TextureRecipe;
  }): Examination;
  /** The PSNR of that picture's largest level in one format. */
  'textures.measure'(request: { id: number; format: TextureFormat; quality: Etc1Quality }): number;
  /** Cancels any measuring, and lets go of the picture. */
  'textures.release'(): void;
  /** What `export.texture` would make. It cancels the preview before it. */
  'textures.previewSheet'(request: SheetRequest): SheetPreview;

  /** Effect presets, saved effects, then saved materials. A damaged one is listed with its fault. */
  'library.list'(): ListedEntry[];
  /** Reads an entry where it is, to show it. The project is untouched. */
  'library.load'(entry: LibraryKey): LoadedEntry;
  /** Copies an entry's files into the project, and gives it with links to the copies. */
  'library.use'(entry: LibraryKey): LoadedEntry;
  /** Saves under the effect's or material's name, and asks before replacing. Links are the open project's. */
  'library.save'(entry: EntryToSave): ListedEntry | null;
  /** Asks first, and answers whether it was deleted. */
  'library.delete'(entry: LibraryKey): boolean;

  /** Ships the files as they are now. `shown` has the hash of each asset that is on show. */
  'export.package'(request: {
    document: ProjectDocument;
    compress: PackageCompression;
    target?: CompressionTarget;
    shown?: Record<Id, string>;
  }): ExportedPackage | null;
  /** Asks for a file, and encodes the pixels that the page drew. */
  'export.photo'(request: PhotoExport): ExportedPhoto | null;
  /** Asks for a file, and writes a .t3x. */
  'export.texture'(request: TextureExport): Exported | null;
  /** Asks for a file, and saves the exported command list of the material with that name. */
  'export.commandList'(request: { name: string; bytes: Uint8Array }): Exported | null;
  /** Saves a linked sound in the recipe's container. */
  'export.sound'(plan: SoundBuildPlan): Exported | null;
  'jobs.cancel'(request: { id: number }): void;

  /** For the window's title, and so that closing unsaved work asks first. */
  'window.setState'(state: { title: string; dirty: boolean }): void;
  'window.setMenu'(request: { menus: Menu[] }): void;
  /** Closes without asking again. */
  'window.close'(): void;

  /** Browser host only, and only while that dialog is open. */
  'dialog.list'(request: { id: number; folder: string }): FolderListing;
  /** The chosen paths, `true` to agree to a question, or `null` to dismiss. */
  'dialog.answer'(request: { id: number; answer: string[] | true | null }): void;
}

/** Everything that the main process tells the renderer unasked. */
export interface Events {
  'jobs.changed': JobStatus[];
  /** The files of the watched links with this path may have changed. */
  'assets.changed': { path: string };
  'recent.changed': string[];
  /** Browser host only: the page shows the dialog and calls `dialog.answer`. */
  'dialog.requested': { id: number; dialog: FileDialog | Question };
  'menu.chosen': { command: string };
  /** The user is closing a window with unsaved work. */
  'window.closeRequested': null;
  /** The system asked to open a file; `project.open` accepts its path. */
  'project.openRequested': { path: string };
}

export type CallName = keyof Calls;
export type CallRequest<Name extends CallName> = Parameters<Calls[Name]>[0];
export type CallResult<Name extends CallName> = ReturnType<Calls[Name]>;

/** Errors travel as values, since neither transport keeps an error's class. */
export type Reply<Value = unknown> =
  | { ok: true; value: Value }
  | { ok: false; code: StudioErrorCode; message: string };

export type HostEvent = {
  [Name in keyof Events]: { name: Name; data: Events[Name] };
}[keyof Events];

/** What a host gives the page. Electron's preload exposes it as `window.diorama`. */
export interface Bridge {
  readonly host: 'electron' | 'browser';
  call(name: CallName, request: unknown): Promise<Reply>;
  /** Returns the function that stops listening. */
  listen(listener: (event: HostEvent) => void): () => void;
  /**
   * Where the host can see the paths of dropped `File` objects: records them as chosen by the
   * user, and returns them.
   */
  chooseDropped?(files: readonly object[]): Promise<string[]>;
}

export interface Startup {
  version: string;
  settings: Settings;
  recent: string[];
  project: OpenedProject;
  /** The package that the studio was started with. */
  package?: OpenedPackage;
  /** The MPO that the studio was started with. */
  photo?: OpenedPhoto;
  /** The model or picture that the studio was started with, for `assets.link`. */
  importPath?: string;
  /** Why the file that should have opened did not. */
  error?: string;
}

export interface Settings {
  theme: 'dark' | 'light';
  /** The docked panels, serialised by the renderer. */
  layout: string | null;
  /** For Export > Package. */
  compression: CompressionChoice;
  /** Of all that the studio plays, in percent. It does not ship. */
  volume: number;
  muted: boolean;
}

export const DEFAULT_VOLUME = 75;

export interface ProjectInfo {
  name: string;
  /** `null` until the project is first saved. The sample has none, so it is never overwritten. */
  file: string | null;
}

export interface OpenedProject extends ProjectInfo {
  kind: 'project';
  document: ProjectDocument;
}

export interface OpenedPackage {
  kind: 'package';
  name: string;
  bytes: Uint8Array;
}

export interface DroppedFile {
  /** Its name, after the names of any dropped folders that hold it, with `/` between. */
  path: string;
  bytes: Uint8Array;
}

export interface ImportResult {
  imported: { link: AssetLink; state: LoadedAsset }[];
  /** A message for each file that failed, which then leaves nothing behind. */
  errors: string[];
}

export interface LibraryKey {
  readonly shelf: 'presets' | 'effects' | 'materials';
  readonly id: string;
}

export interface ListedEntry {
  readonly key: LibraryKey;
  readonly name: string;
  /** Changes when any of its files does. */
  readonly stamp: string;
  /** Why it cannot be used. It names the file and the cause. */
  readonly fault?: string;
}

export interface EntryToSave {
  readonly shelf: 'effects' | 'materials';
  readonly document: ProjectDocument;
  /** For the links that have no file yet, by their ids. */
  readonly pictures?: Readonly<Record<Id, Picture>>;
}

/** A project of one effect or one material, with each of its assets. */
export interface LoadedEntry {
  readonly document: ProjectDocument;
  readonly assets: [Id, LoadedAsset][];
}

export interface Exported {
  file: string;
  bytes: number;
}

export interface ExportedPackage extends Exported {
  /** What `bytes` would be with no compression. */
  uncompressedBytes: number;
}

export interface SavedFont extends Exported {
  /** Characters that a grid's letter order has no cell for. */
  unplaced: readonly number[];
}

export interface JobStatus {
  id: number;
  /** Such as "Importing Fox.glb". */
  label: string;
  /** 0 to 1. */
  progress: number;
}

export interface Menu {
  label: string;
  items: MenuItem[];
}

export type MenuItem =
  | { type: 'separator' }
  | ({ type: 'submenu' } & Menu)
  | {
      type: 'command';
      command: string;
      label: string;
      enabled: boolean;
      checked?: boolean;
      /** Such as `Mod+Shift+S`, where `Mod` is Cmd on macOS and Ctrl elsewhere. The page handles the keys. */
      shortcut?: string;
    };

export interface FileDialog {
  type: 'open' | 'save';
  title: string;
  /** The confirming button's label. */
  action: string;
  folder: string;
  /** The suggested name, for saving. */
  name?: string;
  filter: { label: string; extensions: string[] };
  multiple?: boolean;
}

export interface Question {
  type: 'question';
  title: string;
  message: string;
  action: string;
}

export interface FolderListing {
  folder: string;
  parent: string | null;
  separator: string;
  /** Folders first, then the files that pass the dialog's filter. */
  entries: { name: string; path: string; isFolder: boolean; bytes: number }[];
  /** Such as Home and the project's folder. */
  places: { name: string; path: string }[];
}
