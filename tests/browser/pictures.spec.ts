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

for (const [link, name, phrases] of SAVED)
  test(`a picture saved from ${link} holds its settings`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 740 });
    await page.goto(`./#/${link}`);
    await page.locator('.plot .recharts-surface').first().waitFor();
    await page.evaluate(() => {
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
    const label = await page.getByRole('button', { name }).first().getAttribute('aria-label');
    await saved(page, label);
    const written = await page.evaluate(() => window.written);
    for (const phrase of [label.replace('Save as PNG: ', ''), ...phrases])
      expect(written).toContain(phrase);
  });
