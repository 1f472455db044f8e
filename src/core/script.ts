export const SCRIPT_MISSING = 'Part of the app could not be downloaded.';

/** Gives a failed `import()` a plain message. */
export const script = <Module>(loading: Promise<Module>): Promise<Module> =>
  loading.catch((cause: unknown) => {
    throw new Error(SCRIPT_MISSING, { cause });
  });
