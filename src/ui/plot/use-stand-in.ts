import { useRested } from '../use-rested';

const REST_MS = 400;
/** Both draw for so long, as the chart takes its turn a moment later. */
const HANDOVER_MS = 300;

/** Recharts would block the page during a drag, so until `lines` stops changing a canvas draws them. */
export function useStandIn(lines: object): { forChart: boolean; forCanvas: boolean } {
  return {
    forChart: useRested(lines, REST_MS),
    forCanvas: !useRested(lines, REST_MS + HANDOVER_MS),
  };
}
