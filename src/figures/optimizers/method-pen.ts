import { METHOD_IDS, type MethodId } from '../../core/optimize/methods';
import { pen, type Pen } from '../../ui/pens';

export const methodPen = (method: MethodId): Pen => pen(METHOD_IDS.indexOf(method));
