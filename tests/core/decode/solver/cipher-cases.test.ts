import { test } from 'vitest';
import { casesIn } from '../../../support/cases';
import { checkCase } from '../../../support/check-case';

test.each([...casesIn('ciphers'), ...casesIn('stages')])('$kind', checkCase);
