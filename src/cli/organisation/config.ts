// `hookgate config`: shows the layers and settings in force, and compiles the managed layer.
import { managedFolder } from '../../layers/find/locations.js';
import { compileManaged } from '../../layers/managed.js';
import { type BundleStatus, type LayerStatus, type PolicyStatus, policyStatus } from '../../layers/status.js';
import { oneLine } from '../../support/text.js';
import { describeOutgoing } from './outgoing.js';
import { columns, existingFolder, localTime } from './terminal.js';

function layerRow({ name, path, trust, slow }: LayerStatus): string[] {
  const note = trust === 'changed' ? 'changed since it was trusted' : (trust ?? (slow && 'not compiled'));
  return [`${name} layer`, note ? `${path} (${note})` : path];
}

function bundleRow({ layer, url, revision, signedAt, expiresAt, problem, lastError }: BundleStatus): string[] {
  const expiry = expiresAt ? `, expires ${localTime(expiresAt)}` : '';
  const state = problem
    ? `not in force: ${problem}`
    : `revision ${revision}, signed ${localTime(signedAt ?? 0)}${expiry}`;
  return [
    `${layer} bundle`,
    `${url} (${state}${lastError && lastError !== problem ? `; last refresh: ${lastError}` : ''})`,
  ];
}

function settingRows({
  enabled,
  profile,
  enforcement,
  audit,
  prompts,
  undo,
  overridable,
  approvable,
  pauses,
  settings,
  revision,
}: PolicyStatus): string[][] {
  const text = (value: unknown): string =>
    Array.isArray(value)
      ? value.map(text).join(Array.isArray(value[0]) ? '; and one of: ' : ', ') || 'none'
      : String(value);
  const paused = pauses[0] && `until ${localTime(pauses[0].until)}${pauses[0].reason ? `: ${pauses[0].reason}` : ''}`;
  const modes = { enabled, profile, enforcement, paused, audit, 'audit.prompts': prompts, undo };
  return Object.entries({ ...modes, overridable, approvable, ...settings, revision })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, text(value)]);
}

export function show({ cwd, json }: { cwd: string; json?: boolean }): void {
  const status = policyStatus({ cwd: existingFolder(cwd), env: process.env, searchesPaths: true });
  const { layers, bundles, notices, ignored, unmatched = [], failure } = status;
  process.exitCode = failure || layers.some(({ problems }) => problems.length > 0) ? 1 : 0;
  const sections = [
    layers.length > 0
      ? columns([...layers.map(layerRow), ...bundles.map(bundleRow)])
      : 'No layers: the built-in policy applies.',
    failure ? `Every call is refused, because ${failure}` : columns(settingRows(status)),
    failure ? '' : describeOutgoing(status),
    [...notices, ...unmatched, ...ignored.map((loosening) => `Ignored: ${loosening}`)].map(oneLine).join('\n'),
  ];
  console.log(json ? JSON.stringify(status, null, 2) : sections.filter(Boolean).join('\n\n'));
}

export function compile(folder = managedFolder()): void {
  const problems = compileManaged(existingFolder(folder));
  if (problems.length > 0) throw new Error(`every call is refused until this is mended:\n${problems.join('\n')}`);
  console.log(`${folder} has no mistakes, and is compiled.`);
}
