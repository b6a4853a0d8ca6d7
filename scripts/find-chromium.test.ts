import { expect, test } from 'vitest';
import { findChromium } from './find-chromium.ts';

const env = {
  PATH: '/usr/local/bin:/usr/bin',
  HOME: '/Users/ann',
  LOCALAPPDATA: 'C:\\Users\\ann\\AppData\\Local',
  ProgramFiles: 'C:\\Program Files',
  'ProgramFiles(x86)': 'C:\\Program Files (x86)',
};

test.each([
  ['win32', 'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe'],
  ['win32', 'C:\\Users\\ann\\AppData\\Local\\Google\\Chrome\\Application\\chrome.exe'],
  ['win32', 'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe'],
  ['darwin', '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['darwin', '/Users/ann/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge'],
  ['linux', '/usr/bin/chromium'],
  ['linux', '/usr/bin/microsoft-edge'],
])('on %s it finds %s', (platform, installed) => {
  expect(findChromium({ platform, env, exists: (path) => path === installed })).toBe(installed);
});

test('CHROMIUM wins, and the error says what to do when there is no browser', () => {
  const chosen = { ...env, CHROMIUM: '/opt/mine' };
  expect(findChromium({ platform: 'linux', env: chosen, exists: () => true })).toBe('/opt/mine');
  expect(() => findChromium({ platform: 'linux', env: chosen, exists: () => false })).toThrow('/opt/mine');
  expect(() => findChromium({ platform: 'win32', env, exists: () => false })).toThrow('set CHROMIUM');
});
