import { script } from '../../script';
import { GROUPS, type Cipher } from './cipher';
import type { Cryptanalysis } from './cryptanalysis';
import { checkerboard } from './checkerboard';
import { bifid } from './bifid';
import { foursquare } from './foursquare';
import { nihilist } from './nihilist';
import { adfgvx, adfgx } from './adfgx';
import { homophonic } from './homophonic';
import { hill } from './hill';
import { fractionatedMorse, morbit, pollux } from './morse';
import { autokey, beaufort, porta, vigenere } from './periodic';
import { playfair } from './playfair';
import { progressive } from './progressive';
import { quagmire } from './quagmire';
import { substitution } from './substitution';
import { amsco, block, columnar, myszkowski, railfence, route } from './transposition';

/** The names on the left are public: links and the command use them. */
export const CIPHERS = {
  substitution,
  vigenere,
  beaufort,
  porta,
  autokey,
  railfence,
  columnar,
  block,
  route,
  homophonic,
  playfair,
  hill,
  myszkowski,
  amsco,
  checkerboard,
  'fractionated-morse': fractionatedMorse,
  morbit,
  pollux,
  bifid,
  foursquare,
  nihilist,
  adfgx,
  adfgvx,
  quagmire,
  progressive,
} satisfies Record<string, Cipher>;

export type CipherId = keyof typeof CIPHERS;
export const CIPHER_IDS = Object.keys(CIPHERS) as CipherId[];
/** What a menu starts on. */
export const [COMMONEST_CIPHER] = CIPHER_IDS;

/** Each kind with its name and its heading, in the order of the menus. */
export const CIPHER_MENU = GROUPS.flatMap((group) =>
  CIPHER_IDS.filter((id) => CIPHERS[id].group === group).map(
    (id) => [id, CIPHERS[id].name, group] as const,
  ),
);

export const cryptanalysisOf = (id: CipherId): Promise<Cryptanalysis> =>
  script(CIPHERS[id].loadCryptanalysis());

export type CipherChoice = CipherId | 'auto';
export const CIPHER_CHOICES: CipherChoice[] = ['auto', ...CIPHER_IDS];

/** Undefined if it is to be detected. */
export const cipherOf = (choice: CipherChoice): CipherId | undefined =>
  choice === 'auto' ? undefined : choice;
