import type { Locator, Page } from '@playwright/test';
import { BOOK, button, expect, test } from './app';

type Point = [x: number, y: number];

const MAPS = './#/optimizers?v=2&problem=himmelblau&methods=bfgs,adam';

const scrolled = (page: Page) => page.evaluate(() => scrollY);
const nextFrames = (page: Page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
const lambda = (page: Page) => page.getByLabel('Exact λ').inputValue();
const mapWindow = async (page: Page) =>
  [
    ...(await page.locator('.map-legend p').textContent())
      .replaceAll('−', '-')
      .matchAll(/from (\S+) to (-?[\d.]+\d|-?\d)/g),
  ].map(([, low, high]) => ({ low: Number(low), span: high - low }));
const mapState = async (page: Page) => [
  await mapWindow(page),
  await page.getByTestId('start').first().getAttribute('cx'),
  await page.getByTestId('start').first().getAttribute('cy'),
];

/** A point at a share of the way across an element, and half way down. */
async function within(element: Locator, share = 0.5): Promise<Point> {
  const { x, y, width, height } = await element.boundingBox();
  return [x + share * width, y + height / 2];
}

async function centred(element: Locator) {
  await element.evaluate((one) => one.scrollIntoView({ block: 'center', behavior: 'instant' }));
  return element;
}

/** Real touches, which the browser may take for a scroll. Each finger goes through its own points. */
async function touch(page: Page, ...fingers: Point[][]) {
  const session = await page.context().newCDPSession(page);
  const send = (type, points: Point[]) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
  for (const step of fingers[0].keys())
    await send(
      step === 0 ? 'touchStart' : 'touchMove',
      fingers.map((points) => points[step]),
    );
  await send('touchEnd', []);
  await nextFrames(page);
}

/** Slow at first, as a finger is, so that the page sees moves before the browser has decided. */
const stroke = ([x, y]: Point, dx: number, dy: number) =>
  [0, 0.03, 0.08, 0.2, 0.5, 1].map((share): Point => [x + share * dx, y + share * dy]);

async function expectOnlyScrolls(page: Page, from: Point, read: () => Promise<unknown>) {
  const [before, top] = [await read(), await scrolled(page)];
  await touch(page, stroke(from, 25, top > 100 ? 100 : -100));
  // The page glides on after the finger has lifted.
  for (let last = NaN; last !== (last = await scrolled(page));) await page.waitForTimeout(150);
  expect(Math.abs((await scrolled(page)) - top)).toBeGreaterThan(40);
  expect(await read()).toEqual(before);
}

async function expectSliderFollows(page: Page, name: string) {
  const slider = page.getByRole('slider', { name });
  await slider.fill('1');
  const share = () => slider.evaluate(({ value, max }: HTMLInputElement) => +value / +max);
  await expectOnlyScrolls(page, await within(await centred(slider), 0.8), share);
  // The glide may have carried the slider out of sight.
  await touch(page, stroke(await within(await centred(slider)), 160, 10));
  expect(await share()).toBe(1);
  await touch(page, [await within(slider)]);
  await expect.poll(share).toBeCloseTo(0.5, 1);
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true });

  test('λ follows a sideways drag or a tap on a plot or its slider, and no scroll', async ({
    page,
  }) => {
    await page.goto('./#/ridge?v=2&data=diabetes');
    await button(page, /^Best λ/).tap();
    const plot = page.locator('.lambda-cursor').first();
    const line = async () =>
      (await plot.locator('..').locator('line[stroke="var(--ink)"]').boundingBox()).x;
    await expectOnlyScrolls(page, await within(await centred(plot), 0.8), () => lambda(page));

    const from = await within(await centred(plot), 0.2);
    const top = await scrolled(page);
    await touch(page, [...stroke(from, 100, 5), [from[0] + 180, from[1] - 150]]);
    expect(Math.abs((await line()) - from[0] - 180)).toBeLessThan(4);
    expect(await scrolled(page)).toBe(top);

    await touch(page, [from]);
    await expect.poll(async () => Math.abs((await line()) - from[0])).toBeLessThan(4);
    await expectSliderFollows(page, 'Lambda');
  });

  test('the timeline and a map follow drags, pinches and taps, and no scroll', async ({ page }) => {
    await page.goto(MAPS);
    await expect(page.getByTestId('optimizer-adam')).toHaveAttribute('data-reason');
    await expectSliderFollows(page, 'Iteration');
    const [map, start] = ['map', 'start'].map((id) => page.getByTestId(id).first());
    const expectScrolls = async () => {
      await expectOnlyScrolls(page, await within(await centred(map), 0.2), () => mapState(page));
      await expectOnlyScrolls(page, await within(await centred(start)), () => mapState(page));
    };
    await expectScrolls();
    await button(page, 'Enlarge BFGS').click();
    await expectScrolls();

    const { width } = await (await centred(map)).boundingBox();
    const [before] = await mapWindow(page);
    await touch(page, stroke(await within(map, 0.1), width / 2, 0));
    const [panned] = await mapWindow(page);
    expect((before.low - panned.low) / before.span).toBeCloseTo(0.5, 1);

    const [x, y] = await within(map);
    await touch(page, stroke([x, y - 30], 0, -30), stroke([x, y + 30], 0, 30));
    const [pinched] = await mapWindow(page);
    expect(pinched.span / panned.span).toBeCloseTo(0.5, 1);
    expect(pinched.low + pinched.span / 2).toBeCloseTo(panned.low + panned.span / 2, 1);

    const startNear = (point: Point) => point.map((value) => expect.closeTo(value, -0.5));
    await touch(page, [[x, y]]);
    await expect.poll(() => within(start)).toEqual(startNear([x, y]));
    await touch(page, [...stroke([x, y], 60, 0), [x + 60, y - 80]]);
    await expect.poll(() => within(start)).toEqual(startNear([x + 60, y - 80]));
  });

  test('the trace is probed by a tap or a sideways drag, and not by a scroll', async ({ page }) => {
    await page.goto(BOOK);
    await expect(page.getByTestId('chain-text')).toHaveAttribute('data-step', '500');
    const plot = page.getByTestId('trace-plot').locator('.overlay');
    const line = async () => (await plot.locator('line[stroke="var(--edge)"]').boundingBox()).x;
    await expectOnlyScrolls(page, await within(await centred(plot)), () =>
      page.getByTestId('probe').count(),
    );
    const from = await within(await centred(plot), 0.2);
    await touch(page, [from]);
    expect(Math.abs((await line()) - from[0])).toBeLessThan(2);
    await touch(page, stroke(from, 150, 10));
    expect(Math.abs((await line()) - from[0] - 150)).toBeLessThan(2);
  });
});

