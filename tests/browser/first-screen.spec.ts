import { readFileSync } from 'node:fs';
import { MARGIN } from '../../src/ui/plot/series';
import {
  allOf,
  button,
  chainsAt,
  CIPHERTEXT,
  expect,
  finalAnswer,
  messageBox,
  pick,
  test,
} from './app';

/** Fields and texts that are wider than a box which hides the rest and cannot be scrolled. */
function clippedTexts() {
  return [...document.querySelectorAll('main *')]
    .filter((element) => {
      const isField = element instanceof HTMLInputElement;
      const hides = isField || /hidden|clip/.test(getComputedStyle(element).overflowX);
      // What is only for screen readers is one pixel wide.
      const isShown = element.checkVisibility() && element.clientWidth > 1;
      return (
        element instanceof HTMLElement &&
        isShown &&
        hides &&
        element.scrollWidth > element.clientWidth + 1
      );
    })
    .map((element) => element.value || element.textContent)
    .filter(Boolean);
}

/** The main figure dominates two sizes of desktop, on each of which `check` also runs. */
async function onDesktops(page, check) {
  await page.locator('.plot .recharts-surface').first().waitFor();
  const figure = page.getByTestId('main-figure');
  for (const [width, height] of [
    [1920, 1080],
    [1366, 768],
  ]) {
    await page.setViewportSize({ width, height });
    await expect(figure).toBeInViewport({ ratio: 1 });
    await expect.poll(() => areaOf(figure)).toBeGreaterThan((width * height) / 4);
    await check(width * height);
  }
}

async function areaOf(element) {
  const { width, height } = await element.boundingBox();
  return width * height;
}

async function expectInView(...locators) {
  for (const locator of locators)
    for (const part of await allOf(locator)) await expect(part).toBeInViewport({ ratio: 1 });
}

async function expectWholeOnPhone(page) {
  await page.setViewportSize({ width: 375, height: 740 });
  await expect.poll(() => page.evaluate(clippedTexts)).toEqual([]);
}

test('Decode opens on its answer and its race, and a phone shows both chains', async ({ page }) => {
  await page.goto('./#/decode?v=2&steps=5000');
  await chainsAt(page, 5_000);
  await onDesktops(page, () => expectInView(messageBox(page), finalAnswer(page)));
  await expectWholeOnPhone(page);
  await messageBox(page).fill(`Daily Cryptogram\n${CIPHERTEXT}\nToday’s clue: Q equals A`);
  await expect(finalAnswer(page)).toContainText('Daily Cryptogram');
  expect(await finalAnswer(page).evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
  await chainsAt(page, 5_000);
  await expectInView(page.getByTestId('chain-cipher'), page.getByTestId('chain-text'));

  await page.setViewportSize({ width: 1366, height: 768 });
  await messageBox(page).fill(`${CIPHERTEXT} `.repeat(50));
  await expect(page.getByTestId('chain-text')).toContainText('…');
  await expectInView(page.getByTestId('chain-text'));
});

test('Ridge opens on why λ helps, and keeps its plots and numbers whole', async ({ page }) => {
  await page.goto('./#/ridge');
  await onDesktops(page, () => expectInView(page.locator('.fit > *'), page.locator('.lambda')));
  await expect(page.locator('.finding')).toContainText('Overfitting');
  await expect(page.getByLabel('Exact λ')).toHaveValue('0.000001');
  await expectWholeOnPhone(page);
  await expect(page.locator('.recharts-surface')).toHaveCount(4);
  await page.setViewportSize({ width: 1, height: 1 });
  await page.waitForTimeout(500);
  await expect(page.locator('.recharts-surface')).toHaveCount(4);

  await page.setViewportSize({ width: 1366, height: 768 });
  await button(page, /^Best λ/).click();
  await expect(page.locator('.finding')).toContainText('Near the best');
  const cursor = page.locator('.fit .lambda-cursor').last();
  // Plots are redrawn in turn, so this one may still have the width that it had on the phone.
  const gapOnRight = (rect) =>
    rect.closest('.layers').getBoundingClientRect().right - rect.getBoundingClientRect().right;
  await expect.poll(() => cursor.evaluate(gapOnRight)).toBeLessThan(MARGIN.right + 1);
  await cursor.click({ position: { x: (await cursor.boundingBox()).width - 5, y: 20 } });
  await expect(page.locator('.finding')).toContainText('Underfitting');

  await pick(page, 'Open your table', readFileSync('public/data/diabetes.csv'));
  await expect(page.getByTestId('headline')).toContainText('442');
  await expectInView(page.getByTestId('held-out'), page.getByTestId('main-figure'));
});

test('Optimizers opens on four large maps, still if motion is unwelcome', async ({ page }) => {
  await page.goto('./#/optimizers');
  await expect(page.getByTestId('map')).toHaveCount(4);
  await expect(page.locator('.iteration')).toHaveText(/Iteration ([1-9][\d,]+) of \1/);
  await expect(button(page, 'Play')).toBeVisible();
  await onDesktops(page, async (area) => {
    for (const map of await allOf(page.locator('.small-map .layers'))) {
      const { width, height } = await map.boundingBox();
      expect(height).toBeCloseTo(width, 0);
      expect(4 * width * height).toBeGreaterThan(area / 5);
    }
  });
  await expectWholeOnPhone(page);
  await page.getByRole('checkbox', { name: 'Adam' }).check();
  await button(page, 'Enlarge Adam').click();
  await expect(page.getByTestId('map')).toHaveCount(1);
  await button(page, 'Side by side').click();
  await button(page, 'Overlay').click();
  await expect(page.locator('.map polyline')).toHaveCount(5);
});
