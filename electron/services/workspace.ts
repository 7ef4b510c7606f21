import type { AssetReader } from './assets/reader.ts';
import type { Chooser } from './chooser.ts';
import type { Converter } from './converter.ts';
import type { WindowHost } from './host.ts';
import type { Jobs } from './jobs.ts';
import type { OpenProject } from './projects/open-project.ts';
import type { UserData } from './user-data.ts';

/** What every window and command shares. */
export interface Pipeline {
  readonly converter: Converter;
  readonly reader: AssetReader;
}

/** What a call works with. Its project is the one that was open when the call arrived. */
export interface Workspace extends Pipeline {
  readonly project: OpenProject;
  readonly host: WindowHost;
  readonly chooser: Chooser;
  readonly jobs: Jobs;
  readonly userData: UserData;
}
