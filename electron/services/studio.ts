import { AssetReader } from './assets/reader.ts';
import { Converter } from './converter.ts';
import { Library } from './library/library.ts';
import type { Session, Studio, WindowHost } from './host.ts';
import { defaultDataFolder } from './locations.ts';
import { createSession } from './session.ts';
import { UserData } from './user-data.ts';

export interface StudioOptions {
  /** Where settings, recent projects, agreements and the library are kept. */
  dataFolder?: string;
}

/** The services behind every window of one process. */
export function createStudio({ dataFolder = defaultDataFolder() }: StudioOptions = {}): Studio {
  const hosts = new Map<Session, WindowHost>();
  const converter = new Converter();
  const pipeline = { converter, reader: new AssetReader(converter) };
  const userData = new UserData(dataFolder, (data) => {
    for (const host of hosts.values()) host.emit({ name: 'recent.changed', data });
  });
  const library = new Library(dataFolder, pipeline.reader);

  return {
    openSession(host, startFile) {
      const session = createSession(pipeline, userData, library, host, startFile);
      hosts.set(session, host);
      return {
        ...session,
        async dispose() {
          await session.dispose();
          hosts.delete(session);
        },
      };
    },
    async dispose() {
      await Promise.all([...hosts.keys()].map((session) => session.dispose()));
      hosts.clear();
      await Promise.all([userData.flush(), converter.dispose()]);
    },
  };
}
