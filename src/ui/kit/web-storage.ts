// Small values in the browser's Web Storage, each stored as `{ version, state }`.
import { create } from 'zustand';

export const WEB_STORAGE_VERSION = 1;

export interface StoredValue<Value> {
  read(): Value | undefined;
  /** Does nothing where storage is blocked or full: the workspace's own saving reports that. */
  write(value: Value | undefined): void;
}

/** Whether a newer release wrote one of the values. It is then neither read nor overwritten. */
export const useHasNewerStorage = create<boolean>(() => false);

export function storedValue<Value>(
  area: 'localStorage' | 'sessionStorage',
  key: string,
  isValid: (state: unknown) => state is Value,
): StoredValue<Value> {
  const stored = (): { readonly state?: unknown } | 'newer' => {
    try {
      const { version, state } = JSON.parse(window[area].getItem(key) ?? '{}');
      if (!(version > WEB_STORAGE_VERSION)) return { state };
      useHasNewerStorage.setState(true, true);
      return 'newer';
    } catch {
      return {};
    }
  };
  return {
    read() {
      const found = stored();
      return found !== 'newer' && isValid(found.state) ? found.state : undefined;
    },
    write(state) {
      if (stored() === 'newer') return;
      try {
        if (state === undefined) window[area].removeItem(key);
        else window[area].setItem(key, JSON.stringify({ version: WEB_STORAGE_VERSION, state }));
      } catch {
        // The value still holds for this visit.
      }
    },
  };
}

export function isText(state: unknown): state is string {
  return typeof state === 'string';
}
