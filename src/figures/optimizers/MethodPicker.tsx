import { useShallow } from 'zustand/react/shallow';
import { offeredMethods } from '../../state/optimizers/run-input';
import type { ReactNode } from 'react';
import { METHOD_IDS, methodName, METHODS } from '../../core/optimize/methods';
import { Checkbox, toggled } from '../../ui/controls/Checkbox';
import { Swatch } from '../../ui/Swatch';
import { useChange, useSettings } from '../shared/settings-context';
import { methodPen } from './method-pen';
import './method-picker.css';

export function MethodPicker(): ReactNode {
  const change = useChange();
  const methods = useSettings((settings) => settings.methods);
  const offered = useSettings(useShallow(offeredMethods));
  const momentum = useSettings((settings) => settings.momentum);
  const focus = useSettings((settings) => settings.focus);
  return (
    <div className="method-picker" role="group" aria-label="Methods">
      {offered.map((method) => (
        <Checkbox
          key={method}
          checked={methods.includes(method)}
          disabled={methods.length === 1 && methods[0] === method}
          onChange={() =>
            change({
              methods: toggled(METHOD_IDS, methods, method),
              // An enlarged method always runs, so switching it off must also close its map.
              ...(method === focus && methods.includes(method) && { focus: null }),
            })
          }
        >
          <Swatch pen={methodPen(method)} />
          <span title={METHODS[method].summary}>{methodName(method, momentum)}</span>
        </Checkbox>
      ))}
    </div>
  );
}
