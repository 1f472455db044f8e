import { expect, finalAnswer, test } from './app';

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

for (const view of ['decode', 'ridge', 'optimizers'])
  test(`${view} opens on its main figure, and cuts no text short on a phone`, async ({ page }) => {
    await page.goto(`./#/${view}`);
    if (view === 'decode') await finalAnswer(page).waitFor();
    await page.locator('.plot .recharts-surface').first().waitFor();
    for (const [width, height] of [
      [1366, 768],
      [1920, 1080],
    ]) {
      await page.setViewportSize({ width, height });
      await expect
        .soft(async () => {
          const box = await page.getByTestId('main-figure').boundingBox();
          expect(box.y + box.height, `its foot at ${width}`).toBeLessThanOrEqual(height);
          expect(
            (box.width * box.height) / (width * height),
            `its share at ${width}`,
          ).toBeGreaterThanOrEqual(0.25);
        })
        .toPass();
    }
    await page.setViewportSize({ width: 375, height: 740 });
    await expect.poll(() => page.evaluate(clippedTexts)).toEqual([]);
  });
