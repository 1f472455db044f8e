import axe from 'axe-core';
import { allOf, DECODE, expect, messageBox, test } from './app';

const savedWork = (page) =>
  page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort()));

test('on a phone every figure comes alive, on three workers, and leaves saved work alone', async ({
  page,
}) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.goto(DECODE);
  await messageBox(page).fill('Ifsf jt nz pxo xpsl');
  const before = await savedWork(page);
  expect(before).toContain('pxo xpsl');
  await page.getByRole('link', { name: 'Learn', exact: true }).click();
  await expect(page.getByRole('navigation', { name: 'Contents' })).toBeVisible();
  await page.reload();
  await page.evaluate(axe.source);
  for (const stage of await allOf(page.locator('.live > .stage'))) {
    await stage.evaluate((element) => element.scrollIntoView());
    await expect(stage.locator('button, input, textarea').first()).toBeVisible();
    for (const slider of (await stage.getByRole('slider').all()).slice(0, 1))
      await slider.press('ArrowRight');
    await expect(stage.getByRole('alert')).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      375,
    );
    await expect.poll(() => page.workers().length).toBeLessThanOrEqual(3);
  }
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([]);
  await expect(page.locator('.live > .stage').first()).toBeEmpty();
  expect(await savedWork(page)).toBe(before);
  await expect(page).toHaveURL(/#\/learn$/);
});

test('a tool leads to a section, whose figure opens in the tool, and Back returns to it', async ({
  page,
}) => {
  const heading = page.getByRole('heading', { name: 'Ridge adds a price' });
  const figure = page.locator('#ridge .live').first();
  const lambda = page.getByLabel('Exact λ');
  await page.goto('#/ridge');
  await page.getByRole('link', { name: 'penalty λ' }).click();
  await expect(page).toHaveURL(/#\/learn\/ridge$/);
  await expect(heading).toBeInViewport();
  await page.reload();
  await expect(heading).toBeInViewport();
  await expect(page.locator('.notice')).toHaveCount(0);
  const sections = await allOf(page.locator('.learn section[id]'));
  expect(sections).toHaveLength(12);
  for (const section of sections) {
    for (const part of ['math', 'figure.live', 'details'])
      await expect(section.locator(part).first()).toBeAttached();
  }
  await figure.getByLabel('Exact λ').fill('42');
  await page.keyboard.press('Enter');
  await figure.getByRole('link', { name: 'Open in the tool' }).click();
  await expect(page.getByRole('heading', { name: 'Shrink a regression' })).toBeInViewport();
  await expect(lambda).toHaveValue('42');
  await page.goBack();
  await expect(figure).toBeInViewport();
  await page.goto('#/learn/nowhere');
  await expect(page.getByText('Learn has no section called')).toBeVisible();
});

test('a slider, an answer and the place outlast a visit to a tool', async ({ page }) => {
  await page.goto('./#/learn/descent');
  const section = page.locator('#descent');
  const slider = section.getByRole('slider', { name: 'Momentum: momentum' });
  await section.locator('figure.live').scrollIntoViewIfNeeded();
  await slider.press('ArrowRight');
  await section.getByText('Show the answer').click();
  const link = section.getByRole('link', { name: 'Open in the tool' });
  await link.scrollIntoViewIfNeeded();
  const place = await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => resolve(scrollY))),
  );
  await link.click();
  await expect(page.getByTestId('main-figure')).toBeVisible();
  await page.goBack();
  await expect(slider).toHaveValue('61');
  await expect(section.locator('details')).toHaveAttribute('open');
  expect(await page.evaluate(() => scrollY)).toBe(place);
});
