import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium, type Browser } from 'playwright-core';

/** Chromium's headless shell opens a page in half the time of the whole browser, so it is taken where there is one. */
function findChromium(): string {
  const search = 'command -v chromium-headless-shell || command -v chromium';
  return process.env['CHROMIUM'] ?? execFileSync('sh', ['-c', search], { encoding: 'utf8' }).trim();
}

/** Without a graphics card, Mesa takes less processor time to paint WebGL than Chromium's own painter. */
function painterFlags(): string[] {
  const hasMesa = existsSync('/usr/share/glvnd/egl_vendor.d/50_mesa.json');
  return hasMesa ? ['--use-angle=gl-egl', '--ignore-gpu-blocklist', '--enable-gpu', '--disable-gpu-compositing'] : [];
}

export function launchChromium(moreFlags: string[] = []): Promise<Browser> {
  const args = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--no-first-run'];
  return chromium.launch({ executablePath: findChromium(), args: [...args, ...painterFlags(), ...moreFlags] });
}
