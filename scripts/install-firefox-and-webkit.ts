import { canUseApt, installWithApt } from './apt';
import { findFirefox, findOnPath } from './find-browser';

const FINDERS = {
  'firefox-esr': findFirefox,
  'webkit2gtk-driver': (): string | undefined => findOnPath('WebKitWebDriver'),
  xvfb: (): string | undefined => findOnPath('Xvfb'),
};

const missing = (): string[] =>
  Object.entries(FINDERS).flatMap(([name, find]) => (find() ? [] : [name]));

if (missing().length > 0 && canUseApt) installWithApt(missing());

if (missing().length > 0) {
  console.error(
    `These tests need programs that could not be installed here. On Debian, run: sudo apt-get install ${missing().join(' ')}`,
  );
  process.exit(1);
}
