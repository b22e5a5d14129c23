// Reads single settings from the files that say which database, cluster or account a program uses.
import { parseDotenv } from '../../support/dotenv.js';
import type { Site } from '../analysis.js';
import { unmarked } from '../marks.js';

const MAX_BYTES = 1 << 20;
const MAX_VALUE_LENGTH = 4096;
/** Of one variable inside another. */
const MAX_PART_LENGTH = 256;

function textOf({ analysis, machine: { disk }, cwd }: Site, file: string): string {
  const path = disk.resolve(/^(?:\/|[A-Za-z]:)/.test(file) ? file : `${cwd}/${file}`);
  const entry = disk.entry(path);
  const text = entry?.content ?? (entry ? unmarked(disk.workspace.read(path, MAX_BYTES) ?? '') : '');
  analysis.budget.spend('text', text.length >> 3);
  return text;
}

export interface DotenvValue {
  text: string;
  file: string;
}

/** The settings of dotenv files. A later one wins, as it does when the shell sources them. */
export function dotenvValues(site: Site, files: string[]): Map<string, DotenvValue> {
  const values = new Map<string, DotenvValue>();
  // Even in single quotes. A shell would not, but dotenv-expand does, and so may reach another host.
  const expand = (_: string, name: string): string => values.get(name)?.text.slice(0, MAX_PART_LENGTH) ?? '';
  for (const file of files) {
    for (const [name, written] of parseDotenv(textOf(site, file)))
      values.set(name, { text: written.slice(0, MAX_VALUE_LENGTH).replace(/\$\{?(\w+)\}?/g, expand), file });
  }
  return values;
}

/** `file` replaces the usual one, as `--kubeconfig` does. */
type CurrentSetting = (site: Site, home: string, file?: string) => string | undefined;

/** What each tool uses when the command names nothing. */
export const CURRENT: Record<string, CurrentSetting> = {
  'kube-context': (site, home, files = `${home}/.kube/config`) => {
    const text = files.split(/[:;](?![\\/]Users)/).map((file) => textOf(site, file));
    return /^[ \t]{0,8}"?current-context"?: *["']?([^\s"',]+)/m.exec(text.join('\n'))?.[1];
  },
  'gcloud-project': (site, home) => {
    const active = /^[\w-]+/.exec(textOf(site, `${home}/.config/gcloud/active_config`))?.[0] ?? 'default';
    return /^project *= *(\S+)/m.exec(textOf(site, `${home}/.config/gcloud/configurations/config_${active}`))?.[1];
  },
  'azure-subscription': (site, home) => {
    const subscriptions = textOf(site, `${home}/.azure/azureProfile.json`).split(/"id":/);
    const current = subscriptions.find((text) => /"isDefault": *true/.test(text));
    return /"name": *"([^"]+)"/.exec(current ?? '')?.[1]?.replaceAll(' ', '-');
  },
  'terraform-workspace': (site) => /^\S+/.exec(textOf(site, '.terraform/environment'))?.[0],
};
