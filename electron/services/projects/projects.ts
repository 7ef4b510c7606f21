import type { OpenedPackage, OpenedProject, Startup } from '#shared/contract/api.ts';
import { messageOf } from '#shared/contract/errors.ts';
import type { OpenedPhoto } from '#shared/contract/photo.ts';
import { createDocument, type ProjectDocument } from '#shared/document/document.ts';
import { isPackage } from '#shared/formats/package/read.ts';
import { isPhoto } from '#shared/formats/photo/segments.ts';
import { identifyAsset } from '../../workers/import/identify.ts';
import type { Chooser } from '../chooser.ts';
import { badFile } from '../failures.ts';
import { readBytes } from '../files.ts';
import type { Jobs } from '../jobs.ts';
import { sampleProject } from '../locations.ts';
import { checkedPackage } from '../packages.ts';
import { exists, hasExtension } from '../paths.ts';
import { checkedPhoto, isStereoPhoto, PHOTO_EXTENSIONS } from '../photos/open.ts';
import type { UserData } from '../user-data.ts';
import { OpenProject } from './open-project.ts';
import { parseProjectFile } from './project-file.ts';
import { isInSample } from './sample.ts';

type Start = Pick<Startup, 'project' | 'package' | 'photo' | 'importPath' | 'error'>;
type Opened = OpenedProject | OpenedPackage | OpenedPhoto;

/** Holds a window's open project, and replaces it only once the next has been read whole. */
export class Projects {
  #current: Promise<OpenProject>;
  readonly #chooser: Chooser;
  readonly #jobs: Jobs;
  readonly #userData: UserData;

  constructor(chooser: Chooser, jobs: Jobs, userData: UserData) {
    this.#chooser = chooser;
    this.#jobs = jobs;
    this.#userData = userData;
    this.#current = OpenProject.untitled(chooser.grants);
  }

  get current(): Promise<OpenProject> {
    return this.#current;
  }

  async start(file: string | undefined): Promise<Start> {
    if (file === undefined) return this.#resume();
    try {
      const bytes = await readBytes(file);
      const isToView = hasExtension(file, 'mpo') || isStereoPhoto(bytes);
      if (!isToView && identifyAsset(bytes) !== null) {
        await this.#chooser.record([file]);
        return { project: await this.create(), importPath: file };
      }
      const opened = await this.#openBytes(file, bytes);
      if (opened.kind === 'project') return { project: opened };
      return { ...(await this.#resume()), [opened.kind]: opened };
    } catch (error) {
      return { ...(await this.#resume()), error: messageOf(error) };
    }
  }

  async create(): Promise<OpenedProject> {
    return this.#replace(await OpenProject.untitled(this.#chooser.grants), createDocument());
  }

  async openSample(): Promise<OpenedProject> {
    return this.#openProject(sampleProject, await readBytes(sampleProject));
  }

  async open(path: string | undefined): Promise<Opened | null> {
    const { recent } = await this.#userData.history();
    const isRecent = path !== undefined && recent.includes(path);
    const [file] = isRecent ? [path] : await this.#choose(path, recent);
    if (file === undefined) return null;
    if (isRecent && !(await exists(file))) await this.#userData.forget(file);
    return this.#openBytes(file, await readBytes(file));
  }

  /** Lets a save finish, stops everything else, and removes the scratch files. */
  async close(): Promise<void> {
    await this.#retire(await this.#current);
  }

  async #choose(path: string | undefined, recent: readonly string[]): Promise<string[]> {
    if (path !== undefined) return this.#chooser.requireChosen([path]);
    return this.#chooser.chooseToOpen({
      title: 'Open',
      action: 'Open',
      filter: {
        label: 'Projects, packages and photos',
        extensions: ['diorama', 'dpak', ...PHOTO_EXTENSIONS],
      },
      near: (await this.#current).file ?? recent[0] ?? null,
    });
  }

  /** The last project, else the sample, else an empty one. The first failure is the one reported. */
  async #resume(): Promise<Start> {
    const { last } = await this.#userData.history();
    let error: string | undefined;
    for (const file of last === null ? [sampleProject] : [last, sampleProject]) {
      try {
        return { project: await this.#openProject(file, await readBytes(file)), error };
      } catch (failure) {
        error ??= messageOf(failure);
      }
    }
    return { project: await this.create(), error };
  }

  async #openBytes(file: string, bytes: Uint8Array): Promise<Opened> {
    if (isPackage(bytes)) return checkedPackage(file, bytes);
    if (isPhoto(bytes) || hasExtension(file, 'mpo')) return checkedPhoto(file, bytes);
    const kind = identifyAsset(bytes);
    if (kind === null) return this.#openProject(file, bytes);
    const what = kind === 'model' ? 'a model' : 'a picture';
    throw badFile(file, `it is ${what}, not a project or a package, so import it instead`);
  }

  async #openProject(file: string, bytes: Uint8Array): Promise<OpenedProject> {
    const original = await parseProjectFile(file, bytes);
    const { grants } = this.#chooser;
    const project = (await isInSample(file))
      ? await OpenProject.sample(grants, original)
      : await OpenProject.saved(grants, original, await this.#userData.agreements(file));
    const opened = await this.#replace(project, original.document);
    await this.#userData.noteOpened(project.file);
    return opened;
  }

  async #replace(project: OpenProject, document: ProjectDocument): Promise<OpenedProject> {
    this.#current = this.#current.then(async (previous) => {
      await this.#retire(previous);
      return project;
    });
    await this.#current;
    return { kind: 'project', ...project.info, document };
  }

  async #retire(project: OpenProject): Promise<void> {
    await this.#jobs.cancelAll();
    await project.close();
  }
}
