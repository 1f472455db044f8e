import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLexicon } from '../../src/core/decode/sampler/scores/lexicon-csv';
import { finish } from '../../src/core/progress';
import { textCells } from '../../src/core/model/table/cells/text';

/** Reference data that may not be redistributed lives beside the checkout. */
export const sharedPath = (name: string) => join('..', 'shared', name);
export const hasShared = existsSync(sharedPath('data'));
export const SHARED_IS_ABSENT = 'Skipped: the reference data in ../shared/data is absent.';

export const readShared = (name: string) => readFileSync(sharedPath(`data/${name}`));
export const wikipediaLexicon = () =>
  finish(readLexicon(textCells(readShared('wikipedia_lexicon.csv'), {}))).lexicon;
