import { keyByPlace } from '../key';
import type { Family } from './family';

export const atbash: Family = {
  share: 0.02,
  keys: (alphabet) => [
    { key: keyByPlace(alphabet, (place) => -1 - place), name: 'Atbash', digits: ['mirrored'] },
  ],
};
