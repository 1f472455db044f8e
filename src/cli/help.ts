export const HELP = `Usage:
  ridgewalk [--port N]            Serve the app on 127.0.0.1
  ridgewalk solve [FILE] …        Solve a cryptogram
  ridgewalk fit [FILE] --y COL …  Fit ridge regression to a table

FILE may be - or left out, for standard input.

Options of solve:
  --lines                Solve each line by itself
  --clue X=e             Also XYZ=the, or a word of the answer; may be repeated
  --symbols KIND         letters, numbers or symbols (default: detected)
  --spacing KIND         words or none (default: detected)
  --json                 Print one line of JSON for each message

Options of fit:
  --y COL                The response
  --x A,B                The predictors (default: every other numeric column)
  --lambda L             The penalty (default: 0)
  --degree N             The polynomial degree, 1 to 12 (default: 1)
  --standardize          Penalize the coefficients of standardized terms
  --penalize-intercept   Penalize the intercept too
  --delimiter NAME       comma, semicolon, tab, bar, space or aligned (default: detected)
  --decimal MARK         point or comma, for numbers such as 1,234
  --header yes|no        Whether the table has a header (default: detected)
  --encoding NAME        utf-8, utf-16le, utf-16be or windows-1252 (default: detected)
  --json                 Print JSON

  -h, --help             Print this
  -v, --version          Print the version`;