test('a right click on a plot or a slider leaves λ alone', async ({ page }) => {
  await page.goto('./#/ridge?v=2&data=diabetes&lambda=1');
  const plot = page.locator('.lambda-cursor').first();
  const position = { x: 20, y: 15 };
  for (const control of [plot, page.getByRole('slider', { name: 'Lambda' })])
    await control.click({ button: 'right', position });
  expect(await lambda(page)).toBe('1');
  await plot.click({ position });
  expect(await lambda(page)).not.toBe('1');
});

test('the wheel scrolls past a map even once it has focus; Ctrl or the keys zoom', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 600 });
  await page.goto(MAPS);
  const map = page.getByTestId('map').first();
  await map.click();
  const before = await mapState(page);
  const [{ span }] = await mapWindow(page);
  const zoom = async () => span / (await mapWindow(page))[0].span;
  const top = await scrolled(page);
  await map.click({ button: 'right', position: { x: 20, y: 20 } });
  await page.mouse.wheel(0, 40);
  await expect.poll(() => scrolled(page)).toBe(top + 40);
  expect(await mapState(page)).toEqual(before);

  await page.keyboard.press('+');
  expect(await zoom()).toBeCloseTo(2, 1);
  await page.keyboard.press('-');
  expect(await zoom()).toBeCloseTo(1, 1);

  await map.hover({ position: { x: 20, y: 60 } });
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await expect.poll(zoom).toBeGreaterThan(1.2);
});
