// The bundles hold other people's code, whose licences ask that their text goes with it.
import { readdirSync, readFileSync } from 'node:fs';
import { readAs, write } from '../files.js';

interface LockedPackage {
  version: string;
  license?: string;
  dev?: boolean;
  devOptional?: boolean;
  optional?: boolean;
  peer?: boolean;
}

const HEADING = 'The files in this folder include code from these packages, under their own licences.';

function noticeOf(folder: string, { version, license }: LockedPackage): string {
  const name = folder.split('node_modules/').at(-1);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(`${folder}/${file}`, 'utf8').trim());
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

export function buildNotices(): void {
  const locked: Record<string, LockedPackage> = readAs('package-lock.json', JSON.parse).packages;
  const notices = Object.entries(locked)
    .filter(([folder, { dev, devOptional, optional, peer }]) => folder && !(dev || devOptional || optional || peer))
    .map(([folder, entry]) => noticeOf(folder, entry));
  write('dist/THIRD-PARTY-NOTICES.txt', `${[HEADING, ...notices].join(`\n\n${'-'.repeat(80)}\n`)}\n`);
}
