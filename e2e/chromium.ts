import type { LaunchOptions } from '@playwright/test';
import { findChromium } from '../scripts/find-chromium.ts';

/** Chromium heeds only the last such list, so this one repeats what matters of Playwright's. */
const disabledFeatures = [
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
  // These reach for other hosts.
  'AimEnabled',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // These start three more renderers for each test, which cost as much as the app's first screen.
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxPopup',
];

/** The system's Chromium, Chrome or Edge, kept off the network. */
export const launchOptions: LaunchOptions = {
  executablePath: findChromium(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--no-pings',
    // Or else a measurement of memory waits for the next collection, which can be 20 s away.
    '--enable-blink-features=ForceEagerMeasureMemory',
    `--disable-features=${disabledFeatures}`,
  ],
};
