export const WINDOW = { width: 1280, height: 900 };

interface Point {
  x: number;
  y: number;
}

/** What the tests need of a browser, whichever library drives it. Selectors are CSS. */
export interface Tab {
  open(url: string): Promise<unknown>;
  reload(): Promise<unknown>;
  run<Input, Result>(script: (input: Input) => Result, input?: Input): Promise<Result>;
  click(selector: string): Promise<unknown>;
  pressWithControl(key: string): Promise<unknown>;
  drag(from: Point, to: Point): Promise<unknown>;
  chooseFile(selector: string, path: string): Promise<unknown>;
  /** Clicks, and returns the file that this saves. */
  save(selector: string): Promise<Buffer>;
  close(): Promise<unknown>;
}
