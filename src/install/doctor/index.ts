// `hookgate doctor`: finds out whether the agents on this machine are protected, and what to do if not.

import { realpathSync } from 'node:fs';
import { uploadFailure } from '../../audit/upload-failure.js';
import { claudeCode } from '../../hosts/claude-code/client.js';
import { locations, managedFolder } from '../../layers/find/locations.js';
import { type PolicyStatus, policyStatus } from '../../layers/status.js';
import { runningResident } from '../../server/resident/endpoint.js';
import { registrationsIn } from '../../settings/hooks.js';
import { staged } from '../../settings/machine.js';
import type { Client, Diagnosis, Machine } from '../../settings/types.js';
import { attempt } from '../../support/disk.js';
import { packagePath } from '../../support/package-root.js';
import { CLIENTS, clientsOn } from '../clients.js';
import { currentRelease, programFolder } from '../program.js';
import { hasResidentService } from '../resident.js';
import { type AgentReport, examineAgent } from './agent.js';
import { readClientSettings } from './client-settings.js';
import { gitChecks } from './git.js';
import { mcpServerChecks } from './mcp-servers.js';
import { misplacedFiles } from './misplaced.js';
import { nodeChecks } from './node.js';
import { policyChecks } from './policy.js';
import type { Examination, Protection } from './registration.js';
import { fromNow } from './time.js';

export interface Report {
  version: 1;
  protected: boolean;
  /** That of the agent which is worst off. */
  state: Protection;
  agents: AgentReport[];
  policy: Pick<PolicyStatus, 'enabled' | 'profile' | 'enforcement' | 'revision' | 'layers' | 'bundles' | 'audit'>;
  /** Of the policy and the installation, which all agents share. */
  checks: Diagnosis[];
}

function clientsToExamine(machine: Machine): Client[] {
  const present = clientsOn(machine);
  const isGated = (client: Client): boolean =>
    attempt(() => readClientSettings(client, machine).sources.some(({ value }) => registrationsIn(value).length > 0)) ??
    true;
  const clients = CLIENTS.filter((client) => present.includes(client) || isGated(client));
  return clients.length > 0 ? clients : [claudeCode];
}

function residentChecks(machine: Machine): Diagnosis[] {
  const running = runningResident(machine.env);
  const roots = [
    packagePath(),
    attempt(() => realpathSync(currentRelease(programFolder(machine, 'user')) ?? packagePath())),
  ];
  if (running && roots.includes(running.root))
    return [{ status: 'ok', message: `the resident server is up, at ${running.url}` }];
  if (!running && !hasResidentService(machine)) return [];
  const state = running ? `belongs to another installation, ${running.root}` : 'is not running';
  return [
    {
      status: 'warn',
      message: `the resident server ${state}, so hooks are slower`,
      fix: 'Run: hookgate install --resident',
    },
  ];
}

function uploadChecks(machine: Machine, { upload }: PolicyStatus): Diagnosis[] {
  const failure = upload && uploadFailure(locations(machine.env).state);
  if (!failure) return [];
  const message = `uploads of the audit log began to fail ${fromNow(failure.since)}: ${failure.cause}`;
  return [{ status: 'warn', message, fix: 'Mend that cause, then run: hookgate log upload' }];
}

const WORST_FIRST: Protection[] = ['unprotected', 'observing', 'protected'];

export async function diagnose(
  machine: Machine,
  named: Client[] | undefined,
  options: Pick<Examination, 'probeProject' | 'skipVersions'> = {},
): Promise<Report> {
  const managed = staged(machine, managedFolder(machine.platform));
  const status = policyStatus({ cwd: machine.project, env: machine.env, managed });
  const { enabled, profile, enforcement, revision, layers, bundles, audit } = status;
  const policyObserves = enabled && enforcement === 'observe';
  const isPaused = status.pauses.length > 0;
  const clients = named ?? clientsToExamine(machine);
  const agents = await Promise.all(
    clients.map((client) => examineAgent({ client, machine, policyObserves, isPaused, ...options })),
  );
  // The probes decide: a hook that asks a shared server does not depend on this machine's policy.
  const state = WORST_FIRST.find((one) => agents.some((agent) => agent.state === one)) ?? 'unprotected';
  const checks = [
    ...policyChecks(status),
    ...misplacedFiles(machine, managed),
    ...uploadChecks(machine, status),
    ...gitChecks(machine),
    ...nodeChecks(machine),
    ...residentChecks(machine),
    ...mcpServerChecks(machine),
  ];
  const isBroken = state === 'unprotected';
  return {
    version: 1,
    protected: state === 'protected',
    state,
    agents,
    policy: { enabled, profile, enforcement, revision, layers, bundles, audit },
    checks: checks.map((check) => (!isBroken && check.status === 'fail' ? { ...check, status: 'warn' } : check)),
  };
}
