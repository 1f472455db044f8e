import { useContext, type ReactNode, type RefObject } from 'react';
import { fileNameFor, saveFile } from '../../save-file';
import { finishTurns } from '../../use-in-turn';
import { plotImage } from './plot-image';
import type { Series } from '../series';
import { SettingsLine } from './settings-line';
import { loadChart } from '../use-chart';

interface Props {
  title: string;
  /** Holds the canvases and the SVG that make the picture. */
  layers: RefObject<HTMLElement | null>;
  legend: Series[];
}

export function PngButton({ title, layers, legend }: Props): ReactNode {
  const settingsLine = useContext(SettingsLine);
  async function save(): Promise<void> {
    // The picture names the present settings, so it must show them.
    await loadChart();
    finishTurns();
    const image = await plotImage(layers.current as HTMLElement, title, legend, settingsLine());
    saveFile(fileNameFor(title, 'png'), image);
  }
  return (
    <button className="quiet" aria-label={`Save as PNG: ${title}`} onClick={save}>
      PNG
    </button>
  );
}
