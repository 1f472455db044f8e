import { clamp } from 'es-toolkit';
import type { ReactNode } from 'react';
import { METHODS, type MethodId } from '../../../core/optimize/methods';
import { formatNumber } from '../../../ui/format';
import { Slider } from '../../../ui/controls/Slider';
import { useChange, useSettings } from '../../shared/settings-context';
import { useOptimizersStore, useRuns } from '../context';

interface Scale {
  max: number;
  valueAt(position: number): number;
  positionOf(value: number): number;
}

const PER_DECADE = 40;

const logarithmic = (low: number, decades: number): Scale => ({
  max: decades * PER_DECADE,
  valueAt: (position) => Number((low * 10 ** (position / PER_DECADE)).toPrecision(3)),
  positionOf: (value) => Math.round(PER_DECADE * Math.log10(value / low)),
});

const HUNDREDTHS: Scale = {
  max: 99,
  valueAt: (position) => position / 100,
  positionOf: (value) => Math.round(value * 100),
};

interface Parameter {
  setting: 'step-size' | 'momentum-step' | 'momentum' | 'beta' | 'learning-rate';
  label: string;
  scale(ownStepSize: number): Scale;
}

const STEP_SIZE: Parameter = {
  setting: 'step-size',
  label: 'Step size',
  scale: (ownStepSize) => logarithmic(ownStepSize / 100, 4),
};
const MOMENTUM: Parameter = { setting: 'momentum', label: 'Momentum', scale: () => HUNDREDTHS };

const PARAMETERS: Partial<Record<MethodId, Parameter[]>> = {
  'gradient-descent': [STEP_SIZE, MOMENTUM],
  momentum: [
    { ...STEP_SIZE, setting: 'momentum-step' },
    { setting: 'beta', label: 'Momentum', scale: () => HUNDREDTHS },
  ],
  adam: [{ setting: 'learning-rate', label: 'Learning rate', scale: () => logarithmic(1e-3, 4) }],
};

function ParameterSlider({
  method,
  parameter,
}: {
  method: MethodId;
  parameter: Parameter;
}): ReactNode {
  const { setting, label } = parameter;
  const { timeline } = useOptimizersStore();
  const change = useChange();
  const ownStepSize = useRuns(({ landscape }) => landscape?.stepSize);
  const chosen = useSettings((settings) => settings[setting] ?? settings['step-size']);
  const momentumStep = useSettings(
    (settings) => settings['momentum-step'] ?? settings['step-size'],
  );
  if (ownStepSize === undefined) return null;
  const value = chosen ?? ownStepSize;
  const { max, valueAt, positionOf } = parameter.scale(ownStepSize);
  const text = formatNumber(value, 3);
  return (
    <div className="method-slider">
      <span aria-hidden="true">{label}</span>
      <Slider
        label={`${METHODS[method].name}: ${label.toLowerCase()}`}
        valueText={text}
        max={max}
        value={clamp(positionOf(value), 0, max)}
        onChange={(position) => {
          // At the end of the timeline, the whole path follows the thumb.
          timeline.seek(null);
          change({
            // Momentum follows this step size until it has one of its own.
            ...(setting === 'step-size' && { 'momentum-step': momentumStep ?? ownStepSize }),
            [setting]: valueAt(position),
          });
        }}
      />
      <span aria-hidden="true">{text}</span>
    </div>
  );
}

/** A slider for each number that the method leaves to its user. */
export function MethodSliders({ method }: { method: MethodId }): ReactNode {
  return PARAMETERS[method]?.map((parameter) => (
    <ParameterSlider key={parameter.setting} method={method} parameter={parameter} />
  ));
}
