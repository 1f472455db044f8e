import { createStore, type StoreApi } from 'zustand';

/** Each topic holds at most one notice, so a fault that repeats does not pile up. */
export type Topic = 'link' | 'storage' | 'update';

interface AppNotice {
  message: string;
  action?: { label: string; run(): void };
}

type NoticesByTopic = Partial<Record<Topic, AppNotice | null>>;

export type Notify = (topic: Topic, notice: AppNotice | null) => void;

export interface Notices extends StoreApi<NoticesByTopic> {
  notify: Notify;
}

export function createNotices(): Notices {
  const store = createStore<NoticesByTopic>(() => ({}));
  return { ...store, notify: (topic, notice) => store.setState({ [topic]: notice }) };
}
