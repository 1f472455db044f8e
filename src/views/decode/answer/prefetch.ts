import { FIRST_FILES } from '../../../worker/files/model-sets';
import { pageFiles } from '../../../worker/files/page-files';

/**
 * Starts on the first model while the view and its workers start, when the line would be idle. The
 * solver joins the same download, and reports any failure.
 */
export function prefetchModel(): void {
  for (const file of FIRST_FILES) pageFiles.model(file).catch(() => {});
}
