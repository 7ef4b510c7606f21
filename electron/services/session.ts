import { resolve } from 'node:path';
import type {
  CallName,
  CallRequest,
  CallResult,
  Question,
  Reply,
  Startup,
} from '#shared/contract/api.ts';
import { messageOf, StudioError } from '#shared/contract/errors.ts';
import { parseCallName, parseRequest } from '#shared/contract/requests.ts';
import { copyDropped } from './assets/drop.ts';
import { buildLinkedFont, copyInstalledFont } from './assets/fonts.ts';
import { linkFiles } from './assets/link.ts';
import { loadAsset } from './assets/load.ts';
import { locatePicture } from './assets/locate.ts';
import { buildLinkedSound, readLinkedSamples, saveLinkedSound } from './assets/sounds.ts';
import { Chooser } from './chooser.ts';
import { saveCommandList } from './command-list.ts';
import { CompressTool } from './compression/compress-tool.ts';
import type { Library } from './library/library.ts';
import { saveEntry } from './library/save.ts';
import { copyEntry } from './library/use.ts';
import { FontTool } from './fonts/font-tool.ts';
import { listInstalledFonts } from './fonts/installed.ts';
import { openDump, saveDump } from './framebuffer.ts';
import type { Session, WindowHost } from './host.ts';
import { Jobs } from './jobs.ts';
import { appVersion } from './locations.ts';
import { Packages } from './packages.ts';
import { Photos } from './photos/photos.ts';
import { Projects } from './projects/projects.ts';
import { saveProject } from './projects/save.ts';
import { unlessAborted, type Task } from './task.ts';
import { TextureExaminer } from './textures/examiner.ts';
import { TextureExporter } from './textures/exporter.ts';
import type { UserData } from './user-data.ts';
import type { Pipeline, Workspace } from './workspace.ts';

type CallTable = {
  [Name in CallName]: (request: CallRequest<Name>) => CallResult<Name> | Promise<CallResult<Name>>;
};

