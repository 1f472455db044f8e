import { chunk } from 'es-toolkit';
import { CIPHER_CHOICES } from '../core/decode/ciphers';
import { READING_CHOICES } from '../core/decode/ciphers/codes/catalog';
import { LANGUAGE_CHOICES } from '../core/decode/language/languages';
import { RACE_DEFAULTS } from '../core/decode/sampler/defaults';

const NAMES_A_LINE = 7;

const listed = (names: string[]): string =>
  chunk(names, NAMES_A_LINE)
    .map((line) => line.join(', '))
    .join(`,\n${' '.repeat(25)}`);

export const HELP = `Usage:
  ridgewalk [--port N]            Serve the app on 127.0.0.1
  ridgewalk solve [FILE] …        Solve a cryptogram
  ridgewalk race [FILE] …         Run the Metropolis chains on a cryptogram, as the app does
  ridgewalk fit [FILE] --y COL …  Fit ridge or the lasso to a table
  ridgewalk curve [FILE] …        Fit a formula to a table

FILE may be - or left out, for standard input.

Options of solve and race:
  --lines                Take each line as a message by itself
  --clue X=e             Also XYZ=the, or a word of the answer; may be repeated
  --language CODE        ${LANGUAGE_CHOICES.join(', ')} (default: auto)
  --cipher NAME          ${listed(CIPHER_CHOICES)} (default: auto)
  --reading WAY          ${listed(READING_CHOICES)} (default: detected)
  --symbols KIND         letters, numbers or symbols (default: detected)
  --spacing KIND         words or none (default: detected)
  --json                 Print one line of JSON for each message

Options of solve:
  --key KEY              With --cipher, decipher under this key without a search
  --digits KEY           What was added to each digit, 0 to 9, or mirrored (default: detected)

Options of race:
  --rules A,B            Any of cipher, text, corrected and word (default: ${RACE_DEFAULTS.rules.join()})
  --score NAME           context, or chapter for the book's, which ignores clues (default: ${RACE_DEFAULTS.score})
  --seed N               Settles the starting key and every step (default: ${RACE_DEFAULTS.seed})
  --steps N              Steps of each chain (default: ${RACE_DEFAULTS.steps})
  --temperature T        Hold the temperature at T (default: the score's own schedule)

Options of fit:
  --y COL                The response
  --x A,B                The predictors (default: every other column of measurements)
  --auto                 Choose as the app does for a new table: take in categories, fill gaps,
                         standardize and use the best λ. Other options overrule it
  --as COL=USE           Take a column in as number, category or log; may be repeated
  --missing WAY          drop the rows with a gap, or fill the gaps (default: drop)
  --na A,B               Further marks of a missing value; COL=A holds in one column
  --penalty NAME         ridge or lasso (default: ridge)
  --loss NAME            squared or logistic (default: squared; --auto chooses by the response)
  --shape linear|curved  With curved, add the curves and products that predict better
  --validate HOW         Hold out by rows, copies, time:COL or group:COL (default: auto)
  --lambda L             Its weight; best for the least held-out error; 1se for the largest within
                         one standard error of that (default: 0)
  --code python          Print a pandas and scikit-learn script that holds the table and fits it
  --interval P           Add the interval that holds this share of new rows, such as 0.9
  --degree N             The polynomial degree, 1 to 12 (default: 1)
  --standardize          Penalize the coefficients of standardized terms
  --penalize-intercept   Penalize the intercept too

Options of curve:
  --model FORMULA        Such as "y = a*exp(-k*x) + c"; a name that is no column is a parameter
  --start a=1,k=0.1      Starting values (default: searched for)
  --bound k=0..2         Either end may be left out, and k=2 fixes it; may be repeated
  --sigma COL            The column of known errors
  --loss NAME            squared or absolute (default: squared)
  --sample               Add 95% intervals from four Metropolis chains

Options of fit and curve:
  --predict FILE         Print that table as CSV, with a column of predictions
  --predict-sheet NAME, --predict-dates ORDER, --predict-decimal MARK
                         As --sheet, --dates and --decimal, for the table to predict
  --delimiter NAME       comma, semicolon, tab, bar, space or aligned (default: detected)
  --decimal MARK         point or comma, for numbers such as 1,234
  --header yes|no        Whether the table has a header (default: detected)
  --dates ORDER          day-first or month-first, for dates such as 01/02/2025
  --encoding NAME        cp850 or a WHATWG label, such as windows-1250 (default: detected)
  --sheet NAME           The sheet of a workbook (default: the first with a table)
  --keep-totals          Take a row of totals as data
  --json                 Print JSON

  -h, --help             Print this
  -v, --version          Print the version`;
