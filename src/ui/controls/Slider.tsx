import { useRef, type ReactNode } from 'react';
import { useGestures } from '../gestures/use-gestures';

interface Props {
  label: string;
  /** What the position stands for, as a screen reader says it. */
  valueText: string;
  /** Positions are the whole numbers from 0 to this. */
  max: number;
  value: number;
  onChange(position: number): void;
}

const THUMB_PIXELS = 16;

/** A range input that a finger can scroll past. A browser's own jumps to wherever the finger lands. */
export function Slider({ label, valueText, max, value, onChange }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const isTouched = useRef(false);
  const gestures = useGestures(input, {
    onDrag({ at: [x] }): void {
      const track = (input.current as HTMLInputElement).clientWidth - THUMB_PIXELS;
      const position = Math.round(max * Math.max(0, Math.min(1, (x - THUMB_PIXELS / 2) / track)));
      if (position !== value) onChange(position);
    },
  });
  return (
    <input
      ref={input}
      type="range"
      aria-label={label}
      aria-valuetext={valueText}
      max={max}
      value={value}
      {...gestures}
      onPointerDown={(event) => event.pointerType !== 'mouse' && gestures.onPointerDown?.(event)}
      // Chromium follows a tap on a slider with no click.
      onPointerUp={(event) => {
        gestures.onPointerUp?.(event);
        gestures.onClick?.(event);
      }}
      onTouchStart={() => (isTouched.current = true)}
      onTouchEnd={() => (isTouched.current = false)}
      onTouchCancel={() => (isTouched.current = false)}
      onChange={(event) => isTouched.current || onChange(event.target.valueAsNumber)}
    />
  );
}
