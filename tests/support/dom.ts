import { Blob, File } from 'node:buffer';
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, vi } from 'vitest';
import { textFile } from './stores';

export const poll = (read) => expect.poll(read, { timeout: 60_000, interval: 20 });

/** Draws the elements side by side on one page, and gives the box of each. */
export function draw(...elements) {
  // happy-dom's own cannot be sent to a worker.
  vi.stubGlobal('Blob', Blob).stubGlobal('File', File);
  const page = document.body.appendChild(document.createElement('main'));
  const root = createRoot(page);
  const show = (...shown) =>
    flushSync(() => root.render(shown.map((element, key) => h('div', { key }, element))));
  show(...elements);
  onTestFinished(() => (root.unmount(), page.remove(), vi.unstubAllGlobals()));
  return { boxes: [...page.children], show };
}

/** Types over a stretch of a text box, with the events that a browser sends. */
export function type(box, text, from = 0, to = box.value.length) {
  if (box.type !== 'range') box.setSelectionRange(from, to);
  box.dispatchEvent(new InputEvent('beforeinput', { inputType: 'insertText' }));
  // React watches the element's own setter.
  const { set } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(box), 'value');
  set.call(box, box.value.slice(0, from) + text + box.value.slice(to));
  flushSync(() => box.dispatchEvent(new Event('input', { bubbles: true })));
}

// The rest act on the whole page as a user would, and wait for what they need.

export const textsOf = (selector: string) =>
  [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
export const hook = (testId: string) => document.querySelector(`[data-testid=${testId}]`);
export const numberIn = (testId: string, field = 'value') => Number(hook(testId)?.dataset[field]);
export const expectText = (wanted: string | RegExp, selector = 'main') =>
  poll(() => textsOf(selector).join('\n')).toMatch(wanted);
export const expectAlert = (wanted: string) => expectText(wanted, '[role=alert]');

const namesOf = (element) => [
  element.getAttribute('aria-label'),
  ...[...(element.labels ?? [])].map(({ textContent }) => textContent),
  element.matches('button, summary') ? element.textContent : null,
];

/** The first control with this name. */
export function control(name: string | RegExp) {
  const fits = (one) => one && (name instanceof RegExp ? name.test(one) : one.trim() === name);
  return vi.waitFor(
    () => {
      const all = [...document.querySelectorAll('button, summary, input, select, textarea')];
      const found = all.find((one) => !one.disabled && namesOf(one).some(fits));
      if (!found) throw new Error(`No control is named ${name}: ${all.map(namesOf).join(' ')}`);
      return found;
    },
    { timeout: 10_000, interval: 20 },
  );
}

export async function press(name: string | RegExp) {
  const element = await control(name);
  flushSync(() => element.click());
}

export const fill = async (name: string | RegExp, text: string) => type(await control(name), text);

export async function enter(name: string, text: string) {
  const box = await control(name);
  type(box, text);
  flushSync(() => box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true })));
  flushSync(() => box.form?.requestSubmit());
}

async function change(name: string | RegExp, prepare) {
  const element = await control(name);
  prepare(element);
  flushSync(() => element.dispatchEvent(new Event('change', { bubbles: true })));
}

/** Chooses an option by its value or its text. */
export const select = (name: string | RegExp, choice: string) =>
  change(name, (menu) => {
    menu.value = [...menu.options].find(({ value, text }) => [value, text].includes(choice)).value;
  });

export async function chosenIn(name: string | RegExp) {
  const { options, value } = await control(name);
  return [...options].find((option) => option.value === value).text;
}

export const pick = (name: string, contents, fileName?: string) =>
  change(name, (input) => {
    const value = [textFile(contents, fileName)];
    Object.defineProperty(input, 'files', { value, configurable: true });
  });

/** The text of the file that a button saves. */
export async function saved(name: string) {
  const made = vi.spyOn(URL, 'createObjectURL').mockReturnValue('#');
  try {
    await press(name);
    await poll(() => made).toHaveBeenCalled();
    return await made.mock.lastCall[0].text();
  } finally {
    made.mockRestore();
  }
}