export function createSession(
  pipeline: Pipeline,
  userData: UserData,
  library: Library,
  host: WindowHost,
  startFile?: string,
): Session {
  const closed = new AbortController();
  const jobs = new Jobs((data) => {
    if (!closed.signal.aborted) host.emit({ name: 'jobs.changed', data });
  });
  const chooser = new Chooser(host, closed.signal);
  const projects = new Projects(chooser, jobs, userData);
  const packages = new Packages();
  const photos = new Photos();
  const compressTool = new CompressTool(closed.signal);
  const fontTool = new FontTool(pipeline.converter, userData, closed.signal);
  const examiner = new TextureExaminer(pipeline.converter, closed.signal);
  const sheets = new TextureExporter(closed.signal);
  /** For work that belongs to no project, and that nobody is waiting for. */
  const background = (): Task => ({
    signal: AbortSignal.any([closed.signal]),
    report: () => undefined,
  });
  const ask = (question: Question) => unlessAborted(closed.signal, host.ask(question));

  const inProject =
    <Request, Result>(work: (workspace: Workspace, request: Request) => Result | Promise<Result>) =>
    async (request: Request): Promise<Result> => {
      const project = await projects.current;
      return work({ ...pipeline, project, host, chooser, jobs, userData }, request);
    };

  async function start(): Promise<Startup> {
    // A page that reloads returns to the project that it had.
    const file = (await projects.current).file ?? (startFile ? resolve(startFile) : undefined);
    const opened = await projects.start(file);
    const { recent } = await userData.history();
    return { version: appVersion, settings: await userData.settings(), recent, ...opened };
  }

  const table: CallTable = {
    ...host.handlers,
    'app.start': start,
    'settings.update': (changes) => userData.updateSettings(changes),
    'project.new': () => projects.create(),
    'project.openSample': () => projects.openSample(),
    'project.open': ({ path }) => projects.open(path),
    'project.save': inProject(saveProject),
    'package.open': inProject((workspace, request) => packages.open(workspace, request)),
    'photo.open': inProject((workspace, request) => photos.open(workspace, request)),
    'photo.extract': inProject((workspace, request) => photos.extract(workspace, request)),
    'photo.convert': inProject((workspace, request) => photos.convert(workspace, request)),
    'compress.open': inProject((workspace, request) => compressTool.open(workspace, request)),
    'compress.measure': (request) => compressTool.measure(pipeline.converter, request),
    'compress.save': inProject((workspace, request) => compressTool.save(workspace, request)),
    'compress.stop': () => compressTool.stop(),
    'compress.close': () => compressTool.close(),
    'font.recall': () => fontTool.recall(),
    'font.remember': (job) => fontTool.remember(job),
    'font.choose': inProject((workspace, request) => fontTool.files.choose(workspace, request)),
    'font.installed': async () => (await listInstalledFonts()).map(({ fullName }) => fullName),
    'font.describe': (source) => fontTool.describe(source),
    'font.preview': (request) => fontTool.preview(jobs, request),
    'font.rows': (request) => fontTool.rows(request),
    'font.save': inProject((workspace, job) => fontTool.save(workspace, job)),
    'font.close': () => fontTool.close(),
    'framebuffer.open': inProject(openDump),
    'framebuffer.save': inProject(saveDump),
    'assets.link': inProject(linkFiles),
    'assets.copy': inProject((workspace, { files }) => copyDropped(workspace, files)),
    'assets.load': inProject(loadAsset),
    'assets.watch': inProject((workspace, { links }) => {
      workspace.project.watcher.update(workspace, links);
    }),
    'assets.locatePicture': inProject(locatePicture),
    'assets.copyFont': inProject(copyInstalledFont),
    'assets.buildFont': inProject(buildLinkedFont),
    'assets.buildSound': inProject(buildLinkedSound),
    'assets.stopSound': ({ ticket }) => jobs.cancelTicket(ticket),
    'assets.samples': inProject(readLinkedSamples),
    'textures.encode': ({ name, picture, recipe, quality, ticket }) =>
      jobs.run(
        `Encoding ${name}`,
        (task) => pipeline.converter.buildTexture(name, picture, { ...recipe, quality }, task),
        { ticket },
      ),
    'textures.stop': ({ ticket }) => jobs.cancelTicket(ticket),
    'textures.examine': (request) => examiner.examine(request),
    'textures.measure': (request) => examiner.measure(request),
    'textures.release': () => examiner.release(),
    'textures.previewSheet': inProject((workspace, request) => sheets.preview(workspace, request)),
    'library.list': () => library.list(background()),
    'library.load': (key) => library.load(key, background()),
    'library.use': inProject((workspace, key) => copyEntry(workspace, library, key)),
    'library.save': inProject((workspace, entry) => saveEntry(workspace, library, entry)),
    'library.delete': (key) => library.delete(key, ask, background()),
    'export.package': inProject((workspace, request) => packages.export(workspace, request)),
    'export.photo': inProject((workspace, request) => photos.export(workspace, request)),
    'export.texture': inProject((workspace, request) => sheets.export(workspace, request)),
    'export.commandList': inProject(saveCommandList),
    'export.sound': inProject(saveLinkedSound),
    'jobs.cancel': ({ id }) => jobs.cancel(id),
  };

  function dispatch<Name extends CallName>(name: Name, request: unknown) {
    return table[name](parseRequest(name, request));
  }

  return {
    async call(name, request): Promise<Reply> {
      try {
        closed.signal.throwIfAborted();
        return { ok: true, value: await dispatch(parseCallName(name), request) };
      } catch (error) {
        const code = error instanceof StudioError ? error.code : 'failed';
        return { ok: false, code, message: messageOf(error) };
      }
    },
    choose: (paths) => chooser.record(paths),
    async dispose() {
      closed.abort(new StudioError('cancelled', 'The window has closed.'));
      await projects.close();
    },
  };
}
