import { once } from 'es-toolkit';
import { useLayoutEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import type { Area, Series } from './series';

/** `color` turns a CSS colour, tokens included, into one that a canvas understands. */
export type Painter = (
  context: CanvasRenderingContext2D,
  area: Area,
  color: (css: string) => string,
) => void;

/** By theme and CSS. Resolving one makes the browser work out the page's styles. */
const resolved = new Map<string, string>();

const systemIsDark = once(() => matchMedia('(prefers-color-scheme: dark)'));

function onThemeChange(notify: () => void): () => void {
  const observer = new MutationObserver(notify);
  const system = systemIsDark();
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  system.addEventListener('change', notify);
  return () => {
    observer.disconnect();
    system.removeEventListener('change', notify);
  };
}

const currentTheme = (): string =>
  `${document.documentElement.dataset.theme} ${systemIsDark().matches}`;

export function resolveColor(element: HTMLElement, css: string): string {
  element.style.color = css;
  const { color } = getComputedStyle(element);
  element.style.removeProperty('color');
  return color;
}

/** The more dots, the smaller and fainter each. */
export const paintCloud =
  ({ x, y, pen }: Series): Painter =>
  (context, area, color) => {
    const isDense = x.length > 1_500;
    context.fillStyle = color(pen.color);
    context.globalAlpha = isDense ? 0.22 : 0.6;
    for (let i = 0; i < x.length; i++) {
      if (isDense) context.fillRect(area.x(x[i]) - 1, area.y(y[i]) - 1, 2.2, 2.2);
      else {
        context.beginPath();
        context.arc(area.x(x[i]), area.y(y[i]), x.length > 100 ? 2.8 : 3.8, 0, 2 * Math.PI);
        context.fill();
      }
    }
  };

/** Thin, faint lines over one set of x values. */
export const paintFaintLines =
  (x: ArrayLike<number>, lines: ArrayLike<number>[], css: string): Painter =>
  (context, area, color) => {
    context.strokeStyle = color(css);
    context.globalAlpha = 0.3;
    for (const y of lines) {
      context.beginPath();
      for (let i = 0; i < x.length; i++) context.lineTo(area.x(x[i]), area.y(y[i]));
      context.stroke();
    }
  };

export function CanvasLayer({ area, paint }: { area: Area; paint: Painter }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useSyncExternalStore(onThemeChange, currentTheme);
  useLayoutEffect(() => {
    const element = canvas.current;
    const context = element?.getContext('2d');
    if (!element || !context) return;
    const ratio = Math.min(2, devicePixelRatio);
    element.width = area.width * ratio;
    element.height = area.height * ratio;
    context.scale(ratio, ratio);
    paint(context, area, (css) => {
      const color = resolved.get(theme + css) ?? resolveColor(element, css);
      resolved.set(theme + css, color);
      return color;
    });
  }, [area, paint, theme]);
  return <canvas ref={canvas} style={{ width: area.width, height: area.height }} />;
}
