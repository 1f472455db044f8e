import { RULE_IDS, type RuleId } from '../../../core/decode/sampler/rules';
import { pen, type Pen } from '../../../ui/pens';

export const rulePen = (rule: RuleId): Pen => pen(RULE_IDS.indexOf(rule));
