// npm run build:obscenities. Lists the words that the solver keeps out of its other readings.
import { writeFileSync } from 'node:fs';
import { openFileIn } from '../src/cli/app-folder';
import { fold } from '../src/core/decode/language/alphabet';
import { LANGUAGE_IDS, LANGUAGES, type LanguageId } from '../src/core/decode/language/languages';
import { lookUp } from '../src/core/decode/language/lexicon/lexicon';
import { NONE } from '../src/core/decode/language/lexicon/word-trie';
import { loadLanguage } from '../src/core/decode/language/model/model-loader';
import { writeNotices } from './model/notices';
import { readFromNpm } from './npm-package';

const PACKAGE = 'naughty-words@1.2.0';
const OUTPUT = 'src/core/decode/language/languages/obscenities.json';
const CREDIT = `The solver's list of obscenities comes from the List of Dirty, Naughty, Obscene, and Otherwise Bad Words, © 2012–2020 Shutterstock, Inc. (https://github.com/LDNOOBW/List-of-Dirty-Naughty-Obscene-and-Otherwise-Bad-Words), under the Creative Commons Attribution 4.0 International licence (CC BY 4.0, https://creativecommons.org/licenses/by/4.0/). It is given as it is, without warranties.

Changes: phrases, everyday words and long words that the models lack were left out, accents were dropped, and inflections were added.`;

/** The search spells short words out by chance, and finds longer ones only in its lexicon. */
const LONGEST_BY_CHANCE = 5;

/** A word that ends as the pattern does may have any of the endings in its place. */
const INFLECTIONS: Record<LanguageId, [RegExp, string][]> = {
  en: [
    [/$/, 's'],
    [/(?<=ch|ss)$/, 'es ed ing y'],
    [/(?<=[cnr]k)$/, 'ed er ers ing'],
    [/(?<=piss)ing$/, ' ed es'],
    [/(?<=[^aeiou][aeiou]t)$/, 'ting ty'],
    [/e$/, 'ed ing'],
    [/y$/, 'ies'],
  ],
  es: [
    [/[oa]$/, 'os as a'],
    [/(?<=on)$/, 'es a'],
    [/ar$/, 'a as o an ando ado ada'],
  ],
  fr: [
    [/$/, 's'],
    [/er$/, 'e es ez ent ait ant'],
  ],
  de: [
    [/(?<=e)$/, 'n'],
    [/$/, 's'],
    [/e?n$/, 't te st'],
    [/(?<=ss)e$/, ' er'],
    [/loch$/, 'locher'],
  ],
  it: [
    [/[oe]$/, 'i'],
    [/o$/, 'a'],
    [/a$/, 'e'],
    [/[ae]re$/, 'ato ata ando uto uta iti'],
  ],
  pt: [
    [/$/, 's'],
    [/[ae]r$/, 'e eu ido ida endo ando ado ada'],
  ],
  nl: [
    [/$/, 's en'],
    [/(?<=[aeiou]k)$/, 'ken'],
    [/en$/, ' t te'],
  ],
};

/** On the package's lists or made by the rules above, but mostly meant innocently. Model-labelled. */
const EVERYDAY: Record<LanguageId, string> = {
  en: `bareback bastinado butt butts cialis cocked cocker cockers cocking domination dominations escort
    escorts eunuch eunuchs fingering fingerings grope groped santorum scat scats shrimping skeet
    snatch snatched snatches snatching snowballing suck sucks sucked sucker suckers sucking twinkie
    twinkies undressing butting cummings dicker dickers pegging`,
  es: `asesinato asesinatos asno asnos asna concha conchas drogas heroina heroinas infierno infiernos
    maciza macizas macizos maldito malditos maldita malditas martillo martillos nazi racista racistas
    trio trios`,
  fr: `bourre bourres bourree bourrees folle folles gerbe gerbes gueule gueules pedale pedales peter peters
    ramoner tanche tanches bande bandes bandent bandait bandant`,
  de: `bonze bonzen fratze fratzen kimme lummel mufti muftis nackt nippel rosette rosetten schiesser
    vogeln moses porst port porte`,
  it: `balle balli battere battuto battuta battiti biga bighe brinca cadavere cadaveri cozza cozze fava fave
    finocchio finocchi mannaggia monta monte montare montato montata montando palle palli patacca pesce
    pesci pisello piselli pompa pompe quaglia quaglie regina regine sbattere sbattuto sbattuta sega
    spagnola spagnole tirare tirato tirata tirando vacca vangare
    busoni cessa cessi chiavari goldoni tetti`,
  pt: `aborto abortos amador amadores aranha aranhas ariano arianos bissexual burro burros cerveja cervejas
    cocaina comer come comeu comido comida comendo comando consolo consolos heroina heroinas
    heterosexual homosexual inferno infernos lesbica lesbicas mama mamas pau paus pinto pintos saco
    sacos torneira torneiras cage transe`,
  nl: `aftrekken anita asbak asbakken balen bal balt bekken bekkens beurt beurten del dels delen gat gaten griet
    hol hols holen johny kanen kan kant knor knors matje matjes muts mutsen naaien naai naait naakt
    naakten nicht nichten paal palen pal poot pot pots poten schatje schatjes spuiten spuit standje
    standjes stootje toeter toeters vergallen watje watjes wippen zaadje zaadjes zuigen zuig zuigt
    boemel buffel pijp sleten vinger`,
};

/** English words that the other languages have borrowed, and that are innocent in none. */
const BORROWED = /^(mother)?fuck|^(bull)?shit|^(bitch|cunt|nigg|asshole|porn|slut|whore|pussy)/;

async function obscenitiesOf(id: LanguageId, listed: string[]): Promise<string[]> {
  const { lexicon } = await loadLanguage(id, 'full', openFileIn('public'));
  const { alphabet } = LANGUAGES[id];
  const everyday = new Set(EVERYDAY[id].split(/\s+/));
  const isKnown = (word: string): boolean => lookUp(lexicon, word) !== NONE;
  const inflectionsOf = (word: string): string[] =>
    INFLECTIONS[id].flatMap(([pattern, endings]) =>
      endings.split(' ').map((ending) => word.replace(pattern, ending)),
    );
  return listed
    .map((word) => fold(word, alphabet))
    .filter((word) => /^\p{L}+$/u.test(word) && !everyday.has(word))
    .flatMap((word) => [
      ...(word.length <= LONGEST_BY_CHANCE ? [word] : []),
      ...[word, ...inflectionsOf(word)].filter(isKnown),
    ])
    .filter((word) => !everyday.has(word));
}

const files = readFromNpm(
  PACKAGE,
  LANGUAGE_IDS.map((id) => `${id}.json`),
);
const borrowed = (JSON.parse(files[LANGUAGE_IDS.indexOf('en')]) as string[]).filter((word) =>
  BORROWED.test(word),
);
const lists: Record<string, string> = {};
for (const [i, id] of LANGUAGE_IDS.entries()) {
  const words = await obscenitiesOf(id, [...JSON.parse(files[i]), ...borrowed]);
  lists[id] = [...new Set(words)].toSorted().join(' ');
}
writeFileSync(OUTPUT, `${JSON.stringify(lists, null, 2)}\n`);
writeNotices({ [PACKAGE]: CREDIT });
