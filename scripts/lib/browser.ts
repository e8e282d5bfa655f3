import { execFileSync } from 'node:child_process';
import { chromium, type Browser } from 'playwright-core';

export function launchChromium(): Promise<Browser> {
  const executablePath = process.env['CHROMIUM'] ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--no-first-run'];
  return chromium.launch({ executablePath, args });
}
