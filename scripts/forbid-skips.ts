import type { FullResult, TestCase } from '@playwright/test/reporter';
import type { TestModule } from 'vitest/node';

/** Set by .ci/run, where a skipped test means that the set-up has failed. */
const IS_ON = Boolean(process.env.FORBID_SKIPS);

function failsOn(skipped: string[]): boolean {
  if (!IS_ON) return false;
  for (const title of skipped) console.error(`This test may not be skipped: ${title}`);
  return skipped.length > 0;
}

/** A reporter for Vitest. */
export const forbidSkips = {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const skipped = modules.flatMap(({ children }) => [...children.allTests('skipped')]);
    if (failsOn(skipped.map(({ fullName }) => fullName))) process.exitCode = 1;
  },
};

/** A reporter for Playwright. */
export default class ForbidSkips {
  private skipped: string[] = [];

  onTestEnd(test: TestCase): void {
    if (test.outcome() === 'skipped') this.skipped.push(test.title);
  }

  async onEnd({ status }: FullResult): Promise<Pick<FullResult, 'status'>> {
    return { status: failsOn(this.skipped) ? 'failed' : status };
  }
}
