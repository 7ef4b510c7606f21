import { FormatError } from '#shared/formats/errors.ts';
import { jobs, type JobMessage, type JobName, type JobReply, type JobTable } from './jobs.ts';

const table: JobTable = jobs;

/** The entry of each thread in the pool. */
export default async function runJob<Name extends JobName>({
  name,
  input,
  progress,
}: JobMessage<Name>): Promise<JobReply<Name>> {
  try {
    const output = await table[name](input, (share) => {
      progress.postMessage(share);
    });
    return { ok: true, output };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return { ok: false, code: error.code, message: error.message };
  }
}
