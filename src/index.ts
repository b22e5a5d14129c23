export type { Decision, Finding, Verdict } from './types/decision.js';
