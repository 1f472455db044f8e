import { use, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { SettingsStore } from '../../../state/settings/store';
import { isPlainClick } from '../../../ui/plain-click';
import { FigureContext, type FigureServices, type Tool } from './figure-context';

export function OpenInTool({ tool, settings }: { tool: Tool; settings: SettingsStore }): ReactNode {
  const { linkTo } = use(FigureContext) as FigureServices;
  return (
    <a
      className="open-in-tool"
      href={useStore(settings, (inputs) => linkTo(tool, inputs))}
      // Only once the link is followed, so that Back returns to this figure.
      onClick={(event) => isPlainClick(event) && setTimeout(() => scrollTo(0, 0))}
    >
      Open in the tool
    </a>
  );
}
