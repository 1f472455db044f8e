import { expect, saved, test } from './app';

const SAVED = [
  [
    'decode?v=2&steps=500&seed=77',
    /^Save as PNG/,
    ['Message “', 'From cipher', 'seed 77', '500 steps'],
  ],
  ['ridge?lambda=100', 'Save as PNG: The fit', ['No penalty', 'Ridge, λ = 100', 'degree 1']],
  [
    'optimizers?v=2&start=-1,2&momentum=0.5',
    /^Save as PNG/,
    ['Rosenbrock', 'Nelder-Mead', 'start (-1, 2)', 'momentum 0.5'],
  ],
];

test('a picture saved from each view holds its settings', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    window.written = '';
    // Notes only the text that ends inside the picture.
    CanvasRenderingContext2D.prototype.fillText = function (text, x, y, most = Infinity) {
      const end = this.getTransform().transformPoint({
        x: x + Math.min(most, this.measureText(text).width),
        y: y + 6,
      });
      if (end.x <= this.canvas.width && end.y <= this.canvas.height) window.written += text;
      fillText.apply(this, arguments);
    };
  });
  for (const [link, name, phrases] of SAVED) {
    await page.goto(`./#/${link}`);
    await expect(page.locator('nav [aria-current]')).toHaveText(
      new RegExp(link.split('?')[0], 'i'),
    );
    await page.locator('.plot .recharts-surface:visible').first().waitFor();
    await page.evaluate(() => (window.written = ''));
    const label = await page.getByRole('button', { name }).first().getAttribute('aria-label');
    await saved(page, label);
    const written = await page.evaluate(() => window.written);
    for (const phrase of [label.replace('Save as PNG: ', ''), ...phrases])
      expect(written).toContain(phrase);
  }
});

test('a saved plot holds its title, axes, data and legend', async ({ page }) => {
  await page.goto('./#/ridge?lambda=100');
  await page.locator('.plot .recharts-surface').first().waitFor();
  const png = await saved(page, 'Save as PNG: The fit');
  const inkIn = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      const regions = [
        [0, 0, width, 80],
        [0, 100, 140, height - 300],
        [width / 2, height / 2 - 50, 100, 100],
        [200, height - 160, width - 200, 60],
        [0, height - 70, width, 70],
      ];
      return regions.map(
        (region) => context.getImageData(...region).data.filter((value) => value < 150).length,
      );
    },
    [...png],
  );
  for (const ink of inkIn) expect(ink).toBeGreaterThan(300);
});
