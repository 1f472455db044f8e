import { applyKey, randomKey } from '../../src/core/decode/ciphers/substitution/key';
import { fold, LATIN } from '../../src/core/decode/language/alphabet';
import { createRandom } from '../../src/core/random';
import { readyForOffline } from '../support/offline';
import { SENTENCES } from '../support/sentences';
import { staticHost } from '../support/static-host';
import { alertWith, expect, finalAnswer, messageBox, test, unfold } from './app';

const secret = (language) =>
  applyKey(fold(SENTENCES[language], LATIN), randomKey(createRandom(3, 'languages')));
const picker = (page) => page.getByRole('combobox', { name: 'Language' });

test('a Spanish message is named, solved and raced, and the language can be overruled', async ({
  page,
}) => {
  await page.goto('./#/decode?v=2&steps=30000&pace=flat-out');
  await messageBox(page).fill(secret('es'));
  await expect(finalAnswer(page)).toContainText('en el jardín que hay');
  await expect(page.locator('.search-status')).toContainText('Spanish');
  await unfold(page, 'Give a clue');
  await expect(picker(page).locator(':checked')).toHaveText('Spanish (detected)');
  await expect(page.getByTestId('chain-cipher')).toContainText('en el jardín que hay');
  await picker(page).selectOption('en');
  await expect(alertWith(page, 'English')).toBeVisible();
  await expect(page).toHaveURL(/language=en/);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('a language works offline once it has been met, and says so if it has not', async ({
    page,
    context,
  }) => {
    const host = await staticHost();
    await page.goto(`${host.url}#/decode?v=2&steps=1000`);
    await readyForOffline(page);
    expect(host.sent.bytes).toBeLessThan(13e6);
    await messageBox(page).fill(secret('fr'));
    await expect(finalAnswer(page)).toContainText('petite maison');
    host.stop();
    await context.setOffline(true);
    await page.reload();
    await expect(finalAnswer(page)).toContainText('petite maison');
    await expect(page.getByRole('alert')).toHaveCount(0);
    await messageBox(page).fill(secret('nl'));
    await expect(
      alertWith(page, 'The Dutch language model is not on this device').first(),
    ).toBeVisible();
  });
});
