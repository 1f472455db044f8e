// A built worker lies in assets/, one level below the app, wherever that is hosted.
const APP_ROOT = import.meta.env.DEV ? '/' : '../';

/** Fetches one of the app's own files, and gives any failure one plain message. */
export async function downloaded<Result>(
  what: string,
  read: (open: (path: string) => Promise<Response>) => Promise<Result>,
): Promise<Result> {
  try {
    return await read(async (path) => {
      const response = await fetch(new URL(APP_ROOT + path, location.href));
      if (!response.ok) throw new Error(`Status ${response.status}`);
      return response;
    });
  } catch (cause) {
    throw new Error(`The ${what} could not be downloaded.`, { cause });
  }
}
