import { once } from 'es-toolkit';
import { loadChart } from '../../ui/plot/use-chart';
import { FIRST_FILES } from '../../worker/files/model-sets';
import { pageFiles } from '../../worker/files/page-files';

/**
 * Keeps the line busy while Decode and its workers start: first the model, and then the chart, which comes
 * while the solver works. The solver joins the same download, and reports any failure.
 */
export const prefetchForDecode = once((): void => {
  void Promise.allSettled(FIRST_FILES.map((file) => pageFiles.model(file))).then(loadChart);
});

/** For a page that opens on a chart. */
export const withChart = async <Page>(page: Promise<Page>): Promise<Page> =>
  (await Promise.all([page, loadChart()]))[0];
