export { type AgentSdkHooks, agentSdkHooks } from './library/agent-sdk.js';
export { createGate, type Gate, type GateOptions } from './library/create-gate.js';
export type { CommandSubject, HookPayload, HostName, PromptSubject, Subject, ToolSubject } from './library/subject.js';
export type { Decision, Finding, Verdict } from './types/decision.js';
export type { Facts } from './types/facts.js';
export type { Answer } from './types/host.js';
