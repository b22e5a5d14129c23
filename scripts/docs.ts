// Writes the generated pages of the manual. With --check, fails if one is stale.
import { cliReference } from './cli-reference.js';
import { emit } from './files.js';
import { ruleReference } from './rule-reference.js';

emit('docs/rules.md', ruleReference, 'make docs');
emit('docs/cli.md', cliReference(), 'make docs');
