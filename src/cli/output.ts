import { ProgressLine } from './progress-line';

export const progress = new ProgressLine(process.stderr);

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : 1),
);

/** Settles only once the text is written, so that nothing more is done or said if the pipe has closed. */
export const print = (text: string, end: string = '\n'): Promise<void> =>
  new Promise((resolve) => process.stdout.write(text + end, (error) => error || resolve()));
