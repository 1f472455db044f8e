import FILES from '../../../core/language/model/model-files.json';

/**
 * Puts the first model in the browser's cache while the view and its workers start, when the line
 * would be idle. The solver makes its own request, and reports any failure.
 */
export function prefetchModel(): void {
  for (const { path } of [FILES.lexicon, FILES.quick]) {
    fetch(path, { priority: 'low' })
      .then((response) => response.body?.pipeTo(new WritableStream()))
      .catch(() => {});
  }
}
