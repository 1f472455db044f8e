import { InputError } from '../../core/input-error';
import { checkMessageLength } from '../../core/limits';
import { decodeText } from '../../core/text/decode-text';
import { detectEncoding } from '../../core/text/detect-encoding';
import { bytesOf } from '../user-file';

/** A job, small as it is, because the page would need a second copy of the large encoding detector. */
export async function* messageFileJob(file: Blob): AsyncGenerator<string, void, void> {
  const bytes = await bytesOf(file);
  const { text } = decodeText(bytes, await detectEncoding(bytes));
  if (text.trim() === '') throw new InputError('The file is empty.');
  checkMessageLength(text);
  yield text;
}
