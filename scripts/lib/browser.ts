import { execFileSync } from 'node:child_process';
import { chromium, type Browser } from 'playwright-core';

/** Chromium's headless shell opens a page in half the time of the whole browser, so it is taken where there is one. */
function findChromium(): string {
  const search = 'command -v chromium-headless-shell || command -v chromium';
  return process.env['CHROMIUM'] ?? execFileSync('sh', ['-c', search], { encoding: 'utf8' }).trim();
}

export function launchChromium(): Promise<Browser> {
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--no-first-run'];
  return chromium.launch({ executablePath: findChromium(), args });
}
