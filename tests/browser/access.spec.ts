import axe from 'axe-core';
import {
  allOf,
  BOOK,
  button,
  chainsAt,
  expect,
  finalAnswer,
  numberIn,
  pick,
  test,
  withMotion,
} from './app';

/** Each view with as much as possible on show. */
const VIEWS = {
  async decode(page) {
    await page.goto(
      './#/decode?v=2&text=Zit%20wtlz%20vqn&steps=100&clue=Z%3Dt&language=en&cipher=substitution',
    );
    await finalAnswer(page).waitFor();
    for (const summary of ['Try an example', 'Give a clue']) await page.getByText(summary).click();
    await page.getByLabel('Z, pinned').first().click();
    for (const name of ['Encipher', 'Run 200 seeds', 'Reset', 'Step'])
      await button(page, name).first().click();
    await page.locator('[data-seeds="200"]').waitFor();
  },
  async ridge(page) {
    await page.goto('./#/ridge');
    await button(page, 'Paste one').click();
    await pick(
      page,
      'Open your table',
      `a_very_long_name_${'x'.repeat(60)},b,c,y\n1,2,u,3\n2,4,v,\n3,6,u,4\n5,10,v,9`,
      `${'long name '.repeat(9)}.csv`,
    );
    await page.getByText('rank-deficient').waitFor();
  },
  async optimizers(page) {
    await page.goto('./#/optimizers');
    await page.getByText('converged;').waitFor();
  },
};

for (const [name, open] of Object.entries(VIEWS)) {
  test(`${name} has no axe violations in either theme, and fits a phone`, async ({ page }) => {
    await open(page);
    for (const summary of await allOf(page.locator('summary'))) {
      await summary.evaluate((element) => (element.parentElement.open = true));
    }
    await page.evaluate(axe.source);
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 375],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      const { violations } = await page.evaluate(() =>
        window.axe.run({ resultTypes: ['violations'] }),
      );
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
    }
  });
}

test('a letter can be pinned, and λ moved, by keyboard alone', async ({ page }) => {
  async function tabTo(target) {
    await target.waitFor();
    for (
      let presses = 0;
      presses < 80 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  }
  await page.goto(`${BOOK}&language=en&cipher=substitution`);
  await finalAnswer(page).waitFor();
  await tabTo(page.getByLabel('I', { exact: true }));
  await page.keyboard.press('w');
  await expect(finalAnswer(page)).toHaveText(/^were/);
  await tabTo(page.getByRole('link', { name: 'Ridge' }));
  await page.keyboard.press('Enter');
  await tabTo(page.getByRole('slider', { name: 'Lambda' }));
  await page.keyboard.press('End');
  await expect.poll(() => numberIn(page, 'ridge-slope')).toBeLessThan(0.1);
});

test('a run is announced once, not on each frame', async ({ page }) => {
  await withMotion(page);
  await page.addInitScript(() => {
    window.announced = [];
    window.stepsShown = new Set();
    new MutationObserver((changes) => {
      window.stepsShown.add(document.querySelector('[data-testid=chain-text]')?.dataset.step);
      for (const { target } of changes) {
        const region = (target instanceof Element ? target : target.parentElement)?.closest(
          '[role=status], [role=alert]',
        );
        if (region?.textContent) window.announced.push(region.textContent);
      }
    }).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await page.goto('./#/decode?steps=5000');
  await finalAnswer(page).waitFor();
  await chainsAt(page, 5_000);
  await page.getByText('The race has finished').waitFor();
  // A repeat would come after the first announcement, so the list is read once, and later.
  await page.waitForTimeout(1_000);
  expect(await page.evaluate(() => window.stepsShown.size)).toBeGreaterThan(5);
  expect(await page.evaluate(() => window.announced.toSorted())).toEqual([
    'Answer: here is some sample text',
    expect.stringContaining('The race has finished'),
  ]);
});
