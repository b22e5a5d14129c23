import type { Facts } from '../types/facts.js';

/** The facts that quote the action. */
export type Quoting = Pick<
  Facts,
  'commands' | 'effects' | 'statements' | 'secret_variables' | 'packages' | 'setting_changes' | 'gaps'
>;

function changeAll(holder: Record<string, unknown>, change: (text: string) => string): void {
  for (const key in holder) {
    const value = holder[key];
    if (typeof value === 'string') holder[key] = change(value);
    // A list may be shared with other facts, or with the knowledge, so it is replaced and not changed.
    else if (Array.isArray(value)) holder[key] = value.length > 0 ? value.map(change) : value;
    else if (typeof value === 'object' && value !== null) changeAll(value as Record<string, unknown>, change);
  }
}

/** Applies `change`, in place, to every string of these facts and to the names of commands' options. */
export function changeStrings(facts: Quoting, change: (text: string) => string): void {
  for (const list of Object.values(facts))
    for (const fact of list) changeAll(fact as unknown as Record<string, unknown>, change);
  for (const command of facts.commands) {
    if (Object.keys(command.options).every((name) => change(name) === name)) continue;
    command.options = Object.fromEntries(
      Object.entries(command.options).map(([name, values]) => [change(name), values]),
    );
  }
}
