import type { ReactNode } from 'react';
import type { Pen } from './pens';

export function Swatch({ pen, isSolid = false }: { pen: Pen; isSolid?: boolean }): ReactNode {
  return (
    <svg className="swatch" width={isSolid ? 10 : 24} height={10} aria-hidden="true">
      {isSolid ? (
        <rect width={10} height={10} rx={3} fill={pen.color} />
      ) : (
        <line
          x2={24}
          y1={5}
          y2={5}
          stroke={pen.color}
          strokeWidth={2.5}
          strokeDasharray={pen.dash}
        />
      )}
    </svg>
  );
}
