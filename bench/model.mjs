/** The ball that both sides' cameras look at, from the package that is served as `ours`. */
export async function extentOf(open) {
  const { page, call } = await open();
  const extent = await call('extent', 'ours');
  await page.close();
  return extent;
}

/** Has a page of `pages/model.mjs` load the file that is served under a side's name. */
export async function loadModel({ call, cpu }, side, extent) {
  await call('prepare', side, extent);
  const before = await cpu();
  const times = await call('load', side);
  const spent = (await cpu()) - before;
  return { ...times, cpu: spent, ...(await call('check')) };
}
