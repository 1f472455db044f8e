import { test } from 'vitest';
import { casesIn } from '../../../support/cases';
import { checkCase } from '../../../support/check-case';

test.each(['ciphers', 'stages', 'whole', 'contest'].flatMap(casesIn))('$kind', checkCase);
