import type { Scope } from '../scope';
import type { SettingsStore } from '../settings/store';
import { replaceMessage } from './message';

/** Makes a file's text the message. `report` is given the reason for a refusal, or else ''. */
export type OpenMessage = (file: Blob, report: (refusal: string) => void) => void;

export function messageOpener(scope: Scope, settings: SettingsStore): OpenMessage {
  const runner = scope.runner();
  return (file, report) =>
    runner.start('messageFile', file, {
      onBatch(text) {
        replaceMessage(settings, text);
        report('');
      },
      onDone: () => runner.close(),
      onFailure: ({ message }) => report(message),
    });
}
