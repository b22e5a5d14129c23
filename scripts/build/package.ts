import { buildLibrary } from './library.js';
import { buildNotices } from './notices.js';
import { buildPlugin } from './plugin.js';

/** The library and the plugin. It runs last, when the rest of dist/ is there. */
export async function buildPackage(): Promise<void> {
  buildNotices();
  // The plugin copies dist/, and has no use for the library.
  buildPlugin();
  await buildLibrary();
}
