import { excerpt, ReadError } from '../errors.ts';
import { type Message, message } from '../message.ts';

/** A byte-order mark decides, then the user, then an XML declaration. The default is UTF-8. */
export function chooseEncoding(name: string, start: Uint8Array, given: string | undefined): string {
  const chosen = given === undefined ? undefined : known(given, [{ setting: 'encoding' }]);
  if (start[0] === 0xef && start[1] === 0xbb && start[2] === 0xbf) return 'utf-8';
  if (start[0] === 0xff && start[1] === 0xfe) return 'utf-16le';
  if (start[0] === 0xfe && start[1] === 0xff) return 'utf-16be';
  if (chosen) return chosen;
  // With no byte-order mark, UTF-16 shows as ASCII with a zero in every other byte.
  const first = start.subarray(0, 8);
  const zerosAt = (parity: number): boolean =>
    first.length >= 4 && first.every((byte, i) => (i % 2 === parity ? byte === 0 : byte >= 9));
  if (zerosAt(1)) return 'utf-16le';
  if (zerosAt(0)) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(String.fromCharCode(...start))?.[1];
  // A declaration that can be read byte by byte is not UTF-16, whatever it says.
  return declared && !/^utf/i.test(declared) ? known(declared, `${name}, line 1`) : 'utf-8';
}

function known(label: string, place: Message): string {
  try {
    return new TextDecoder(label.replace(/^cp(?=125\d$)/i, 'windows-')).encoding;
  } catch {
    throw new ReadError(
      message`${place}: there is no encoding "${excerpt(label)}". Use a name such as utf-8, utf-16le, windows-1251, shift_jis or gbk.`,
    );
  }
}
