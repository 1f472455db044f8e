import { CIPHERS, type CipherId } from '../../src/core/decode/ciphers';
import { contextExperiment } from './context';

/** A race on a plaintext without word breaks. It is told the kind and the shape, and not the key. */
export const keyedExperiment = (
  id: CipherId,
  plaintext: string,
  key: string,
  shape: number,
  config = {},
) =>
  contextExperiment(CIPHERS[id].encipher(plaintext, key), {
    spacing: 'none',
    cipher: { id, shape },
    ...config,
  });
