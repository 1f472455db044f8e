import { create } from 'zustand';

/** Each topic holds at most one notice, so a fault that repeats does not pile up. */
export type Topic = 'link' | 'storage' | 'update';

export interface AppNotice {
  message: string;
  action?: { label: string; run(): void };
}

export const useNotices = create<Partial<Record<Topic, AppNotice | null>>>(() => ({}));

export const notify = (topic: Topic, notice: AppNotice | null): void =>
  useNotices.setState({ [topic]: notice });
