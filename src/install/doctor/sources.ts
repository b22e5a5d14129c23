import { messageOf } from '../../support/errors.js';
import { isRecord } from '../../support/text.js';
import { onDisk } from '../machine.js';
import { unloadable, withDocument } from '../settings/change.js';
import { settingsIn } from '../settings/hooks.js';
import type { Check, Client, Json, Machine, Scope } from '../types.js';

/** A settings file of a client. */
export interface Source {
  scope: Scope | 'plugin';
  path: string;
  value: Json;
  /** Why the client takes nothing from it. */
  ignored?: Problem;
}

export type Problem = Required<Omit<Check, 'status'>>;

/** One client's settings, and what in them keeps a source's hooks from running. */
export interface Survey {
  sources: Source[];
  obstacle?(source: Source): Problem | undefined;
  checks?: Check[];
}

export const recordAt = (value: unknown): Json => (isRecord(value) ? value : {});

export const loaded = (sources: Source[]): Source[] => sources.filter(({ ignored }) => !ignored);

/** No source when there is no file. */
export function readSource(client: Client, scope: Source['scope'], path: string): Source[] {
  try {
    return withDocument(path, (document) => {
      if (!document) return [];
      const message = unloadable(client, path, document);
      const ignored = message ? { message, fix: 'Save it as plain JSON in UTF-8.' } : undefined;
      return [{ scope, path, value: settingsIn(document.text), ignored }];
    });
  } catch (thrown) {
    return [{ scope, path, value: {}, ignored: { message: messageOf(thrown), fix: 'Mend the file.' } }];
  }
}

/** The files that `install` writes, from the lowest precedence to the highest. */
export function ownSources(client: Client, machine: Machine): Source[] {
  const files = Object.entries(client.files(machine)) as [Scope, string][];
  return files
    .filter(([, path], index) => files.findIndex(([, other]) => other === path) === index)
    .flatMap(([scope, path]) => readSource(client, scope, onDisk(machine, scope, path)));
}

export const switchedOff = (setting: string, path: string): Problem => ({
  message: `${setting} in ${path} switches the hook off`,
  fix: `Remove ${setting} from that file.`,
});

export const managedOnly = (setting: string, path: string): Problem => ({
  message: `${setting} in ${path} lets only managed hooks run`,
  fix: 'Uninstall this hook, and rely on a managed one: hookgate install --scope managed',
});
